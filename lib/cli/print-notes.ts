import type {Message} from "../messages/message.js";
import type {Audience} from "../messages/words.js";
import {printable} from "../text/format.js";
import {digest, lineOf, type MaterialNote} from "./digest.js";

let waiting: MaterialNote[] = [];
let audience: Audience = {};
let printsAll = false;

/** Makes `printNotes` give every note in full, as --all-notes asks. */
export function printAllNotes(): void {
  printsAll = true;
}

/**
 * Writes notes to standard error. Those given before the command next awaits something are written together, so that
 * what holds for many materials is said once.
 */
export function printNotes(notes: readonly Message[], material?: string, units?: Audience["units"]): void {
  if (units) audience = {units};
  if (waiting.length === 0) queueMicrotask(flush);
  for (const note of notes) waiting.push({...note, material});
}

function flush(): void {
  const notes = waiting;
  waiting = [];
  const {lines, isAbridged} = printsAll
    ? {lines: notes.map((note) => lineOf(note, audience)), isAbridged: false}
    : digest(notes, audience);
  for (const {level, text} of lines) console.error(printable(`${level === "warning" ? "warning" : "note"}: ${text}`));
  if (isAbridged) console.error(`note: To see all ${notes.length} notes in full, add --all-notes.`);
}
