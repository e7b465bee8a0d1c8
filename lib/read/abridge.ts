import type {Message} from "../messages/message.js";
import {phrase, rephrased} from "../messages/message.js";

/** How many notes of one code a material keeps in full. */
const MOST_OF_A_KIND = 10;
/** How many cells the note on the rest lists. */
const MOST_CELLS = 15;

/** Keeps the first notes of each code, and lists the cells of the rest in one more. */
export function abridge(notes: readonly Message[]): Message[] {
  const counts = new Map<string, number>();
  const rest = new Map<string, Message[]>();
  const kept = notes.filter((note) => {
    counts.set(note.code, (counts.get(note.code) ?? 0) + 1);
    if (counts.get(note.code)! <= MOST_OF_A_KIND) return true;
    if (!rest.has(note.code)) rest.set(note.code, []);
    rest.get(note.code)!.push(note);
    return false;
  });
  const summaries = [...rest.values()].map((more) => {
    if (more.length === 1) return more[0];
    const cells = more.slice(1, MOST_CELLS).flatMap(({cell}) => cell ?? []);
    const last = more.length > MOST_CELLS ? more.at(-1)!.cell : undefined;
    return rephrased(more[0], (what) => phrase("more-like-it", {what, count: more.length - 1, cells, last}));
  });
  return [...kept, ...summaries];
}

/** Says each thing once. What is said of several files or sheets as a whole is said of the material. */
export function distinct(notes: readonly Message[]): Message[] {
  const kept = new Map<string, Message>();
  for (const note of notes) {
    const {file, sheet, cell, ...general} = note;
    const key = JSON.stringify([note.says, note.facts, cell && [file, sheet, cell]]);
    const first = kept.get(key);
    if (!first) kept.set(key, note);
    else if (first.file !== file) kept.set(key, general);
    else if (first.sheet !== sheet) kept.set(key, {...general, file});
  }
  return [...kept.values()];
}
