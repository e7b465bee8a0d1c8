import {info, type Message, warning} from "../../messages/message.js";
import type {UserError} from "../../messages/user-error.js";
import {refusal} from "../../messages/user-error.js";
import {isNumber} from "../cells/grid.js";
import type {Responses} from "../points/complex-modulus.js";
import {valuesOf} from "../points/values.js";
import type {Choices} from "../roles/column-choices.js";
import {reciprocalOf, TIME_UNITS} from "../roles/other-forms.js";
import {MEASURED, QUANTITIES, type Quantity} from "../roles/quantities.js";
import {parseUnit, symbolsOf, type Unit, unitNamed} from "../roles/units.js";
import type {Field, Fields} from "../tables/table.js";
import {excerpt} from "../tables/table.js";

export interface Converted {
  readonly values: Responses;
  /** The unit taken for each quantity. The temperature and moduli have none where nothing states it. */
  readonly units: Partial<Record<Quantity, Unit>>;
  /** The temperature, frequency or phase, where nothing at all is said of its unit. */
  readonly unstated: readonly Quantity[];
  readonly notes: Message[];
}

/** A missing unit of the temperature or modulus is settled later, for the whole material. */
const USUAL: Partial<Record<Quantity, string>> = {frequency: "Hz", phase: "°"};
const MODULI = ["modulus", "storage", "loss"] as const;

/** Converts each field from the unit in an option, else in its heading, its cells or a caption, else the usual one. */
export function convertFields(fields: Fields, captions: readonly string[], choices: Choices, forced?: Unit): Converted {
  const values: Responses = {};
  const units: Converted["units"] = {};
  const assumed: Field[] = [];
  const notes: Message[] = [];
  const shared =
    MODULI.map((quantity) => choices[quantity]?.unit ?? fields[quantity]?.unit).find(Boolean) ?? unitIn(captions);
  for (const quantity of MEASURED) {
    const field = fields[quantity];
    if (!field) continue;
    const isModulus = QUANTITIES[quantity].dimension === "modulus";
    const chosen = choices[quantity]?.unit ?? (isModulus ? forced : undefined);
    if (!chosen && field.strangeUnit) throw unknownUnit(field, quantity);
    const stated = chosen ?? field.unit ?? (isModulus ? shared : undefined);
    if (field.isTime && !stated) notes.push(info("usual-units-assumed/time"));
    const unit =
      field.isCompliance && stated ? reciprocalOf(stated) : (stated ?? (field.isTime ? TIME_UNITS[0] : undefined));
    if (chosen && field.unit && chosen !== field.unit && (quantity !== "loss" || !fields.storage))
      notes.push(info("unit-overridden", {quantity, unit: chosen.symbol, stated: field.unit.symbol}));
    values[quantity] = valuesOf(field, unit);
    units[quantity] = values[quantity].ownUnit ?? unit;
    const isOpen = !units[quantity] && (USUAL[quantity] || quantity === "temperature");
    if (!chosen && (isOpen || units[quantity]?.symbol === "1/s")) assumed.push(field);
    if (USUAL[quantity]) units[quantity] ??= unitNamed(USUAL[quantity]);
  }
  const doubts = assumed.flatMap((field) => doubtAbout(field) ?? []);
  const unstated = assumed.filter((field) => !doubtAbout(field)).map(({quantity}) => quantity!);
  return {values, units, unstated, notes: [...notes, ...doubts]};
}

/** The unit of a caption such as "Moduli in kPa" or "Complex modulus (MPa)". */
function unitIn(captions: readonly string[]): Unit | undefined {
  for (const caption of captions) {
    const symbol = /(?:modul|m[óo]dulo|[EG]\*|values|unit|einheit)\D*?\b([kMG]?Pa|[pk]si)\b/i.exec(
      caption.slice(0, 200)
    )?.[1];
    if (symbol) return parseUnit(symbol);
  }
  return undefined;
}

function unknownUnit({text, place}: Field, quantity: Quantity): UserError {
  const {key, dimension} = QUANTITIES[quantity];
  return refusal("unit-unknown/heading", {quantity, key, place, text: excerpt(text), known: symbolsOf(dimension!)});
}

/** One note for the quantities that state no unit, and were taken in the usual one. */
export function usualUnitsNote(unstated: readonly Quantity[]): Message {
  const quantities = (["temperature", "frequency", "phase"] as const).filter((each) => unstated.includes(each));
  return info("usual-units-assumed", {quantities});
}

function doubtAbout({quantity, cells, place, unit, text}: Field): Message | undefined {
  const numbers = cells.filter(isNumber);
  if (numbers.length === 0 || !quantity) return undefined;
  const bracketed = unit ? undefined : /[([]([^()[\]]*\p{L}[^()[\]]*)[)\]]/u.exec(text)?.[1];
  if (bracketed) {
    const {key, dimension} = QUANTITIES[quantity];
    const facts = {quantity, key, place, text: excerpt(bracketed), unit: USUAL[quantity]};
    return warning("unit-doubtful/unknown", {...facts, other: symbolsOf(dimension!)[1]});
  }
  if (quantity === "phase" && numbers.every((value) => Math.abs(value) <= Math.PI / 2))
    return warning("unit-doubtful/degrees", {place});
  return quantity === "frequency" && unit?.symbol === "1/s" ? warning("unit-doubtful/per-second", {place}) : undefined;
}
