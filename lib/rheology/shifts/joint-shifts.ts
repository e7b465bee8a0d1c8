import {sum} from "d3";
import {masterCurve, withWeights} from "../fit/curve.js";
import {activeIn, influenceOf, jacobianOf} from "../fit/influence.js";
import type {Propagation} from "../fit/posterior.js";
import {costOf} from "../fit/residuals.js";
import {type Found, search} from "../fit/search.js";
import type {SearchSpace} from "../fit/search-space.js";
import type {Point} from "../series.js";
import type {Shifting} from "./chain-shifts.js";

export interface JointShifting extends Shifting, Pick<Found, "values" | "weights">, Pick<Propagation, "fromPriors"> {
  readonly model: string;
  readonly rmsError: number;
  /** The same with the fit's own weights. With priors, a poor point or isotherm counts for little in those. */
  readonly weightedError: number;
}

/** Fits one shift per isotherm together with the model. `guesses` are shifts to start from, the best first. */
export function jointShifts(
  points: readonly Point[],
  anchor: number,
  space: SearchSpace,
  [guess, ...guesses]: readonly (readonly number[])[]
): JointShifting | null {
  const others = guesses.map((other) => other.map((logShift, i) => logShift - guess[i]));
  const found = search(space, masterCurve(points, guess), {shifts: {count: guess.length, anchor, others}});
  if (!found) return null;
  const {values, corrections, weights} = found;
  const logShifts = guess.map((logShift, i) => logShift + corrections[i]);
  const curve = masterCurve(points, logShifts);
  const {byParameter, byShift} = jacobianOf(space, values, curve, guess.length);
  const active = activeIn(space, values);
  const columns = [...active.map((i) => byParameter[space.free.indexOf(i)]), ...byShift.toSpliced(anchor, 1)];
  const {rows, fromPriors} = influenceOf(space, values, active, columns, weights);
  const ofShifts = (list: Float64Array[]): Float64Array[] =>
    list.slice(active.length).toSpliced(anchor, 0, new Float64Array(list[0].length));
  const weighted = withWeights(curve, weights);
  return {
    model: space.model.name,
    logShifts,
    values,
    weights,
    rmsError: Math.sqrt(costOf(space.model, values, curve) / points.length),
    weightedError: Math.sqrt(costOf(space.model, values, weighted) / sum(weights)),
    sensitivity: ofShifts(rows),
    fromPriors: ofShifts(fromPriors),
    notes: []
  };
}
