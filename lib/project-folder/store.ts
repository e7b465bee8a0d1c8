// The project file and its lock on disk, which several commands and a hand may change at once.
import {readFile} from "node:fs/promises";
import {join} from "node:path";
import {readTextFile} from "../files/load-materials.js";
import {localLockStore, withLock} from "../files/lock.js";
import {replaceFile} from "../files/replace-file.js";
import {refusal} from "../messages/user-error.js";
import {LOCK_FILE, lockText, type Project, projectFrom} from "../project/project.js";
import {PROJECT_FILE} from "../project/project-file.js";

const BUSY_FILE = ".viscobook-saving";
const PATIENCE_MILLISECONDS = 20_000;

export async function readProject(folder: string): Promise<Project> {
  const text = await readTextFile(join(folder, PROJECT_FILE), "project");
  return projectFrom(text, await readFile(join(folder, LOCK_FILE), "utf8").catch(() => null));
}

/** Changes the project as it is at this moment, while no other viscobook does. */
export function changeProject<T extends {project: Project}>(folder: string, change: (now: Project) => T): Promise<T> {
  const terms = {
    file: BUSY_FILE,
    patience: PATIENCE_MILLISECONDS,
    abandonedAfter: 3 * PATIENCE_MILLISECONDS,
    refusal: () => refusal("project-busy", {file: BUSY_FILE})
  };
  return withLock(localLockStore(folder), terms, async () => {
    const before = await readProject(folder);
    const result = change(before);
    const {text, known} = result.project;
    // In this order a run that is killed in between leaves no exclusion on other measurements.
    if (text !== before.text) await replaceFile(join(folder, PROJECT_FILE), text);
    if (lockText(known) !== lockText(before.known)) await replaceFile(join(folder, LOCK_FILE), lockText(known));
    return result;
  });
}
