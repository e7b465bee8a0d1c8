import type {Values} from "../models/model.js";
import type {Interval} from "../numerics.js";
import {addScaled, dot, studentQuantile} from "../numerics.js";
import type {Basis} from "../priors/typical.js";
import type {Shifting} from "../shifts/chain-shifts.js";
import type {CurvePoint} from "./curve.js";
import {influence, jacobianOf} from "./influence.js";
import {freedomOf} from "./noise.js";
import type {SearchSpace} from "./search-space.js";
import {correlate, correlatedFreedom, isothermOfEach, noiseCorrelation, scatterOf} from "./streaks.js";

export interface Uncertainty {
  /** Of the coordinates of all the model's parameters, followed by the isotherms' log aT. */
  readonly covariance: readonly (readonly number[])[];
  /** The multiple of a standard error that gives a 95 % interval. */
  readonly quantile: number;
  /** The parameters whose effect the others can mimic exactly. */
  readonly redundant: readonly boolean[];
  /** What each parameter rests on. Set where the fit had priors. */
  readonly basis?: readonly Basis[];
  /** The ends of a parameter's interval, as coordinates, where they do not lie evenly about its value. */
  readonly ends?: readonly (Interval | null)[];
}

/** What a fit's uncertainty takes over from the steps before it. */
export interface Propagation extends Pick<Shifting, "sensitivity"> {
  /** Where the shifts were fitted with priors: how each log aT moves with a standard error in each of those. */
  readonly fromPriors?: readonly Float64Array[];
  /** For a group: how each specimen departs from the mean, as `specimenDepartures` gives it. */
  readonly specimens: readonly Float64Array[];
}

/**
 * Carries the scatter of the data through the shifts and the fit, to first order. Modulus and phase each get their own
 * scatter, and their own correlation between neighbouring frequencies, so that streaks count for fewer points.
 */
export function uncertaintyOf(
  space: SearchSpace,
  values: Values,
  curve: readonly CurvePoint[],
  {sensitivity: shiftSensitivity, specimens}: Propagation
): Uncertainty {
  const {residuals, byParameter, byShift} = jacobianOf(space, values, curve, shiftSensitivity.length);
  const {rows: parameterRows, redundant} = influence(byParameter, curve);
  for (const row of parameterRows) {
    const pulls = byShift.map((column) => dot(row, column));
    for (let i = 0; i < pulls.length; i++) addScaled(row, shiftSensitivity[i], -pulls[i]);
  }
  const rows = [...parameterRows, ...shiftSensitivity];
  const columns = [...byParameter, ...byShift];
  const isotherms = isothermOfEach(curve);

  const comparedPhases = space.model.quantity === "complex" ? curve.filter((point) => point.hasPhase).length : 0;
  const spread = rows.map(() => new Float64Array(residuals.length));
  const freedoms = [curve.length, comparedPhases].flatMap((count, part) => {
    if (count === 0) return [];
    const {squares, correlation: seen} = scatterOf(residuals, part, isotherms);
    const used = rows.reduce((total, row, i) => total + dot(correlate(row, part, isotherms, 0), columns[i]), 0);
    const correlation = noiseCorrelation(seen, used / count);
    const correlated = rows.map((row) => correlate(row, part, isotherms, correlation));
    // The fit absorbs part of the noise, and more of it when the noise is smooth.
    const absorbed = correlated.reduce((total, row, i) => total + dot(row, columns[i]), 0);
    const freedom = freedomOf(count, absorbed);
    for (let i = 0; i < rows.length; i++) addScaled(spread[i], correlated[i], squares / freedom);
    return [correlatedFreedom(freedom, seen)];
  });

  const places = [...values.map((_, i) => space.free.indexOf(i)), ...byShift.map((_, i) => space.free.length + i)];
  const covariance = places.map((i) => places.map((j) => (i < 0 || j < 0 ? 0 : dot(rows[i], spread[j]))));
  const quantile = studentQuantile(Math.max(2, Math.min(...freedoms)));
  const placedRows = places.map((i) => rows[i]);
  return {
    covariance: withSpecimens(covariance, placedRows, specimens, quantile),
    quantile,
    redundant: values.map((_, i) => redundant[places[i]] ?? false)
  };
}

/**
 * Adds the scatter between a group's specimens to a covariance. `rows` says how each unknown moves with the measured
 * numbers, and is undefined for one that does not.
 */
export function withSpecimens(
  covariance: readonly (readonly number[])[],
  rows: readonly (Float64Array | undefined)[],
  specimens: readonly Float64Array[],
  quantile: number
): number[][] {
  const moves = rows.map((row) => specimens.map((departures) => (row ? dot(row, departures) / quantile : 0)));
  return covariance.map((entries, i) => entries.map((entry, j) => entry + dot(moves[i], moves[j])));
}
