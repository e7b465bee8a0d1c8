import {refusal} from "../../messages/user-error.js";
import {columnLetters} from "../cells/grid.js";
import {type Heading, parseHeading} from "./heading.js";
import {TIME_UNITS, timeUnitOf} from "./other-forms.js";
import {isCondition, QUANTITIES, type Quantity} from "./quantities.js";
import {statedAlone} from "./stated.js";
import {parseUnit, symbolsOf, type Unit} from "./units.js";

/** What --columns says of one quantity. */
export interface Choice {
  /** A column's letters or its heading. */
  readonly column?: string;
  /** One temperature or frequency for the whole table. */
  readonly value?: number;
  readonly unit?: Unit;
  /** The quantity is not to be read. */
  readonly none?: boolean;
  readonly kind?: "E" | "G";
  readonly form?: Form;
}

/** What a column holds in place of the frequency or the complex modulus. */
type Form = Pick<Heading, "isTime" | "test" | "isCompliance">;

const TIME_KEYS = new Map<string, {quantity: Quantity; form: Form}>([
  ["time", {quantity: "frequency", form: {isTime: true}}],
  ["relaxation", {quantity: "modulus", form: {test: "relaxation"}}],
  ["creep", {quantity: "modulus", form: {test: "creep", isCompliance: true}}]
]);

export type Choices = Partial<Record<Quantity, Choice>>;

/** Reads `T=A,f=B:rad/s`, `f,T,-,modulus`, `T=20C` and `phase:rad`. In a bare list, the first name is column `left`. */
export function parseChoices(text: string | undefined, left = 0): Choices {
  if (text === undefined) return {};
  const items = text.split(/,(?!\d)|;/).map((item) => item.trim());
  const isList = !text.includes("=") && items.some((item) => !item.includes(":"));
  const choices: Choices = {};
  items.forEach((item, i) => {
    if (/^[-_]?$/.test(item)) return;
    const [, key, target, symbol] = /^([^=:]*)(?:=([^:]*))?(?::(.*))?$/s.exec(item)!.map((part) => part?.trim());
    const {quantity, kind, form} = quantityOf(key);
    if (choices[quantity]) throw refusal("columns/named-twice", {quantity});
    if (!isList && !target && !symbol) throw refusal("columns/not-placed", {text: key});
    const unit = symbol ? chosenUnit(symbol, quantity, form) : undefined;
    choices[quantity] = {
      unit,
      kind,
      form,
      ...(isList ? {column: columnLetters(left + i)} : targetOf(target, quantity, unit))
    };
  });
  const columns = Object.values(choices).flatMap(({column}) => column ?? []);
  if (Object.keys(choices).length === 0) throw refusal("columns/none");
  const twice = columns.find((column, i) => columns.indexOf(column) < i);
  if (Boolean(choices.frequency?.form) !== Boolean(choices.modulus?.form)) throw refusal("columns/time-alone");
  if (twice) throw refusal("columns/taken-twice", {text: twice});
  return choices;
}

function chosenUnit(symbol: string, quantity: Quantity, {isTime, isCompliance}: Form = {}): Unit {
  if (!isTime) return unitOf(isCompliance ? symbol.replace(/^1\//, "") : symbol, quantity, "columns");
  const unit = timeUnitOf(symbol);
  if (unit) return unit;
  const known = TIME_UNITS.map((each) => each.symbol);
  throw refusal("reading-option/unit", {option: "columns", text: symbol, quantity, isTime, known});
}

function quantityOf(key: string): {quantity: Quantity; kind?: "E" | "G"; form?: Form} {
  const inTime = TIME_KEYS.get(key.toLowerCase());
  if (inTime) return inTime;
  const {quantity, kind, label} = parseHeading(key);
  if (quantity && !label) return {quantity, kind};
  const keys = [...Object.values(QUANTITIES).map((each) => each.key), ...TIME_KEYS.keys()];
  throw refusal("columns/no-quantity", {name: key, known: keys});
}

function targetOf(target: string | undefined, quantity: Quantity, unit: Unit | undefined): Choice {
  if (!target) return {};
  if (/^(?:none|-)$/i.test(target)) return {none: true};
  const stated = isCondition(quantity) ? statedAlone(`${target}${unit?.symbol ?? ""}`, quantity) : undefined;
  if (stated) return {value: stated.value, unit: stated.unit};
  if (!/^[+-]?[\d.,]+$/.test(target)) return {column: target};
  const example = quantity === "frequency" ? "f=10Hz" : quantity === "temperature" ? "T=20C" : undefined;
  throw refusal("columns/bare-number", {text: target, example});
}

/** The unit that an option names, or an error that lists those the quantity may have. */
export function unitOf(symbol: string, quantity: Quantity, option: "unit" | "columns"): Unit {
  const {dimension} = QUANTITIES[quantity];
  const unit = parseUnit(symbol);
  if (unit && unit.dimension === dimension) return unit;
  throw refusal("reading-option/unit", {option, text: symbol, quantity, known: dimension ? symbolsOf(dimension) : []});
}
