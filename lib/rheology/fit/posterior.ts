import {sum} from "d3";
import {toCoordinate, type Values} from "../models/model.js";
import type {Interval} from "../numerics.js";
import {addScaled, dot, product, studentQuantile} from "../numerics.js";
import {basisOf, NORMAL_QUANTILE} from "../priors/prior.js";
import type {Basis} from "../priors/typical.js";
import type {Shifting} from "../shifts/chain-shifts.js";
import {type CurvePoint, modulusRange} from "./curve.js";
import {activeIn, influenceOf, jacobianOf} from "./influence.js";
import {noiseOf} from "./noise.js";
import {oneSidedInterval} from "./one-sided.js";
import type {SearchSpace} from "./search-space.js";
import {correlate, isothermOfEach} from "./streaks.js";

/** What is known of a model's parameters after the test, about the best fit. */
export interface Posterior {
  /**
   * Of the coordinates of all the model's parameters, followed by the isotherms' log aT. It is widened for the doubt
   * about the noise, so that the normal quantile gives a 95 % interval.
   */
  readonly covariance: readonly (readonly number[])[];
  /** What each parameter rests on. */
  readonly basis: readonly Basis[];
  /** The ends of a parameter's interval, as coordinates, where they do not lie evenly about its value. */
  readonly ends: readonly (Interval | null)[];
}

/** What a fit's uncertainty takes over from the steps before it. */
export interface Propagation extends Pick<Shifting, "sensitivity"> {
  /** Where the shifts were fitted with priors: how each log aT moves with a standard error in each of those. */
  readonly fromPriors?: readonly Float64Array[];
  /** For a group: how each specimen departs from the mean, as `specimenDepartures` gives it. */
  readonly specimens: readonly Float64Array[];
}

/** Data that stays under this share of the glassy modulus has not measured it. */
const FAR_BELOW_GLASS = 0.2;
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

/**
 * Carries two kinds of doubt through the shifts and the fit, to first order: the noise of each measurement, and the
 * width of each prior. `shared` says that the shifts were fitted together with this very model and its priors.
 */
export function posteriorOf(
  space: SearchSpace,
  {values, weights}: {readonly values: Values; readonly weights: Float64Array},
  curve: readonly CurvePoint[],
  {sensitivity, fromPriors: shiftsFromPriors, specimens}: Propagation,
  shared: boolean
): Posterior {
  const {model, free, priors} = space;
  const {residuals, byParameter, byShift} = jacobianOf(space, values, curve, sensitivity.length);
  const active = activeIn(space, values);
  const own = active.map((i) => byParameter[free.indexOf(i)]);
  const influence = influenceOf(space, values, active, own, weights);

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
  const {correlations} = noiseOf(model, residuals, curve, usedWith([0, 0]), priors.length > 0);
  const {deviations, freedoms} = noiseOf(model, residuals, curve, usedWith(correlations), priors.length > 0);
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
  const moves = places.map((i) =>
    specimens.map((departures) => (i < 0 ? 0 : dot(rows[i], departures) / NORMAL_QUANTILE))
  );
  const covariance = ofOneTest.map((entries, i) => entries.map((entry, j) => entry + dot(moves[i], moves[j])));
  const judged = model.parameters.map((parameter, i): {basis: Basis; ends: Interval | null} => {
    const {name, widest, idle} = parameter;
    if (places[i] < 0) return {basis: free.includes(i) ? "assumed" : "fixed", ends: null};
    const [variance, prior] = [covariance[i][i], priors.find((each) => each.name === name)];
    const ends =
      idle && prior && !clearlySeen(covariance, i)
        ? oneSidedInterval(toCoordinate(parameter, values[i]), variance, prior, idle === "lower" ? 1 : -1)
        : null;
    const halfWidth = ends ? (ends[1] - ends[0]) / 2 : NORMAL_QUANTILE * Math.sqrt(variance);
    const basis = basisOf({halfWidth, fromPriors: ofPriors(places[i], places[i]) / ofOneTest[i][i], widest, prior});
    // So far above the data, it is the model's shape that puts the plateau there, and what is typical is the better guide.
    if (name === "glassy" && prior && modulusRange(curve)[1] < FAR_BELOW_GLASS * values[i]) {
      const [here, reach] = [
        toCoordinate(parameter, values[i]),
        [-1, 1].map((sign) => prior.centre + sign * prior.halfWidth)
      ];
      return {
        basis: basis === "assumed" ? basis : "informed",
        ends: basis === "measured" ? [Math.min(here - halfWidth, reach[0]), Math.max(here + halfWidth, reach[1])] : null
      };
    }
    const isUnknown = influence.redundant[places[i]] || (priors.length === 0 && basis !== "measured");
    return {basis: isUnknown ? "assumed" : basis, ends};
  });
  return {
    covariance,
    basis: judged.map(({basis}) => basis),
    ends: judged.map(({ends}) => ends)
  };
}
