import type {Code, Message} from "../../messages/message.js";
import {messageSaying} from "../../messages/message.js";
import {reasonOf, UserError} from "../../messages/user-error.js";
import type {Series, Source} from "../../rheology/series.js";
import type {Instrument} from "../instruments/instrument.js";
import type {TableReadings} from "../points/read-table.js";
import type {FoundTable} from "../tables/table.js";

/** What a table holds: measurements, their mean or spread, values computed from them, or another step of the test. */
export type Role = "measured" | "mean" | "spread" | "computed" | "step";

/** One table that was read. A material is made of one or more. Its notes carry their file and sheet. */
export interface Part
  extends TableReadings,
    Pick<FoundTable, "area" | "captions" | "continues" | "unused" | "specimenName" | "factors"> {
  readonly source: Source;
  readonly role: Role;
  readonly instrument?: Instrument;
  /** The sample's name in the instrument's export. */
  readonly sample?: string;
}

/** A material before it has a name and isotherms. */
export interface Draft extends Pick<Series, "title" | "specimen" | "volumetrics" | "factors" | "words"> {
  readonly parts: readonly Part[];
  /** What it would be called if it were alone: its sheet or file, or its captions where a sheet has several. */
  readonly name: string;
  /** Set where nothing but its cells tells it from the others in its sheet. */
  readonly isNamedByCells?: boolean;
  /** What may be added to the name to tell it from another, best first. */
  readonly qualifiers: readonly (string | undefined)[];
  /** The name of its file's folder. */
  readonly folder?: string;
  readonly notes: readonly Message[];
}

export function placed(note: Message, {file, sheet}: Pick<Source, "file" | "sheet">): Message {
  return {...note, file, ...(sheet === undefined ? {} : {sheet})};
}

/** The warning for what was passed over because of a fault that the user can mend. Any other fault is thrown on. */
export function skipped(code: Code, error: unknown): Message {
  if (!(error instanceof UserError)) throw error;
  return messageSaying("warning", reasonOf(error), code);
}
