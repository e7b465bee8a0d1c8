import {omegaOf, RADIANS_PER_DEGREE} from "../complex.js";
import {isothermsOf, type Point} from "../series.js";
import type {TestType} from "../test.js";

/** A measurement as the fit of a spectrum sees it. */
export interface Observation {
  /** Its isotherm's place, from cold to warm. */
  readonly isotherm: number;
  /** As measured, in rad/s. For a reading at time t it is 1/t. */
  readonly omega: number;
  /** ln of the modulus, or of one over the creep compliance. */
  readonly lnModulus: number;
  /** Radians, or null. */
  readonly angle: number | null;
}

export interface Observations {
  readonly test: TestType;
  readonly temperatures: readonly number[];
  /** In the order of the points. */
  readonly values: readonly Observation[];
}

/** For a test in time, `points` are its readings as `readingsAsPoints` gives them. */
export function observationsOf(points: readonly Point[], test: TestType = "sweep"): Observations {
  const isotherms = isothermsOf(points);
  const values = isotherms.flatMap((sweep, isotherm) =>
    sweep.points.map(({frequency, modulus, phase}) => ({
      isotherm,
      omega: omegaOf(frequency),
      lnModulus: Math.log(modulus),
      angle: phase === null ? null : phase * RADIANS_PER_DEGREE
    }))
  );
  return {test, temperatures: isotherms.map(({temperature}) => temperature), values};
}
