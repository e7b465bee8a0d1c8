import {randomBytes} from "node:crypto";
import {lstat, readdir, rename, rm, writeFile} from "node:fs/promises";
import {dirname, join} from "node:path";
import {setTimeout} from "node:timers/promises";
import {reasonOf, refusal, type UserError} from "../messages/user-error.js";
import {isRunning, THIS_COMPUTER} from "./is-running.js";
import {makeFolder} from "./make-folder.js";

export interface NewFile {
  readonly path: string;
  /** Null for an old file that has no successor, and is to go with the others. */
  readonly content: Uint8Array | string | null;
  /** Where the old file is to stay, if it must. */
  readonly keepAs?: string;
}

type Move = (from: string, to: string) => Promise<void>;

/** How Windows refuses to move what a program such as Excel, a virus scanner or a sync client holds open. */
const HELD_OPEN = ["EBUSY", "EPERM", ...(process.platform === "win32" ? ["EACCES"] : [])];
/** Milliseconds. A scanner may hold a folder of new files for a minute, while Excel holds a file until it is closed. */
const PATIENCE = process.platform === "win32" ? {file: 3000, folder: 60_000} : {file: 500, folder: 500};

/** A draft's name says which process of which computer is writing it. The oldest say neither. */
const DRAFT = /^\.viscobook-(?:([\da-f]{8})-(\d+)-)?[\da-f]{12}\.(?:tmp|old)$/;
const HOUR = 3_600_000;

export async function renamePatiently(from: string, to: string, move: Move = rename): Promise<void> {
  const start = Date.now();
  for (let pause = 20; ; pause = Math.min(2 * pause, 400)) {
    try {
      return await move(from, to);
    } catch (error) {
      const patience = (await lstat(from).catch(() => null))?.isDirectory() ? PATIENCE.folder : PATIENCE.file;
      if (!HELD_OPEN.includes((error as NodeJS.ErrnoException).code ?? "") || Date.now() - start > patience)
        throw error;
      await setTimeout(pause);
    }
  }
}

/** Removes the drafts that a killed run left in a folder. Whether another computer's are in use, only their age tells. */
async function clearDrafts(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const [isDraft, computer, pid] = DRAFT.exec(name) ?? [];
    if (!isDraft) continue;
    const age = Date.now() - ((await lstat(join(folder, name)).catch(() => null))?.mtimeMs ?? Number.NaN);
    if (computer === THIS_COMPUTER ? !isRunning(Number(pid)) : age > HOUR) await remove(join(folder, name));
  }
}

function remove(path: string): Promise<void> {
  return rm(path, {force: true}).catch(() => undefined);
}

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
    const stem = join(
      dirname(file.path),
      `.viscobook-${THIS_COMPUTER}-${process.pid}-${randomBytes(6).toString("hex")}`
    );
    return {...file, draft: `${stem}.tmp`, aside: `${stem}.old`};
  });
  const moved: [from: string, to: string][] = [];
  const moveNoted = async (from: string, to: string): Promise<void> => {
    await renamePatiently(from, to, move);
    moved.push([from, to]);
  };
  for (const folder of new Set(files.map(({path}) => dirname(path)))) await clearDrafts(folder);
  let current = "";
  try {
    for (const {path, draft, content} of steps) {
      current = path;
      await makeFolder(dirname(path));
      if (content !== null) await writeFile(draft, content);
    }
    // A lone file is replaced in one step, and is never missing.
    for (const {path, aside, keepAs} of steps.filter((step) => steps.length > 1 || step.keepAs)) {
      current = path;
      const old = await lstat(path).catch(() => null);
      if (old && !old.isDirectory()) await moveNoted(path, keepAs ?? aside);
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

function unwritable(path: string, error: unknown): UserError {
  const {code = "", syscall} = error as NodeJS.ErrnoException;
  return HELD_OPEN.includes(code) && syscall === "rename"
    ? refusal("unwritable/held-open", {path})
    : refusal("unwritable", {path, code, cause: reasonOf(error)});
}
