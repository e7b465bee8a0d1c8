import {type Check, oneOf} from "../messages/checks.js";
import type {LinkForm} from "./link-forms.js";

/** One setting. Its flag, its help, its control, its key in a settings file and its form in a link all follow from this. */
export interface Setting<T = unknown> {
  /** What it does, as a phrase for `--help` and the notebook. */
  readonly help: string;
  /** How it is given. A `structure` has no plain control, and its flag takes it as a link writes it. */
  readonly form: "number" | "switch" | "choice" | "name" | "names" | "structure";
  /** The unit of a number, or what a word stands for. A switch has none. */
  readonly argument?: string;
  /** The words that it takes. */
  readonly choices?: readonly string[];
  /** What holds when it is not given: a value, or a phrase where that depends on the data. */
  readonly usual?: number | string;
  readonly check: Check<T>;
  /** How a link writes it, where that is more than one word or number. */
  readonly link?: LinkForm;
  /** Set where a change needs no new fit. */
  readonly keepsSolution?: boolean;
  /** Set where it describes one material, so that it never becomes a default for others. */
  readonly ofOneMaterial?: boolean;
}

/** The form, choices and check of a setting that takes one of a few words. */
export function choiceOf<T extends string>(choices: readonly T[]): Pick<Setting<T>, "form" | "choices" | "check"> {
  return {form: "choice", choices, check: oneOf(choices)};
}
