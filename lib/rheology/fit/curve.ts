import {least, sum} from "d3";
import {omegaOf, RADIANS_PER_DEGREE} from "../complex.js";
import {isothermsOf, type Point} from "../series.js";

/** A measurement as a fit sees it. */
export interface CurvePoint {
  /** ln of the reduced angular frequency. */
  readonly lnOmega: number;
  readonly modulus: number;
  readonly hasPhase: boolean;
  readonly cos: number;
  readonly sin: number;
  readonly weight: number;
  /** Its isotherm's place, from cold to warm. */
  readonly isotherm: number;
  /** Its place among the analysed points. */
  readonly index: number;
}

/** The master curve by rising reduced frequency, with equal weights. `logShifts` has one value per isotherm. */
export function masterCurve(points: readonly Point[], logShifts: readonly number[]): CurvePoint[] {
  let index = 0;
  return isothermsOf(points)
    .flatMap((sweep, isotherm) =>
      sweep.points.map(({frequency, modulus, phase}) => ({
        lnOmega: Math.log(omegaOf(frequency)) + Math.LN10 * logShifts[isotherm],
        modulus,
        hasPhase: phase !== null,
        cos: Math.cos((phase ?? 0) * RADIANS_PER_DEGREE),
        sin: Math.sin((phase ?? 0) * RADIANS_PER_DEGREE),
        weight: 1,
        isotherm,
        index: index++
      }))
    )
    .sort((a, b) => a.lnOmega - b.lnOmega);
}

/** The curve with these decades added to each isotherm's log aT. */
export function shiftedBy(curve: readonly CurvePoint[], corrections: readonly number[]): CurvePoint[] {
  return curve
    .map((point) => ({...point, lnOmega: point.lnOmega + Math.LN10 * corrections[point.isotherm]}))
    .sort((a, b) => a.lnOmega - b.lnOmega);
}

/** `weights` are in the order of the analysed points. */
export function withWeights(curve: readonly CurvePoint[], weights: Float64Array): CurvePoint[] {
  return curve.map((point) => ({...point, weight: weights[point.index]}));
}

/** Weights each point by its distance in decades from the one before, as `residual` does. */
export function spacingWeighted(curve: readonly CurvePoint[]): CurvePoint[] {
  return curve.map((point, i) => {
    const at = Math.min(i || 1, curve.length - 1);
    return {...point, weight: (curve[at].lnOmega - curve[Math.max(0, at - 1)].lnOmega) / Math.LN10};
  });
}

/** At most `count` points that stand for the curve, each with the weight of those that it replaces, unless it is a poor one. */
export function thinned(curve: readonly CurvePoint[], count: number): readonly CurvePoint[] {
  if (curve.length <= count) return curve;
  return Array.from({length: count}, (_, i) => {
    const group = curve.slice(Math.floor((i * curve.length) / count), Math.floor(((i + 1) * curve.length) / count));
    const chosen = group[Math.round(((group.length - 1) * i) / (count - 1))];
    return {
      ...chosen,
      weight: Math.min(
        sum(group, ({weight}) => weight),
        group.length * chosen.weight
      )
    };
  });
}

export function modulusRange(points: readonly {readonly modulus: number}[]): [number, number] {
  let [smallest, largest] = [Number.POSITIVE_INFINITY, 0];
  for (const {modulus} of points) {
    smallest = Math.min(smallest, modulus);
    largest = Math.max(largest, modulus);
  }
  return [smallest, largest];
}

/** Of log modulus against log frequency, in the middle of a master curve. */
const TYPICAL_SLOPE = 0.4;

/** Roughly the ln ω at which the curve reaches a modulus, carried on from the nearest point at a typical slope. */
export function lnOmegaAt(curve: readonly CurvePoint[], modulus: number): number {
  const nearest = least(curve, (point) => Math.abs(Math.log(point.modulus / modulus)))!;
  return nearest.lnOmega + Math.log(modulus / nearest.modulus) / TYPICAL_SLOPE;
}
