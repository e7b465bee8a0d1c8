import type {Message} from "../../messages/message.js";
import type {ModulusKind} from "../../rheology/series.js";
import {type Part, placed} from "../materials/part.js";
import type {Reading} from "../points/reading.js";
import {reciprocalOf} from "../roles/other-forms.js";
import {QUANTITIES} from "../roles/quantities.js";
import {parseUnit, type Unit} from "../roles/units.js";
import {usualUnitsNote} from "./choose-units.js";
import {doubtModulusUnit, settleModulusUnit} from "./modulus-unit.js";
import {shapeOf} from "./shape.js";
import {doubtTemperatureUnit, isUsMixtureTest, settleTemperatureUnit} from "./temperature-unit.js";

type Scaled = "temperature" | "modulus";

const readingsOf = (parts: readonly Part[]): Reading[] => parts.flatMap(({readings}) => readings);

/** The unit that a table gives for its temperatures or moduli. For a compliance, it is that of the matching modulus. */
function unitIn({columns}: Part, dimension: Scaled): Unit | undefined {
  const {unit} = columns.find(({quantity}) => QUANTITIES[quantity].dimension === dimension) ?? {};
  return unit === undefined ? undefined : parseUnit(unit.replace(/^1\//, ""));
}

function converted(part: Part, dimension: Scaled, unit: Unit): Part {
  if (unitIn(part, dimension)) return part;
  return {
    ...part,
    readings: part.readings.map((reading) => ({...reading, [dimension]: unit.convert(reading[dimension])})),
    columns: part.columns.map((column) =>
      QUANTITIES[column.quantity].dimension === dimension
        ? {...column, unit: (part.isCompliance ? reciprocalOf(unit) : unit).symbol, unitFrom: "values"}
        : column
    )
  };
}

/**
 * Brings the temperatures and moduli that have no unit to °C and MPa, and checks those that have one against physics.
 * Only the whole material can tell either. Throws a UserError where a missing unit stays in doubt.
 */
export function settleUnits(given: readonly Part[], kind: ModulusKind): {parts: Part[]; notes: Message[]} {
  let parts = [...given];
  const notes: Message[] = [];
  const unstated = new Set(parts.flatMap((part) => part.unstated));
  const add = (note: Message | undefined, [{source}]: readonly Part[]): void => {
    if (note) notes.push(placed(note, source));
  };
  /** Checks the tables that state a unit, those with the same one together. */
  const check = (dimension: Scaled, doubt: (readings: Reading[], stated: Unit) => Message | undefined): void => {
    for (const unit of new Set(parts.flatMap((part) => unitIn(part, dimension) ?? []))) {
      const own = parts.filter((part) => unitIn(part, dimension) === unit);
      add(doubt(readingsOf(own), unit), own);
    }
  };

  check("temperature", (readings, stated) => doubtTemperatureUnit(readings, kind, stated));
  const bare = parts.filter((part) => !unitIn(part, "temperature"));
  if (bare.length > 0) {
    const hasUsModuli = bare.some((part) => unitIn(part, "modulus")?.symbol.endsWith("si"));
    const {unit, note} = settleTemperatureUnit(readingsOf(bare), kind, hasUsModuli);
    if (note) unstated.delete("temperature");
    parts = parts.map((part) => converted(part, "temperature", unit));
    add(note, bare);
  }

  // A test in time has no phases to hold against its moduli, and its slopes are no guide while its times may be a clock's.
  const inTime = parts[0].test && {excess: 0, flows: false};
  check("modulus", (readings, stated) => doubtModulusUnit({...shapeOf(readings, kind), ...inTime}, kind, stated));
  const unitless = parts.filter((part) => !unitIn(part, "modulus"));
  if (unitless.length > 0) {
    const readings = readingsOf(unitless);
    const isFahrenheit = unitIn(unitless[0], "temperature")!.symbol === "°F";
    const custom = !isFahrenheit ? "metric" : isUsMixtureTest(readings) ? "us-mixture-test" : "fahrenheit";
    const {unit, note} = settleModulusUnit(shapeOf(readings, kind), kind, custom);
    parts = parts.map((part) => converted(part, "modulus", unit));
    add(note, unitless);
  }
  if (unstated.size > 0) add(usualUnitsNote([...unstated]), parts);
  return {parts, notes};
}
