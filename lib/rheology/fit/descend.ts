import type {Values} from "../models/model.js";
import {coordinateOf} from "../priors/model-priors.js";
import {penaltyAt} from "../priors/prior.js";
import type {CurvePoint} from "./curve.js";
import {addResidual, type Effort, leastSquares, type SumOfSquares} from "./least-squares.js";
import {relativeErrors} from "./residuals.js";
import type {SearchSpace} from "./search-space.js";

export const ROUGH: Effort = {tolerance: 1e-3, steps: 40};
export const CLOSE: Effort = {tolerance: 1e-4, steps: 60};
export const EXACT: Effort = {tolerance: 1e-8, steps: 600};

/** Frees the shift of every isotherm but the anchor's. */
export interface FreeShifts {
  readonly count: number;
  readonly anchor: number;
}

export interface Descent {
  readonly values: Values;
  readonly cost: number;
  /** What was added to each isotherm's log aT. Empty unless the shifts were free. */
  readonly corrections: number[];
}

const FURTHEST_CORRECTION = 15 * Math.LN10;

/** Goes from `start` to the nearest minimum of Σ weight · |1 − model / measured|², plus what the priors add. */
export function descend(
  space: SearchSpace,
  curve: readonly CurvePoint[],
  start: Values,
  effort: Effort,
  shifts?: FreeShifts
): Descent {
  const reach = Array.from({length: shifts?.count ?? 0}, (_, i) => (i === shifts?.anchor ? 0 : FURTHEST_CORRECTION));
  const problem: SumOfSquares = {
    lower: [...space.lower, ...reach.map((distance) => -distance)],
    upper: [...space.upper, ...reach],
    accumulate: (x, gradient, gram) => accumulate(space, curve, x, gradient, gram)
  };
  const {x, cost} = leastSquares(problem, [...space.coordinates(start), ...reach.map(() => 0)], effort);
  return {
    values: space.values(x),
    cost: Number.isNaN(cost) ? Number.POSITIVE_INFINITY : cost,
    corrections: x.slice(space.free.length).map((lnShift) => lnShift / Math.LN10)
  };
}

function accumulate(
  space: SearchSpace,
  curve: readonly CurvePoint[],
  x: readonly number[],
  gradient: Float64Array,
  gram: Float64Array
): number {
  const {model, free, summed} = space;
  const values = space.values(x);
  if (model.constraint?.holds(values) === false) return Number.POSITIVE_INFINITY;
  const errorsAt = relativeErrors(model, values);
  const [count, size] = [free.length, x.length];
  const [re, im] = [new Float64Array(count), new Float64Array(count)];
  let cost = 0;
  // Most of a fit's time goes here, so both parts of a point are added in one pass, and only to its own shift.
  for (const point of curve) {
    const shift = size > count ? count + point.isotherm : -1;
    const errors = errorsAt(point, shift < 0 ? 0 : x[shift]);
    const {weight} = point;
    cost += weight * (errors[0] * errors[0] + errors[1] * errors[1]);
    for (let i = 0; i < count; i++) {
      re[i] = errors[4 + 2 * free[i]];
      im[i] = errors[5 + 2 * free[i]];
    }
    if (summed) re[summed[0]] -= re[summed[1]];
    for (let i = 0; i < count; i++) {
      const a = weight * re[i];
      const b = weight * im[i];
      gradient[i] += a * errors[0] + b * errors[1];
      for (let j = 0; j <= i; j++) gram[i * size + j] += a * re[j] + b * im[j];
      if (shift >= 0) gram[shift * size + i] += a * errors[2] + b * errors[3];
    }
    if (shift < 0) continue;
    gradient[shift] += weight * (errors[2] * errors[0] + errors[3] * errors[1]);
    gram[shift * size + shift] += weight * (errors[2] * errors[2] + errors[3] * errors[3]);
  }
  for (const prior of space.priors) {
    const coordinate = coordinateOf(model, prior, values);
    const penalty = penaltyAt(prior, coordinate);
    cost += penalty.cost;
    for (let i = 0; i < count; i++) re[i] = Number(prior.places.includes(free[i]));
    if (summed) re[summed[0]] -= re[summed[1]];
    addResidual(gradient, gram, coordinate - prior.centre, re, penalty.weight);
  }
  return cost;
}
