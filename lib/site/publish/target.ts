import type {LockStore} from "../../files/lock.js";
import type {Phrase} from "../../messages/phrase.js";
import type {Checksums} from "./checksums.js";

/** A built report on this computer. */
export interface Site {
  readonly folder: string;
  readonly files: Checksums;
}

/** The folder that is published to, here or on another computer. Paths are relative to it, with forward slashes. */
export interface Target extends LockStore {
  /** What the user called it. */
  readonly name: string;
  /** What is in a folder; nothing if the folder is missing. */
  list(folder: string): Promise<Map<string, "link" | "plain">>;
  /** Reads everything at and under the named entries of a folder, through links. The entries must exist. */
  checksums(folder: string, entries: readonly string[]): Promise<Checksums>;
  /** Whether symbolic links can be made here and will work for readers. */
  canLink(): Promise<boolean>;

  /** Makes a folder and its parents, readable by all. */
  makeFolder(folder: string): Promise<void>;
  /** Fills an empty folder with a site, readable by all. Files that `similar` holds already need not travel. */
  upload(site: Site, folder: string, similar: string): Promise<void>;
  copy(from: string, to: string): Promise<void>;
  link(pointsTo: string, path: string): Promise<void>;
  /** Replaces a file or link at `to` in one step. */
  rename(from: string, to: string): Promise<void>;
  /** Dates every file under a folder a second later than all that was written so far, since servers count in seconds. */
  touch(folder: string): Promise<void>;
  /** Opens or closes a folder to those outside its owner and group, such as a web server. */
  setPublic(folder: string, isPublic: boolean): Promise<void>;
  close(): Promise<void>;
}

/** A step on the target that failed. Whoever began the publish adds what it was for, and the remedy. */
export class StepFailure extends Error {
  constructor(readonly reason: Phrase) {
    super(reason.says);
  }
}
