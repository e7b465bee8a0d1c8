import {type Check, celsius, objectOf, refuse} from "../messages/checks.js";
import {phrase} from "../messages/message.js";
import type {Phrase} from "../messages/phrase.js";
import {refusal} from "../messages/user-error.js";
import type {CheckedOptions} from "../rheology/options.js";
import {checkOptions, OPTION_CHECKS} from "../settings/check-options.js";
import {presentationOf} from "./presentation.js";

/** Like `refuse`, for an argument that may be anything at all, and with the remedy for the usual slips. */
export function refuseArgument(value: unknown, place: string, wanted: Phrase): never {
  if (value instanceof Promise) throw refusal("must-be/awaited", {path: place, wanted});
  if (Array.isArray(value) && value.length > 0) throw refusal("must-be/single", {path: place, wanted});
  const {type, summary = ""} = presentationOf(value) ?? {};
  if (type) throw refusal("must-be", {path: place, wanted, given: phrase("given/result", {type, summary})});
  return refuse(value, place, wanted);
}

export const path: Check<string> = (value, place) =>
  typeof value === "string" && value.trim() !== "" ? value : refuseArgument(value, place, phrase("wanted/file-path"));

/** A single item counts as a list of one. */
export function oneOrMore<T>(check: Check<T>): Check<T[]> {
  return (value, place) => {
    if (!Array.isArray(value)) return [check(value, place)];
    if (value.length === 0) throw refusal("empty-argument", {path: place});
    return Array.from(value, (item, i) => check(item, `${place}[${i}]`));
  };
}

/** The options of a function that takes a reference temperature beside them. */
export function withReference(caller: string, tref: unknown, options: unknown = {}): CheckedOptions {
  const checked = checkOptions(options, `${caller}: options`);
  if (tref === undefined || tref === null) return checked;
  if (typeof tref === "object") throw refusal("tref-misplaced", {caller});
  const reference = celsius(tref, `${caller}: tref`);
  if (checked.tref !== undefined && checked.tref !== reference)
    throw refusal("tref-twice", {caller, tref: reference, other: checked.tref});
  return {...checked, tref: reference};
}

/** Parts a function's own options from those of the analysis. A misspelt key is looked for among both. */
export function splitOptions<T extends object>(
  caller: string,
  options: unknown,
  checks: {[K in keyof T]-?: Check<T[K]>},
  required: readonly (keyof T & string)[] = []
): [own: T, analysis: CheckedOptions] {
  const place = `${caller}: options`;
  const entries = Object.entries(objectOf<T>({...OPTION_CHECKS, ...checks}, required)(options, place));
  const part = (isOwn: boolean): object =>
    Object.fromEntries(entries.filter(([key]) => Object.hasOwn(checks, key) === isOwn));
  return [part(true) as T, checkOptions(part(false), place)];
}
