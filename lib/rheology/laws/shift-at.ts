import {sum} from "d3";
import {blendAt, blended} from "../interpolation.js";
import {dot, propagate} from "../numerics.js";
import {areMany} from "../shifts/many-isotherms.js";
import {misfitVariance, nearestPlace, pivotLaw, priorVariance, type ShiftScatter} from "./fit-law.js";
import type {Shift, ShiftLaw} from "./law.js";
import {table} from "./table.js";

/** log aT at some temperature, with what its uncertainty needs. */
export interface ShiftEstimate {
  /** NaN where there is no law, or beyond its pole, its turning point or its table. */
  readonly value: number;
  /** Its derivatives by the measured shifts. A single 0 where they are taken as exact: see `areMany`. */
  readonly shares: readonly number[];
  /** What the law's misfit and its priors add to its variance. */
  readonly variance: number;
}

/** Kelvin: temperatures this close are the same. */
const SAME_TEMPERATURE = 1e-9;

/**
 * The measured shift at a measured temperature. Elsewhere the law is carried on from the measured shift on either side,
 * and the two are weighted by nearness. From the nearer alone, log aT would jump halfway wherever the law misfits.
 */
export function shiftCurve(shifts: readonly Shift[], law: ShiftLaw | undefined): (temperature: number) => number {
  const temperatures = shifts.map((shift) => shift.temperature);
  const constants: number[][] = [];
  const from = (law: ShiftLaw, pivot: number, temperature: number): number => {
    constants[pivot] ??= pivotLaw(law, shifts, pivot).constants;
    const valueAt = (at: number): number => law.value(constants[pivot], temperatures[pivot], at);
    // Past its turning point a parabola would have the material stiffen on warming.
    const beyond = temperature < temperatures[0] || temperature > temperatures.at(-1)!;
    const turned = beyond && (law === table || valueAt(temperature + 0.01) > valueAt(temperature));
    return turned ? Number.NaN : shifts[pivot].logShift + valueAt(temperature);
  };
  return (temperature) => {
    const measured = shifts.find((shift) => Math.abs(shift.temperature - temperature) < SAME_TEMPERATURE);
    if (measured) return measured.logShift;
    if (!law || Number.isNaN(temperature)) return Number.NaN;
    return blended(blendAt(temperatures, temperature), (pivot) => from(law, pivot, temperature));
  };
}

/** Like `shiftCurve`, with the uncertainty of each value. */
export function shiftEstimator(
  shifts: readonly Shift[],
  law: ShiftLaw | undefined,
  scatter: ShiftScatter | null = null
): (temperature: number) => ShiftEstimate {
  const temperatures = shifts.map((shift) => shift.temperature);
  const valueAt = shiftCurve(shifts, law);
  const sharesOf = (shareOf: (place: number) => number): number[] =>
    areMany(shifts.length) ? [0] : shifts.map((_, place) => shareOf(place));
  const misfits: number[] = [];
  const from = (law: ShiftLaw, pivot: number, temperature: number): Omit<ShiftEstimate, "value"> => {
    const fitted = pivotLaw(law, shifts, pivot);
    misfits[pivot] ??= misfitVariance(fitted, scatter);
    const {constants, sensitivity, inverse} = fitted;
    const gradient = law.gradient(constants, temperatures[pivot], temperature);
    return {
      shares: sharesOf((j) => Number(j === pivot) + sum(gradient, (slope, k) => slope * sensitivity[k][j])),
      variance: misfits[pivot] * propagate([gradient], inverse)[0][0] + priorVariance(fitted, gradient)
    };
  };
  return (temperature) => {
    const value = valueAt(temperature);
    const nearest = nearestPlace(temperatures, temperature);
    if (!law || !(Math.abs(temperatures[nearest] - temperature) >= SAME_TEMPERATURE))
      return {value, shares: sharesOf((i) => Number(i === nearest)), variance: 0};
    const blend = blendAt(temperatures, temperature);
    const sides = blend.map(([pivot]) => from(law, pivot, temperature));
    const weights = blend.map(([, weight]) => weight);
    const mixed = (pick: (side: (typeof sides)[number]) => number): number => dot(weights, sides.map(pick));
    return {value, shares: sharesOf((j) => mixed((side) => side.shares[j])), variance: mixed((side) => side.variance)};
  };
}

/**
 * What each inner isotherm's log aT has of its own: how far it lies from where its two neighbours and the law would put
 * it, scaled to the error of one shift.
 */
export function shiftJitter(shifts: readonly Shift[], law: ShiftLaw | undefined): Shift[] {
  if (!law) return [];
  const {residuals} = pivotLaw(law, shifts, shifts.length >> 1);
  // A law with no shift to spare passes through them all, whatever their errors.
  if (shifts.length <= law.constants.length + 1) return [];
  return shifts.slice(1, -1).map(({temperature}, i) => {
    const share = (temperature - shifts[i].temperature) / (shifts[i + 2].temperature - shifts[i].temperature);
    const off = residuals[i + 1] - (1 - share) * residuals[i] - share * residuals[i + 2];
    return {temperature, logShift: off / Math.hypot(1, share, 1 - share)};
  });
}
