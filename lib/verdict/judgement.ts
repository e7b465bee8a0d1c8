import type {Finding, Suspect} from "../rheology/results.js";

/** A finding with what the verdict needs to sum it up. */
export interface Judgement extends Finding {
  /** The gist as a clause, without a capital unless it begins with a name, and without a full stop. */
  readonly gist: string;
  /** What to do about it, as one short sentence that can be read alone. Absent where nothing is to be done. */
  readonly action?: string;
  /** Set where it must also be a note, so that a command that shows no verdict still says it. */
  readonly code?: string;
  readonly suspects?: readonly Suspect[];
}

export function capitalised(clause: string): string {
  return clause.charAt(0).toUpperCase() + clause.slice(1);
}

/** A model's name within a sentence. The article keeps one such as “sigmoid” from standing bare. */
export function modelPhrase(model: string): string {
  return /^[a-z]/.test(model) ? `the ${model}` : model;
}
