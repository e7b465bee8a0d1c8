import {readFile, rm, writeFile} from "node:fs/promises";
import {join} from "node:path";
import {setTimeout as pause} from "node:timers/promises";
import {isRunning, THIS_COMPUTER} from "./is-running.js";

/** A folder, here or on another computer. */
export interface LockStore {
  /** Writes a text file that does not exist yet. Returns false if it does. */
  create(file: string, text: string): Promise<boolean>;
  /** A text file's content, or undefined if it is missing. */
  read(file: string): Promise<string | undefined>;
  /** Removes a file, a link, or a folder with its content, if it is there. */
  remove(path: string): Promise<void>;
}

export interface LockTerms {
  readonly file: string;
  /** In milliseconds: how long to wait for the holder, and when to take it for dead wherever it runs. */
  readonly patience: number;
  readonly abandonedAfter: number;
  refusal(): Error;
}

const PAUSE_MILLISECONDS = 50;
/** A lock is empty for a moment while it is made. One that is still empty after this many looks was left so. */
const LOOKS_AT_EMPTY = 10;

/** Gives `result` in place of an error with this code. */
export function onCode<T>(code: string, result: T): (error: NodeJS.ErrnoException) => T {
  return (error) => {
    if (error.code === code) return result;
    throw error;
  };
}

export function localLockStore(root: string): LockStore {
  return {
    create: (file, text) => writeFile(join(root, file), text, {flag: "wx"}).then(() => true, onCode("EEXIST", false)),
    read: (file) => readFile(join(root, file), "utf8").catch(onCode("ENOENT", undefined)),
    remove: (path) => rm(join(root, path), {recursive: true, force: true})
  };
}

/** Keeps two pieces of work apart. The lock of one that was killed is taken over. */
export async function withLock<T>(store: LockStore, terms: LockTerms, work: () => Promise<T>): Promise<T> {
  const {file, patience, abandonedAfter} = terms;
  const deadline = Date.now() + patience;
  let looksAtEmpty = 0;
  while (!(await store.create(file, `1 ${THIS_COMPUTER} ${process.pid} ${Date.now()}\n`))) {
    const text = await store.read(file);
    const [, holder, pid, since] = (text ?? "").split(" ");
    const isHeld = Date.now() - Number(since) < abandonedAfter && (holder !== THIS_COMPUTER || isRunning(Number(pid)));
    if (isHeld && Date.now() >= deadline) throw terms.refusal();
    looksAtEmpty = text ? 0 : looksAtEmpty + 1;
    if (isHeld || (!text && looksAtEmpty < LOOKS_AT_EMPTY)) await pause(PAUSE_MILLISECONDS);
    else if ((await store.read(file)) === text) await store.remove(file);
  }
  try {
    return await work();
  } finally {
    await store.remove(file).catch(() => undefined);
  }
}
