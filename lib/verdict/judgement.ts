import {type Code, type FactsOf, type Key, phrase} from "../messages/message.js";
import type {Phrase} from "../messages/phrase.js";
import type {Finding, Suspect} from "../rheology/results.js";

/** A finding with what the verdict needs to sum it up. */
export interface Judgement extends Finding {
  /** A clause for the headline. A finding that lowers the grade needs one. */
  readonly gist?: Phrase;
  /** What to do about it, as one short sentence that can be read alone. Absent where nothing is to be done. */
  readonly action?: Phrase;
  /** Set where it must also be a note, so that a command that shows no verdict still says it. */
  readonly code?: Code;
  /** Set on a likely slip at the keyboard, which a group must own up to for its specimens. */
  readonly isSlip?: boolean;
  readonly suspects?: readonly Suspect[];
}

/** The codes that have a gist and an action beside their sentence. */
type WithAction = {[K in Key]: `${K}/gist` | `${K}/action` extends Key ? K : never}[Key];

/** The parts of a finding that is also a note, which all speak of the same facts. */
export function noted<K extends WithAction>(code: K, facts: FactsOf<K>): Omit<Judgement, "topic" | "grade"> {
  const [text, gist, action] = [code, `${code}/gist`, `${code}/action`].map((says) => ({says, facts: facts as object}));
  return {code, text, gist, action};
}

export function sentences(...each: Phrase[]): Phrase {
  return phrase("sentences", {each});
}

/** The temperatures alone of pairs of isotherms, for a phrase's facts. */
export function spansOf(pairs: readonly {cold: number; warm: number}[]): {cold: number; warm: number}[] {
  return pairs.map(({cold, warm}) => ({cold, warm}));
}
