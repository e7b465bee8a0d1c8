import type {Message} from "../lib/messages/message.js";
import type {Phrase} from "../lib/messages/phrase.js";
import type {KnownMaterial} from "../lib/project/known-materials.js";
import type {Request} from "../lib/project-folder/project-materials.js";
import type {StatedGroups} from "../lib/rheology/groups/find-groups.js";
import type {Material} from "../lib/rheology/groups/group-series.js";
import type {CheckedOptions} from "../lib/rheology/options.js";

// What the build and its data loader, which is another process, tell each other.

/** The variable that holds the path of the job's file. */
export const JOB_VARIABLE = "VISCOBOOK_JOB";

export interface Job {
  /** The files to read, or the materials of a program that has them in memory. */
  readonly source: Request | {readonly materials: readonly Material[]; readonly notes: readonly Message[]};
  /** The report's folder. What is there and has not changed is not analysed again. */
  readonly out: string;
}

/** The one file of the loader's archive that is not for the pages. */
export const READING_FILE = "reading.json";

/** Beside a material's tables: its notes before they are worded, which a later build with the same code prints again. */
export const MESSAGES_FILE = "messages.json";

export interface Reading {
  /** About files and sheets that gave no material. */
  readonly notes: readonly Message[];
  /** About the materials that could not be analysed. */
  readonly failures: readonly Message[];
  /** How many materials were new or had changed. */
  readonly analysed: number;
  readonly files: readonly string[];
  readonly options: readonly (readonly [name: string, options: CheckedOptions])[];
  readonly groups?: StatedGroups;
  readonly known: readonly KnownMaterial[];
}

export interface LoaderNews {
  readonly done?: number;
  readonly total?: number;
  /** What the user must mend. */
  readonly refusal?: Phrase;
  /** Why Framework stopped, and at which page. */
  readonly fault?: {readonly message: string; readonly page?: string};
}

const LEAD = "viscobook: ";

export function tellBuild(message: LoaderNews): void {
  process.stderr.write(`\n${LEAD}${JSON.stringify(message)}\n`);
}

export function messageIn(line: string): LoaderNews | null {
  return line.startsWith(`${LEAD}{`) ? JSON.parse(line.slice(LEAD.length)) : null;
}
