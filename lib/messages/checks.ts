import {least} from "d3";
import {formatList} from "../text/format.js";
import {UserError} from "./user-error.js";

/** Returns the value in its clean form, or throws a UserError that names `place`. */
export type Check<T> = (value: unknown, place: string) => T;

export function refuse(value: unknown, place: string, wanted: string): never {
  throw new UserError(`${place} must be ${wanted}, not ${quoted(value)}.`);
}

const LONGEST_QUOTE = 80;

function quoted(value: unknown): string {
  try {
    const text = typeof value === "number" || value === undefined ? String(value) : JSON.stringify(value);
    return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  } catch {
    // JSON has no form for a function, a BigInt or a circular object.
    return `this ${typeof value}`;
  }
}

export function numberWhere(wanted: string, holds: (value: number) => boolean): Check<number> {
  return (value, place) =>
    typeof value === "number" && Number.isFinite(value) && holds(value) ? value : refuse(value, place, wanted);
}

export const celsius = numberWhere("a temperature in °C", (value) => value > -273.15 && value < 3000);
export const positive = numberWhere("a number above 0", (value) => value > 0);

/** Runs a look-up by name, and adds the place to its error. */
export function named<T>(find: (name: string) => T): Check<T> {
  return (value, place) => {
    const name = anyText(value, place);
    try {
      return find(name);
    } catch (error) {
      throw error instanceof UserError ? new UserError(`${place}: ${error.message}`) : error;
    }
  };
}

export const anyText: Check<string> = (value, place) =>
  typeof value === "string" ? value : refuse(value, place, "text");

export const trueOrFalse: Check<boolean> = (value, place) =>
  typeof value === "boolean" ? value : refuse(value, place, "true or false");

export function oneOf<T extends string>(choices: readonly T[]): Check<T> {
  return (value, place) =>
    choices.find((choice) => choice === value) ?? refuse(value, place, formatList(choices, "or"));
}

export function listOf<T>(check: Check<T>): Check<T[]> {
  return (value, place) =>
    Array.isArray(value) ? value.map((item, i) => check(item, `${place}[${i}]`)) : refuse(value, place, "a list");
}

export function entriesOf(value: unknown, place: string): [string, unknown][] {
  if (typeof value !== "object" || value === null || Array.isArray(value)) refuse(value, place, "an object");
  return Object.entries(value);
}

/** Checks an object key by key. A key that is null or undefined counts as left out. */
export function objectOf<T>(
  checks: {[K in keyof T]-?: Check<T[K]>},
  required: readonly (keyof T & string)[] = []
): Check<T> {
  return (value, place) => {
    const checked: Partial<T> = {};
    for (const [key, item] of entriesOf(value, place)) {
      if (!Object.hasOwn(checks, key))
        throw new UserError(`${place} has no key “${key}”. ${suggest(key, Object.keys(checks))}`);
      if (item !== undefined && item !== null)
        checked[key as keyof T] = checks[key as keyof T](item, `${place}.${key}`);
    }
    const missing = required.find((key) => checked[key] === undefined);
    if (missing) throw new UserError(`${place} needs the key “${missing}”.`);
    return checked as T;
  };
}

/** A sentence that offers the nearest of the known names, or lists them. */
export function suggest(typed: string, known: readonly string[]): string {
  const distanceTo = (name: string): number => editDistance(typed.toLowerCase(), name.toLowerCase());
  const nearest = least(known, distanceTo);
  if (nearest !== undefined && distanceTo(nearest) <= Math.min(2, typed.length / 2))
    return `Did you mean “${nearest}”?`;
  const shown = known.slice(0, 20).map((name) => `“${name}”`);
  return `Choose from ${shown.join(", ")}${known.length > shown.length ? " and others" : ""}.`;
}

function editDistance(a: string, b: string): number {
  let row = Array.from({length: b.length + 1}, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}
