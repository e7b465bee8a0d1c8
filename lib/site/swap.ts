import {existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync} from "node:fs";
import {dirname, join} from "node:path";
import {setTimeout as pause} from "node:timers/promises";
import {isRunning} from "../files/is-running.js";
import {renamePatiently} from "../files/replace-file.js";
import {SITE_MARKER, WORKSHOP} from "../files/site-marker.js";

// A workshop's name says whose it is and what it is for. Renaming it to `swap` is the step that commits a build: before
// that it is thrown away, and after that whoever finds it finishes the job.

/** In a workshop: the next report, and the top-level names of the last one that it lacks. */
export const NEW = "new";
export const OBSOLETE = "obsolete.json";

const SWAP = `${WORKSHOP}swap-`;
const LONGEST_SWAP_MILLISECONDS = 5000;

export function workshopName(): string {
  return `${WORKSHOP}${process.pid}-`;
}

/**
 * Exchanges the top-level entries, rather than the folder itself, which may be a mount point or someone's working
 * folder. It can be cut short and run again. If a rename fails, as when Windows holds a file open, all are undone.
 */
async function exchange(workshop: string): Promise<void> {
  const [out, fresh, old] = [dirname(workshop), join(workshop, NEW), join(workshop, "old")];
  const done: [string, string][] = [];
  const move = async (from: string, to: string): Promise<void> => {
    if (!existsSync(from)) return;
    await renamePatiently(from, to);
    done.unshift([to, from]);
  };
  try {
    mkdirSync(old, {recursive: true});
    for (const name of readdirSync(fresh).filter((each) => each !== SITE_MARKER)) {
      await move(join(out, name), join(old, name));
      await move(join(fresh, name), join(out, name));
    }
    for (const name of JSON.parse(readFileSync(join(workshop, OBSOLETE), "utf8")))
      await move(join(out, name), join(old, name));
    // The marker is replaced in one step, so the folder is known for a report at every moment.
    await move(join(fresh, SITE_MARKER), join(out, SITE_MARKER));
  } catch (error) {
    // If this fails too, the workshop holds parts of both reports, and stays for the next run to finish.
    for (const [from, to] of done) await renamePatiently(from, to);
    discard(workshop);
    throw error;
  }
  discard(workshop);
}

/** It is renamed first, so that nobody can commit a workshop that is half removed. */
export function discard(workshop: string): void {
  const trash = join(dirname(workshop), `${workshopName()}trash`);
  try {
    rmSync(trash, {recursive: true, force: true});
    renameSync(workshop, trash);
    rmSync(trash, {recursive: true, force: true, maxRetries: 3});
  } catch {
    // It is gone already, or the next build will clear it away.
  }
}

export async function swap(workshop: string): Promise<void> {
  const committed = join(dirname(workshop), `${SWAP}${process.pid}-`);
  await renamePatiently(workshop, committed);
  await exchange(committed);
}

/** Finishes a swap that a power cut interrupted, and clears away the drafts of builds that were killed. */
export async function finishSwaps(out: string): Promise<void> {
  const workshops = (): string[] => {
    try {
      return readdirSync(out).filter((name) => name.startsWith(WORKSHOP));
    } catch {
      return [];
    }
  };
  const isInUse = (name: string): boolean => isRunning(Number(/-(\d+)-/.exec(name)?.[1] ?? Number.NaN));
  for (const name of workshops()) if (!name.startsWith(SWAP) && !isInUse(name)) discard(join(out, name));
  const swaps = (): string[] => workshops().filter((name) => name.startsWith(SWAP));
  const deadline = Date.now() + LONGEST_SWAP_MILLISECONDS;
  while (swaps().some(isInUse) && Date.now() < deadline) await pause(20);
  for (const name of swaps()) await exchange(join(out, name));
}
