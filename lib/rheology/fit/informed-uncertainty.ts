import {sum} from "d3";
import {toCoordinate, type Values} from "../models/model.js";
import type {Interval} from "../numerics.js";
import {addScaled, dot, invertGram, product, studentQuantile} from "../numerics.js";
import {coordinateOf} from "../priors/model-priors.js";
import {basisOf, NORMAL_QUANTILE, penaltyAt, TAIL_FACTOR} from "../priors/prior.js";
import type {Basis} from "../priors/typical.js";
import type {CurvePoint} from "./curve.js";
import {jacobianOf} from "./influence.js";
import {noiseOf} from "./noise.js";
import {oneSidedInterval} from "./one-sided.js";
import {boundsReached, type SearchSpace} from "./search-space.js";
import {correlate, isothermOfEach} from "./streaks.js";
import {type Propagation, type Uncertainty, withSpecimens} from "./uncertainty.js";

/** How the unknowns of an informed fit move: with each measured number, and with a standard error in each prior. */
interface Influence {
  readonly rows: Float64Array[];
  readonly fromPriors: Float64Array[];
}

/** The standard error of an element's logarithm, below which there is no doubt that the material has it. */
const CLEARLY_SEEN = 0.1;

/**
 * Whether the data fixes a parameter once some one other is known. A binder's dashpot is such a case: the data gives β·τ
 * closely, so β is as uncertain as τ is, evenly in its logarithm.
 */
function clearlySeen(covariance: readonly (readonly number[])[], i: number): boolean {
  const row = covariance[i];
  return row.some((shared, j) => j !== i && row[i] - shared ** 2 / covariance[j][j] < CLEARLY_SEEN ** 2);
}

/** The places of the free parameters, less those of elements that the fit has left out. */
export function activeIn(space: SearchSpace, values: Values): number[] {
  const bounds = boundsReached(space, values);
  return space.free.filter((i) => bounds[i] === null || bounds[i] !== space.model.parameters[i].idle);
}

/** `columns` are the derivatives of the residuals by the `active` parameters, then by any further unknowns. */
export function informedInfluence(
  {model, priors}: SearchSpace,
  values: Values,
  active: readonly number[],
  columns: readonly Float64Array[],
  weights: Float64Array
): Influence {
  const roots = new Float64Array(2 * weights.length);
  for (let i = 0; i < roots.length; i++) roots[i] = Math.sqrt(weights[i >> 1]);
  const pulls = priors.map((prior) => Math.sqrt(penaltyAt(prior, coordinateOf(model, prior, values)).weight));
  // Each prior counts as one more measurement, of the parameters that it is on.
  const extended = columns.map((column, j) => {
    const entries = new Float64Array(roots.length + priors.length);
    for (let i = 0; i < roots.length; i++) entries[i] = column[i] * roots[i];
    for (let k = 0; k < priors.length; k++)
      if (priors[k].places.includes(active[j])) entries[roots.length + k] = pulls[k];
    return entries;
  });
  const solved = invertGram(extended).inverse.map((shares) => {
    const row = new Float64Array(roots.length + priors.length);
    for (let j = 0; j < shares.length; j++) addScaled(row, extended[j], shares[j]);
    return row;
  });
  return {
    rows: solved.map((row) => product(roots, row)),
    fromPriors: solved.map((row) => row.slice(roots.length).map((entry) => entry * TAIL_FACTOR))
  };
}

/**
 * Carries two kinds of doubt through the shifts and the fit, to first order: the noise of each measurement, and the
 * width of each prior. `shared` says that the shifts were fitted together with this very model and its priors.
 */
export function informedUncertainty(
  space: SearchSpace,
  {values, weights}: {readonly values: Values; readonly weights: Float64Array},
  curve: readonly CurvePoint[],
  {sensitivity, fromPriors: shiftsFromPriors, specimens}: Propagation,
  shared: boolean
): Uncertainty {
  const {model, free, priors} = space;
  const {residuals, byParameter, byShift} = jacobianOf(space, values, curve, sensitivity.length);
  const active = activeIn(space, values);
  const own = active.map((i) => byParameter[free.indexOf(i)]);
  const influence = informedInfluence(space, values, active, own, weights);

  const inherited = shiftsFromPriors?.[0].length ?? 0;
  const first = shared ? 0 : inherited;
  const placedAt = (entries: ArrayLike<number>, offset: number): Float64Array => {
    const row = new Float64Array(first + priors.length);
    row.set(entries, offset);
    return row;
  };
  const ofShifts = sensitivity.map((_, i) => placedAt(shiftsFromPriors?.[i] ?? [], 0));
  const ofParameters = influence.fromPriors.map((entries) => placedAt(entries, first));
  influence.rows.forEach((row, j) => {
    for (const [i, pull] of byShift.map((column) => dot(row, column)).entries()) {
      addScaled(row, sensitivity[i], -pull);
      addScaled(ofParameters[j], ofShifts[i], -pull);
    }
  });
  const [rows, priorRows] = [
    [...influence.rows, ...sensitivity],
    [...ofParameters, ...ofShifts]
  ];

  const columns = [...own, ...byShift];
  const isotherms = isothermOfEach(curve);
  const usedWith = (correlations: readonly number[]): number[] =>
    correlations.map((correlation, part) =>
      sum(rows, (row, i) => dot(correlate(row, part, isotherms, correlation), columns[i]))
    );
  // A fit absorbs more of the noise when the noise is smooth.
  const {correlations} = noiseOf(model, residuals, curve, usedWith([0, 0]));
  const {deviations, freedoms} = noiseOf(model, residuals, curve, usedWith(correlations));
  // The noise is only estimated and so takes Student's quantile, where the priors take the normal one.
  const widening = freedoms.map((freedom) => studentQuantile(freedom) / NORMAL_QUANTILE);
  const widened = deviations.map((deviation, i) => deviation * (widening[i % 2] ?? 0));
  const scaled = rows.map((row) => product(row, widened));
  const spread = scaled.map((row) => {
    const correlated = correlate(row, 0, isotherms, correlations[0]);
    addScaled(correlated, correlate(row, 1, isotherms, correlations[1]), 1);
    return correlated;
  });
  const ofPriors = (i: number, j: number): number => dot(priorRows[i], priorRows[j]);
  const places = [...values.map((_, i) => active.indexOf(i)), ...byShift.map((_, i) => active.length + i)];
  const lower = rows.map((_, i) => spread.slice(0, i + 1).map((row, j) => dot(scaled[i], row) + ofPriors(i, j)));
  const ofOneTest = places.map((i) => places.map((j) => (i < 0 || j < 0 ? 0 : lower[Math.max(i, j)][Math.min(i, j)])));
  const covariance = withSpecimens(
    ofOneTest,
    places.map((i) => rows[i]),
    specimens,
    NORMAL_QUANTILE
  );
  const judged = model.parameters.map((parameter, i): {basis: Basis; ends: Interval | null} => {
    const {name, widest, idle} = parameter;
    if (places[i] < 0) return {basis: free.includes(i) ? "assumed" : "fixed", ends: null};
    const [variance, prior] = [covariance[i][i], priors.find((each) => each.name === name)];
    const ends =
      idle && prior && !clearlySeen(covariance, i)
        ? oneSidedInterval(toCoordinate(parameter, values[i]), variance, prior, idle === "lower" ? 1 : -1)
        : null;
    const halfWidth = ends ? (ends[1] - ends[0]) / 2 : NORMAL_QUANTILE * Math.sqrt(variance);
    const fromPriors = ofPriors(places[i], places[i]) / ofOneTest[i][i];
    return {basis: basisOf({halfWidth, fromPriors, widest, prior}), ends};
  });
  return {
    covariance,
    quantile: NORMAL_QUANTILE,
    redundant: values.map(() => false),
    basis: judged.map(({basis}) => basis),
    ends: judged.map(({ends}) => ends)
  };
}
