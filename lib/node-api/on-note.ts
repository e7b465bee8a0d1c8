import {refuseArgument} from "../api/arguments.js";
import {libraryNotes} from "../api/presentation.js";
import type {Check} from "../messages/checks.js";
import type {Message} from "../messages/message.js";
import {phrase} from "../messages/message.js";
import type {Note} from "../messages/words.js";
import {noteLine} from "../report/plain-text.js";
import {printable} from "../text/format.js";

export interface NoteOptions {
  /** Takes the notes that no result carries, such as that of a skipped sheet. By default they go to standard error. */
  readonly onNote?: (note: Note) => void;
}

export const noteHandler: Check<NoteOptions["onNote"]> = (value, place) =>
  typeof value === "function"
    ? (value as NoteOptions["onNote"])
    : refuseArgument(value, place, phrase("wanted/callback"));

function printNote(note: Note): void {
  console.error(printable(noteLine(note)));
}

/** Passes each note on in the library's words. */
export function teller(onNote: (note: Note) => void = printNote): (note: Message) => void {
  return (note) => onNote(libraryNotes([note])[0]);
}
