import {info, type Note, warning} from "../../messages/note.js";
import {UserError} from "../../messages/user-error.js";
import {formatList} from "../../text/format.js";
import type {Choices} from "../column-choices.js";
import {isNumber} from "../grid.js";
import {type Field, type Fields, quote} from "../layouts/table.js";
import {reciprocalOf, TIME_UNITS} from "../words/other-forms.js";
import {MEASURED, QUANTITIES, type Quantity} from "../words/quantities.js";
import {parseUnit, symbolsOf, type Unit, unitNamed} from "../words/units.js";
import type {Responses} from "./complex-modulus.js";
import {valuesOf} from "./values.js";

export interface Converted {
  readonly values: Responses;
  /** The unit taken for each quantity. The temperature and moduli have none where nothing states it. */
  readonly units: Partial<Record<Quantity, Unit>>;
  /** The temperature, frequency or phase, where nothing at all is said of its unit. */
  readonly unstated: readonly Quantity[];
  readonly notes: Note[];
}

/** A missing unit of the temperature or modulus is settled later, for the whole material. */
const USUAL: Partial<Record<Quantity, string>> = {frequency: "Hz", phase: "°"};
const USUAL_UNITS = [
  {quantity: "temperature", usual: "°C", other: "T:K"},
  {quantity: "frequency", usual: "Hz", other: "f:rad/s"},
  {quantity: "phase", usual: "degrees", other: "phase:rad"}
] as const;
const MODULI = ["modulus", "storage", "loss"] as const;

/** Converts each field from the unit in an option, else in its heading, its cells or a caption, else the usual one. */
export function convertFields(fields: Fields, captions: readonly string[], choices: Choices, forced?: Unit): Converted {
  const values: Responses = {};
  const units: Converted["units"] = {};
  const assumed: Field[] = [];
  const notes: Note[] = [];
  const shared =
    MODULI.map((quantity) => choices[quantity]?.unit ?? fields[quantity]?.unit).find(Boolean) ?? unitIn(captions);
  for (const quantity of MEASURED) {
    const field = fields[quantity];
    if (!field) continue;
    const isModulus = QUANTITIES[quantity].dimension === "modulus";
    const chosen = choices[quantity]?.unit ?? (isModulus ? forced : undefined);
    if (!chosen && field.strangeUnit) throw new UserError(unknownUnit(field, quantity));
    const stated = chosen ?? field.unit ?? (isModulus ? shared : undefined);
    if (field.isTime && !stated)
      notes.push(
        info(
          "usual-units-assumed",
          "With no unit given, viscobook took seconds for the time. For another, give it in the heading, as in “t (min)”."
        )
      );
    const unit =
      field.isCompliance && stated ? reciprocalOf(stated) : (stated ?? (field.isTime ? TIME_UNITS[0] : undefined));
    if (chosen && field.unit && chosen !== field.unit && (quantity !== "loss" || !fields.storage)) {
      const message = `The ${QUANTITIES[quantity].noun} was read in ${chosen.symbol} as asked, though its heading says ${field.unit.symbol}.`;
      notes.push(info("unit-overridden", message));
    }
    values[quantity] = valuesOf(field, unit);
    units[quantity] = values[quantity].ownUnit ?? unit;
    const isOpen = !units[quantity] && (USUAL[quantity] || quantity === "temperature");
    if (!chosen && (isOpen || units[quantity]?.symbol === "1/s")) assumed.push(field);
    if (USUAL[quantity]) units[quantity] ??= unitNamed(USUAL[quantity]);
  }
  const doubts = assumed.flatMap((field) => doubtAbout(field) ?? []).map((doubt) => warning("unit-doubtful", doubt));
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

function unknownUnit({text, place}: Field, quantity: Quantity): string {
  const {noun, key, dimension} = QUANTITIES[quantity];
  const option = dimension === "modulus" ? "--unit" : `--columns ${key}:${symbolsOf(dimension!)[0]}`;
  return `The unit of the ${noun} in ${place} ${quote(text)} is not known. Convert it to ${formatList(symbolsOf(dimension!), "or")}, or name the right one with ${option}.`;
}

/** One note for the quantities that state no unit, and were taken in the usual one. */
export function usualUnitsNote(quantities: readonly Quantity[]): Note {
  const known = USUAL_UNITS.filter(({quantity}) => quantities.includes(quantity));
  const taken = formatList(known.map(({quantity, usual}) => `${usual} for the ${quantity}`));
  const example = known.map(({other}) => other).join(",");
  return info(
    "usual-units-assumed",
    `With no unit given, viscobook took ${taken}. For another, give it as in --columns ${example}.`
  );
}

function doubtAbout({quantity, cells, place, unit, text}: Field): string | undefined {
  const numbers = cells.filter(isNumber);
  if (numbers.length === 0) return undefined;
  const bracketed = unit ? undefined : /[([]([^()[\]]*\p{L}[^()[\]]*)[)\]]/u.exec(text)?.[1];
  if (bracketed) {
    const {noun, key, dimension} = QUANTITIES[quantity!];
    const outcome = USUAL[quantity!] ? `so the ${noun} was taken in ${USUAL[quantity!]}` : "and was ignored";
    return `${quote(bracketed)} in the heading of ${place} is no unit that viscobook knows, ${outcome}. If it is one, give it as in --columns ${key}:${symbolsOf(dimension!)[1]}.`;
  }
  if (quantity === "phase" && numbers.every((value) => Math.abs(value) <= Math.PI / 2))
    return `The phases in ${place} have no unit and were taken as degrees, though all are below π/2. If they are radians, give --columns phase:rad.`;
  if (quantity === "frequency" && unit?.symbol === "1/s")
    return `The frequencies in ${place} are in 1/s, which was taken as Hz. If they are angular, give --columns f:rad/s.`;
  return undefined;
}
