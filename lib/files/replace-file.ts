import {randomBytes} from "node:crypto";
import {lstat, rename, rm, writeFile} from "node:fs/promises";
import {dirname, join} from "node:path";
import {setTimeout} from "node:timers/promises";
import {reasonOf, refusal, type UserError} from "../messages/user-error.js";
import {makeFolder} from "./make-folder.js";

export interface NewFile {
  readonly path: string;
  /** Null for an old file that has no successor, and is to go with the others. */
  readonly content: Uint8Array | string | null;
}

type Move = (from: string, to: string) => Promise<void>;

/** How Windows refuses to move a file that a program such as Excel holds open. */
const HELD_OPEN = ["EBUSY", "EPERM"];
/** Virus scanners and sync clients hold a new file for a moment, so a refused move is tried again after these, in ms. */
const PAUSES = [20, 100, 400];

/** Writes beside the target and renames into place, so that nobody meets half a file. */
export function replaceFile(path: string, content: Uint8Array | string): Promise<void> {
  return replaceFiles([{path, content}]);
}

/**
 * Replaces files that belong together. All the new ones are written first, and all the old ones are moved aside before
 * any new one takes its place. So an interruption never leaves old and new mixed, and a failure restores the old.
 */
export async function replaceFiles(files: readonly NewFile[], move: Move = rename): Promise<void> {
  const steps = files.map((file) => {
    const stem = join(dirname(file.path), `.viscobook-${randomBytes(6).toString("hex")}`);
    return {...file, draft: `${stem}.tmp`, aside: `${stem}.old`};
  });
  const moved: [from: string, to: string][] = [];
  const moveNoted = async (from: string, to: string): Promise<void> => {
    await patiently(() => move(from, to));
    moved.push([from, to]);
  };
  const remove = (path: string): Promise<void> => rm(path, {force: true}).catch(() => undefined);
  let current = "";
  try {
    for (const {path, draft, content} of steps) {
      current = path;
      await makeFolder(dirname(path));
      if (content !== null) await writeFile(draft, content);
    }
    // A lone file is replaced in one step, and is never missing.
    for (const {path, aside} of steps.length > 1 ? steps : []) {
      current = path;
      const old = await lstat(path).catch(() => null);
      if (old && !old.isDirectory()) await moveNoted(path, aside);
    }
    for (const {path, draft} of steps.filter(({content}) => content !== null)) {
      current = path;
      await moveNoted(draft, path);
    }
  } catch (error) {
    for (const [from, to] of moved.reverse()) await move(to, from).catch(() => undefined);
    await Promise.all(steps.map(({draft}) => remove(draft)));
    throw unwritable(current, error);
  }
  await Promise.all(steps.map(({aside}) => remove(aside)));
}

async function patiently(attempt: () => Promise<void>): Promise<void> {
  for (const pause of PAUSES) {
    try {
      return await attempt();
    } catch (error) {
      if (!HELD_OPEN.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
      await setTimeout(pause);
    }
  }
  return attempt();
}

function unwritable(path: string, error: unknown): UserError {
  const {code = "", syscall} = error as NodeJS.ErrnoException;
  return HELD_OPEN.includes(code) && syscall === "rename"
    ? refusal("unwritable/held-open", {path})
    : refusal("unwritable", {path, code, cause: reasonOf(error)});
}
