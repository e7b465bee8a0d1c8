import {extent} from "d3";
import type {Absurdity, TemperatureSign} from "../../messages/facts.js";
import {type Message, phrase, warning} from "../../messages/message.js";
import {refusal} from "../../messages/user-error.js";
import type {ModulusKind} from "../../rheology/series.js";
import type {Reading} from "../points/reading.js";
import {type Unit, unitNamed} from "../roles/units.js";
import {shapeOf} from "./shape.js";

/** The temperatures of AASHTO T 342, and the 10 °F and 115 °F that some labs use in place of its ends. */
const US_SET_POINTS = [10, 14, 40, 70, 100, 115, 130];
/** Kelvin is considered where every temperature is above this, which is −100 °C. */
const LOWEST_KELVIN = 173;
/** No polymer or binder outlasts a test above this, in °C. */
const HOTTEST_CELSIUS = 420;
/** Colder than liquid nitrogen, in °C. */
const COLDEST_CELSIUS = -200;

const [CELSIUS, KELVIN, FAHRENHEIT] = ["°C", "K", "°F"].map(unitNamed);

function levelsOf(readings: readonly Reading[]): number[] {
  return [...new Set(readings.map(({temperature}) => temperature))];
}

/** Whether every value lies within `tolerance` of a multiple of `step`. */
function areRound(values: readonly number[], step: number, tolerance: number): boolean {
  return values.every((value) => Math.abs(value - step * Math.round(value / step)) <= tolerance);
}

/** Which of the US set points the values are, in °F. Empty unless every value is one, allowing for an oven's drift. */
function usSetPoints(values: readonly number[]): number[] {
  const found = values.map((value) => US_SET_POINTS.find((point) => Math.abs(point - value) <= 1.5));
  return found.includes(undefined) ? [] : ([...new Set(found)] as number[]);
}

/** Whether temperatures in °C are those of the American test on asphalt mixtures. */
export function isUsMixtureTest(readings: readonly Reading[]): boolean {
  return usSetPoints(levelsOf(readings).map((celsius) => celsius * 1.8 + 32)).length >= 3;
}

/** The unit that set points betray: they are round in °C once converted, or are the standard ones in °F. */
function betrayedUnit(values: readonly number[], kind: ModulusKind): {unit: Unit; sign: TemperatureSign} | undefined {
  const us = usSetPoints(values);
  if (kind !== "G" && us.length >= 3 && us.includes(14)) return {unit: FAHRENHEIT, sign: "us-set-points"};
  if (areRound(values, 5, 0.5)) return undefined;
  const isKelvin = values.every((value) => value > LOWEST_KELVIN);
  const fromKelvin = values.map(KELVIN.convert);
  // 273 is often added in place of 273.15, which only several set points can tell from chance.
  if (
    isKelvin &&
    values.length > 1 &&
    (areRound(fromKelvin, 1, 0.001) || (values.length > 2 && areRound(fromKelvin, 5, 0.5)))
  )
    return {unit: KELVIN, sign: "round-kelvin"};
  if (values.length > 2 && areRound(values.map(FAHRENHEIT.convert), 1, 0.01))
    return {unit: FAHRENHEIT, sign: "round-fahrenheit"};
  return undefined;
}

/**
 * The unit of temperatures that state none: °C unless the values or the material speak against it.
 * `hasUsModuli` is set where the moduli are in psi or ksi. Throws where two units would suit.
 */
export function settleTemperatureUnit(
  readings: readonly Reading[],
  kind: ModulusKind,
  hasUsModuli: boolean
): {unit: Unit; note?: Message} {
  const values = levelsOf(readings);
  const [lowest, highest] = extent(values) as [number, number];
  const taken = (unit: Unit, sign: TemperatureSign, other = "°C"): {unit: Unit; note: Message} => ({
    unit,
    note: warning("unit-doubtful/temperature", {lowest, highest, unit: unit.symbol, sign, other})
  });
  const refuse = (other: Unit): never => {
    throw refusal("unit-unknown/temperature", {lowest, highest, other: other.symbol});
  };
  const betrayed = betrayedUnit(values, kind);
  if (betrayed) return taken(betrayed.unit, betrayed.sign);
  if (lowest > LOWEST_KELVIN && highest > HOTTEST_CELSIUS) return taken(KELVIN, "too-hot");
  if (lowest > LOWEST_KELVIN && highest > 273) {
    // A binder flows only above 273 K and is not swept from there upwards alone, while melts are swept from below 273 °C.
    const isMelt = lowest < 273 && shapeOf(readings, kind).flows && highest - lowest < 100 && highest <= 320;
    return isMelt && shapeOf(readings, kind).stiffAngle > 30 ? taken(CELSIUS, "melt", "K") : refuse(KELVIN);
  }
  if (lowest > 200) return taken(CELSIUS, "freezing", "K");
  const asFahrenheit = readings.map((reading) => ({...reading, temperature: FAHRENHEIT.convert(reading.temperature)}));
  // An asphalt mixture falls apart at 95 °C, but a polymer of the same shape does not.
  const couldBeMixture = highest >= 95 && shapeOf(asFahrenheit, kind).isLikeMixture;
  if (couldBeMixture && hasUsModuli) return taken(FAHRENHEIT, "us-mixture");
  if (couldBeMixture && usSetPoints(values).length >= 3) return refuse(FAHRENHEIT);
  return hasUsModuli ? taken(CELSIUS, "us-moduli", "°F") : {unit: CELSIUS};
}

/** A warning where temperatures, now in °C, cannot have been in their stated unit. */
export function doubtTemperatureUnit(
  readings: readonly Reading[],
  kind: ModulusKind,
  stated: Unit
): Message | undefined {
  const values = levelsOf(readings);
  const gist = phrase("impossible-unit/gist", {unit: stated.symbol, of: "temperature"});
  const impossible = (why: Absurdity, other: Unit, sign?: TemperatureSign): Message =>
    warning("impossible-unit", {gist, of: "temperature", why, sign, others: [other.symbol]});
  if (
    stated === KELVIN &&
    values.every((value) => value < COLDEST_CELSIUS + 30) &&
    values.some((value) => value < COLDEST_CELSIUS)
  )
    return impossible("nitrogen", CELSIUS);
  const betrayed = stated === CELSIUS ? betrayedUnit(values, kind) : undefined;
  if (!betrayed) return undefined;
  const {unit, sign} = betrayed;
  const converted = readings.map((reading) => ({...reading, temperature: unit.convert(reading.temperature)}));
  const {isLikeMixture, flowsFromGlass} = shapeOf(converted, kind);
  if ((isLikeMixture || flowsFromGlass) && values.some((value) => value >= 95))
    return impossible("hot-asphalt", unit, sign);
  return warning("unit-doubtful/celsius", {sign, other: unit.symbol});
}
