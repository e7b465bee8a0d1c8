import {refuseArgument} from "../api/arguments.js";
import {noteLine} from "../api/presentation.js";
import {libraryNotes} from "../api/wording.js";
import type {Check} from "../messages/checks.js";
import type {Note} from "../messages/note.js";

export interface NoteOptions {
  /** Takes the notes that no result carries, such as that of a skipped sheet. By default they go to standard error. */
  readonly onNote?: (note: Note) => void;
}

export const noteHandler: Check<NoteOptions["onNote"]> = (value, place) =>
  typeof value === "function" ? (value as NoteOptions["onNote"]) : refuseArgument(value, place, "a function");

function printNote(note: Note): void {
  console.error(noteLine(note));
}

/** Passes each note on in the library's words. */
export function teller(onNote: (note: Note) => void = printNote): (note: Note) => void {
  return (note) => onNote(libraryNotes([note])[0]);
}
