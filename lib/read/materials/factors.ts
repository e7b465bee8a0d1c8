import {transpose} from "d3";
import {specimenOf, stateOfAgeing} from "../../rheology/groups/specimen-names.js";
import {type Factors, sharedFactors} from "../../rheology/series.js";
import type {Draft} from "./part.js";

/** A number with the word that says what it counts, as in “RAP20”, “5%” and “24h”. */
const DOSE = /^(\p{L}*)(\d+(?:\.\d+)?)([\p{L}%]*)$/u;

/** What tells each material from the others: its own columns and cells, its folder, and the regular parts of its name. */
export function factorsOfAll(drafts: readonly Draft[], names: readonly string[]): Factors[] {
  const stems = drafts.map(({specimen}, i) => specimenOf({name: names[i], specimen})?.of || names[i]);
  // An instrument's constant columns are its settings.
  const own = drafts.map(({parts, factors}) => ({
    ...sharedFactors(parts.map((part) => (part.instrument ? {} : part.factors))),
    ...factors
  }));
  const isNamedByColumns = drafts.some(({parts}) => parts[0].columns.some(({quantity}) => quantity === "specimen"));
  const candidates: [string, (string | number | undefined)[]][] = [
    ["Folder", drafts.map(({folder}) => folder)],
    ["Ageing", isNamedByColumns ? [] : stems.map(stateOfAgeing)],
    ...(isNamedByColumns ? [] : partsOfNames(stems))
  ];
  const telling = candidates.filter(([, values]) => new Set(values).size > 1);
  return own.map((factors, i) => ({
    ...Object.fromEntries(telling.flatMap(([name, values]) => (values[i] === undefined ? [] : [[name, values[i]]]))),
    ...factors
  }));
}

/** The parts of names that are built alike, such as “A_RAP20” and “B_RAP40”, where they are doses or come again. */
function partsOfNames(names: readonly string[]): [string, (string | number)[]][] {
  const split = names.map((name) => name.split(/[\s_]+|-(?=\p{L})|(?<=\d)-/u));
  if (split.some(({length}) => length !== split[0].length)) return [];
  return transpose<string>(split).flatMap((parts, i): [string, (string | number)[]][] => {
    const doses = parts.map((part) => DOSE.exec(part));
    const words = new Set(doses.map((dose) => dose && `${dose[1]} ${dose[3]}`.trim()));
    const [word] = words;
    if (words.size === 1 && word) return [[word, doses.map((dose) => Number(dose![2]))]];
    const comesAgain = new Set(parts).size < new Set(names).size;
    return comesAgain && !parts.every(stateOfAgeing) ? [[`Part ${i + 1} of the name`, parts]] : [];
  });
}
