import {RADIANS_PER_DEGREE} from "../complex.js";
import {type Curve, type Estimate, halfWidthOf} from "../prediction/curve.js";
import type {Prediction} from "../prediction/predict.js";

/** The step, in kelvin or in decades, over which a slope is taken. */
const STEP = 0.01;

export function slopeAt(f: (x: number) => number, x: number): number {
  return (f(x + STEP) - f(x - STEP)) / (2 * STEP);
}

export function angleOf(found: Prediction | null): number {
  return (found?.phase ?? Number.NaN) * RADIANS_PER_DEGREE;
}

/** Each list has the value, then the ends of its interval. */
export interface Crossover {
  readonly found: Estimate;
  readonly frequencies: readonly number[];
  readonly moduli: readonly number[];
}

/** The place where the phase is 45°, from its temperature in °C and the log of its frequency in Hz. */
export function crossoverAt({at, valueAt}: Curve, temperature: number, power: number): Crossover | null {
  const found = at(temperature, 10 ** power);
  if (!found) return null;
  const angleSlope = slopeAt((each) => angleOf(valueAt(temperature, 10 ** each)), power);
  const modulusSlope = slopeAt((each) => Math.log(valueAt(temperature, 10 ** each)?.modulus ?? Number.NaN), power);
  // An error in the phase moves the crossover along the curve, and the modulus with it.
  const around = (value: number, slopes: number[]): number[] =>
    [0, -1, 1].map((sign) => value * Math.exp(sign * halfWidthOf(found.covariance, slopes)));
  return {
    found,
    frequencies: around(10 ** power, [0, Math.LN10 / angleSlope]),
    moduli: around(found.modulus, [1, -modulusSlope / angleSlope])
  };
}
