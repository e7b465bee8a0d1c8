import type {FactsOf} from "./message.js";
import {refusal} from "./user-error.js";

interface Named {
  readonly name: string;
  readonly aliases?: readonly string[];
}

function loosely(name: string): string {
  return name.toLowerCase().replace(/[\s_–-]/g, "");
}

/** Finds a declaration by a name as a person types it: case, hyphens and spaces do not matter. */
export function findByName<T extends Named>(list: readonly T[], name: string, of: FactsOf<"unknown-name">["of"]): T {
  const found =
    list.find((entry) => entry.name === name) ??
    list.find((entry) => [entry.name, ...(entry.aliases ?? [])].map(loosely).includes(loosely(name)));
  if (found) return found;
  throw refusal("unknown-name", {of, name, known: list.map((entry) => entry.name)});
}
