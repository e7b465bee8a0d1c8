import {ENGLISH} from "./english/index.js";
import {type Audience, type Show, showFor} from "./english/show.js";
import type {FactsOf, Key, Message} from "./message.js";
import type {Phrase, Place} from "./phrase.js";

export type {Audience, Medium} from "./english/show.js";

/** A sentence for every key. The type checker names any that a language lacks. */
export type Language = {readonly [K in Key]: (facts: FactsOf<K>, show: Show) => string};

const LANGUAGE: Language = ENGLISH;

/** Something that viscobook assumed, skipped or doubts. */
export interface Note extends Place {
  /** A stable name for programs, such as `unit-assumed`. */
  readonly code: string;
  /** `warning` when a result may be wrong or incomplete because of it. */
  readonly level: "info" | "warning";
  /** The cause and the remedy, in plain words. It does not repeat the place. */
  readonly message: string;
}

/** Plain data with each of its messages as a note, and each of its other phrases as text. */
export type Worded<T> = T extends Message
  ? Note
  : T extends Phrase
    ? string
    : T extends object
      ? {readonly [K in keyof T]: Worded<T[K]>}
      : T;

/** A phrase in words: by default for a terminal, in SI units. */
export function words({says, facts}: Phrase, audience: Audience = {}): string {
  const show = showFor(audience, (inner) => words(inner, audience));
  return LANGUAGE[says as Key](facts as never, show);
}

export function worded<T>(value: T, audience: Audience = {}): Worded<T> {
  const inWords = (part: unknown): unknown => {
    if (typeof part !== "object" || part === null) return part;
    if (Array.isArray(part)) return part.map(inWords);
    if (!("says" in part)) return Object.fromEntries(Object.entries(part).map(([key, each]) => [key, inWords(each)]));
    const {says, facts, code, level, ...place} = part as Message;
    const message = words({says, facts}, audience);
    return level ? {code, level, message, ...place} : message;
  };
  return inWords(value) as Worded<T>;
}

/** A note's message, led by its place where it has one. */
export function noteText({file, sheet, cell, message}: Note): string {
  return words({says: "placed", facts: {what: {says: "verbatim", facts: {text: message}}, file, sheet, cell}});
}
