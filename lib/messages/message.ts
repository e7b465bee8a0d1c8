import type {ENGLISH} from "./english/index.js";
import type {Phrase, Place} from "./phrase.js";

/** English is the list of all that can be said, so the type checker refuses a key that has no words. */
export type Key = keyof typeof ENGLISH;
export type FactsOf<K extends Key> = Parameters<(typeof ENGLISH)[K]>[0];
/** The facts as an argument, which is left out for a sentence that has none. */
export type FactsArgument<K extends Key> = FactsOf<K> extends object ? [facts: FactsOf<K>] : [];

/** Several sentences can share a code: the key `unit-assumed/phase` has the code `unit-assumed`. */
export type Code<K extends Key = Key> = K extends `${infer Before}/${string}` ? Before : K;

/** Something that viscobook assumed, skipped or doubts. Its reader gets it in words, as a `Note`. */
export interface Message extends Phrase, Place {
  readonly code: Code;
  /** `warning` when a result may be wrong or incomplete because of it. */
  readonly level: "info" | "warning";
}

export function phrase<K extends Key>(says: K, ...[facts]: FactsArgument<K>): Phrase {
  return facts ? {says, facts} : {says};
}

/** Text that is not ours to word: a user's, the system's or a library's. */
export function verbatim(text: string): Phrase {
  return phrase("verbatim", {text});
}

/** A message that says this. Its code is that of the phrase, unless another is given. */
export function messageSaying(
  level: Message["level"],
  {says, facts}: Phrase,
  code = says.split("/")[0] as Code
): Message {
  return {code, level, says, ...(facts && {facts})};
}

export function info<K extends Key>(says: K, ...facts: FactsArgument<K>): Message {
  return messageSaying("info", phrase(says, ...facts));
}

export function warning<K extends Key>(says: K, ...facts: FactsArgument<K>): Message {
  return messageSaying("warning", phrase(says, ...facts));
}

/** The message under the same code and in the same place, with a phrase that wraps its own. */
export function rephrased<M extends Message>(message: M, wrap: (inner: Phrase) => Phrase): M {
  const {says, facts} = message;
  return {...message, facts: undefined, ...wrap({says, facts})};
}

/** The facts of a phrase if it is this sentence, and otherwise undefined. */
export function factsOf<K extends Key>({says, facts}: Phrase, key: K): FactsOf<K> | undefined {
  return says === key ? (facts as FactsOf<K>) : undefined;
}

/** What a message says, led by its place where it has one. */
export function withPlace({says, facts, file, sheet, cell}: Phrase & Place): Phrase {
  return phrase("placed", {what: {says, facts}, file, sheet, cell});
}
