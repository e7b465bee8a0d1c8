import {UserError} from "../messages/user-error.js";
import {formatList} from "../text/format.js";
import {columnLetters} from "./grid.js";
import {type Heading, parseHeading} from "./words/heading.js";
import {timeUnitOf} from "./words/other-forms.js";
import {isCondition, QUANTITIES, type Quantity} from "./words/quantities.js";
import {statedAlone} from "./words/stated.js";
import {parseUnit, symbolsOf, type Unit} from "./words/units.js";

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

const EXAMPLE = "Write it like T=A,f=B:rad/s,modulus=D,phase=E.";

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
    if (choices[quantity]) throw new UserError(`--columns names the ${QUANTITIES[quantity].noun} twice.`);
    if (!isList && !target && !symbol) throw new UserError(`--columns does not say where “${key}” is. ${EXAMPLE}`);
    const unit = symbol ? chosenUnit(symbol, quantity, form) : undefined;
    choices[quantity] = {
      unit,
      kind,
      form,
      ...(isList ? {column: columnLetters(left + i)} : targetOf(target, quantity, unit))
    };
  });
  const columns = Object.values(choices).flatMap(({column}) => column ?? []);
  if (Object.keys(choices).length === 0) throw new UserError(`--columns names no column. ${EXAMPLE}`);
  const twice = columns.find((column, i) => columns.indexOf(column) < i);
  if (Boolean(choices.frequency?.form) !== Boolean(choices.modulus?.form))
    throw new UserError(
      "--columns needs the time together with its result, as in time=A,relaxation=B or time=A,creep=B."
    );
  if (twice) throw new UserError(`--columns gives column ${twice} to two quantities.`);
  return choices;
}

function chosenUnit(symbol: string, quantity: Quantity, {isTime, isCompliance}: Form = {}): Unit {
  if (!isTime) return unitOf(isCompliance ? symbol.replace(/^1\//, "") : symbol, quantity, "--columns");
  const unit = timeUnitOf(symbol);
  if (!unit) throw new UserError(`--columns: “${symbol}” is not a unit of time. Choose s, ms, min, h or d.`);
  return unit;
}

function quantityOf(key: string): {quantity: Quantity; kind?: "E" | "G"; form?: Form} {
  const inTime = TIME_KEYS.get(key.toLowerCase());
  if (inTime) return inTime;
  const {quantity, kind, label} = parseHeading(key);
  if (quantity && !label) return {quantity, kind};
  const keys = [...Object.values(QUANTITIES).map((each) => each.key), ...TIME_KEYS.keys()];
  throw new UserError(`--columns knows no quantity “${key}”. Choose from ${formatList(keys)}. ${EXAMPLE}`);
}

function targetOf(target: string | undefined, quantity: Quantity, unit: Unit | undefined): Choice {
  if (!target) return {};
  if (/^(?:none|-)$/i.test(target)) return {none: true};
  const stated = isCondition(quantity) ? statedAlone(`${target}${unit?.symbol ?? ""}`, quantity) : undefined;
  if (stated) return {value: stated.value, unit: stated.unit};
  if (!/^[+-]?[\d.,]+$/.test(target)) return {column: target};
  const value = isCondition(quantity)
    ? `, or a value with its unit, as in ${quantity === "frequency" ? "f=10Hz" : "T=20C"}`
    : "";
  throw new UserError(`--columns cannot tell what “${target}” is. Give a column's letter${value}.`);
}

/** The unit that an option names, or an error that lists those the quantity may have. */
export function unitOf(symbol: string, quantity: Quantity, option: string): Unit {
  const {dimension, noun} = QUANTITIES[quantity];
  const unit = parseUnit(symbol);
  if (unit && unit.dimension === dimension) return unit;
  const remedy = dimension ? `Choose ${formatList(symbolsOf(dimension), "or")}.` : "It has none.";
  throw new UserError(`${option}: “${symbol}” is not a unit of the ${noun}. ${remedy}`);
}
