import {areaText, enclosing} from "../cells/grid.js";
import {withoutConditions} from "../roles/stated.js";
import type {Draft, Part} from "./part.js";

/** A file's name without its extension. */
export function stemOf(file: string): string {
  return file.replace(/(?<=.)\.[a-z][a-z\d]{0,4}$/i, "");
}

/** Names the materials of one sheet after the captions in which they differ, or else after their cells. */
export function namesInSheet(materials: readonly (readonly Part[])[], sheetName: string): string[] {
  if (materials.length === 1) return [sheetName];
  const captions = materials.map(([{captions}]) => captions.map(withoutConditions));
  const levels: number[] = [];
  const namesBy = (chosen: readonly number[]): string[] =>
    captions.map((own) =>
      chosen
        .toReversed()
        .map((level) => own[level])
        .filter(Boolean)
        .join(" ")
    );
  const depth = Math.max(...captions.map(({length}) => length));
  for (let level = 0; level < depth; level++)
    if (new Set(namesBy([...levels, level])).size > new Set(namesBy(levels)).size) levels.push(level);
  // A bare number is no name.
  const isBare = namesBy(levels).some((name) => name !== "" && !/\p{L}/u.test(name));
  const names = namesBy(levels).map((name) => (isBare && name ? `${sheetName} ${name}` : name));
  return names.map((name, i) => {
    if (name && names.indexOf(name) === names.lastIndexOf(name)) return name;
    return `${name || sheetName} ${areaText(enclosing(materials[i].map(({area}) => area)))}`;
  });
}

/** Makes the names unique, adding to each no more than tells it from those of the same name. */
export function uniqueNames(drafts: readonly Draft[]): string[] {
  let names = drafts.map(({name}) => name);
  for (let level = 0; drafts.some(({qualifiers}) => level < qualifiers.length); level++) {
    const qualifiers = new Map<string, Set<string | undefined>>();
    names.forEach((name, i) => {
      qualifiers.set(name, (qualifiers.get(name) ?? new Set()).add(drafts[i].qualifiers[level]));
    });
    names = names.map((name, i) => {
      const qualifier = drafts[i].qualifiers[level];
      return qualifiers.get(name)!.size > 1 && qualifier && qualifier !== name ? `${name} (${qualifier})` : name;
    });
  }
  const [wanted, given] = [new Set(names), new Set<string>()];
  return names.map((name) => {
    let unique = name;
    for (let count = 2; given.has(unique) || (unique !== name && wanted.has(unique)); count++)
      unique = `${name} (${count})`;
    given.add(unique);
    return unique;
  });
}

/** The whole words that the names start with, as "mix" for mix-4C and mix-21C. */
export function commonName(names: readonly string[]): string | undefined {
  if (new Set(names).size === 1) return names[0];
  const [first, ...others] = names.map((name) => name.split(/(?=[\s_(-])/));
  const length = first.findIndex((word, i) => others.some((other) => other[i] !== word));
  const common = first
    .slice(0, length < 0 ? undefined : length)
    .join("")
    .replace(/[\s_(-]+$/, "");
  return common.length > 1 ? common : undefined;
}
