import {mean, pairs} from "d3";
import {info, type Message} from "../../messages/message.js";
import {refusal} from "../../messages/user-error.js";
import {frequencyKey} from "../points/reading.js";
import {excerpt} from "../tables/table.js";
import {stemOf} from "./names.js";
import type {Part} from "./part.js";

/** A number, with any of the ways in which a name spells a minus. */
const NUMBER = /((?<![\p{L}\d])(?:-|minus ?|m|neg ?))?(\d+(?:[.,]\d+)?)/giu;
/** The temperatures at which such tests are run, °C. */
const [COLDEST, HOTTEST] = [-150, 400];

/**
 * Gives the tables that lack a temperature the bare number in their sheet's or file's name, as in “melt_130”.
 * The sweeps must bear it out: the higher the number, the softer the material.
 */
export function temperaturesFromNames(parts: readonly Part[]): {parts: Part[]; notes: Message[]} {
  const open = parts.filter((part) => part.lacksTemperature);
  if (open.length === 0) return {parts: [...parts], notes: []};
  const namings = [
    open.map(({source}) => source.sheet ?? ""),
    open.map(({source}) => stemOf(source.file)),
    open.map(({captions}) => captions[0] ?? "")
  ];
  for (const names of namings)
    for (const temperatures of candidatesIn(names)) {
      const settled = parts.map((part) => (part.lacksTemperature ? at(part, temperatures[open.indexOf(part)]) : part));
      if (!areTemperatures(temperatures) || !softensWhenWarmer(settled)) continue;
      return {parts: settled, notes: [info("condition-from-name/numbers", {names: names.map(excerpt), temperatures})]};
    }
  throw refusal("merge-refused/no-temperature", {names: open.map(({source}) => excerpt(source.sheet ?? source.file))});
}

/** The first number of every name, then the second, and so on, counted from either end. */
function candidatesIn(names: readonly string[]): number[][] {
  const numbers = names.map((name) =>
    [...name.matchAll(NUMBER)].map(([, sign, digits]) => Number(digits.replace(",", ".")) * (sign ? -1 : 1))
  );
  const count = Math.min(...numbers.map(({length}) => length));
  const places = Array.from({length: count}, (_, i) => [-1 - i, i]).flat();
  const plain = places.map((place) => numbers.map((own) => own.at(place)!));
  // In “PI-30” the hyphen may be a minus as well as a separator.
  const negated = plain.filter((values) => values.every((value, i) => names[i].includes(`-${value}`)));
  return [...plain, ...negated.map((values) => values.map((value) => -value))];
}

/** Numbers that go up one by one count the runs. */
function areTemperatures(values: readonly number[]): boolean {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[0] >= COLDEST && sorted.at(-1)! <= HOTTEST && pairs(sorted).every(([low, high]) => high - low >= 2);
}

function at(part: Part, temperature: number): Part {
  return {...part, lacksTemperature: false, readings: part.readings.map((reading) => ({...reading, temperature}))};
}

function softensWhenWarmer(parts: readonly Part[]): boolean {
  const sorted = parts.toSorted((a, b) => a.readings[0].temperature - b.readings[0].temperature);
  const falls = pairs(sorted).map(([cold, warm]) => {
    const moduli = new Map(cold.readings.map(({frequency, modulus}) => [frequencyKey(frequency), modulus]));
    return mean(warm.readings, ({frequency, modulus}) => Math.log(moduli.get(frequencyKey(frequency))! / modulus));
  });
  // On a plateau, noise may reverse two neighbours by a few percent.
  return falls.length > 0 && falls.every((fall) => fall !== undefined && fall > -0.05) && mean(falls)! > 0.02;
}
