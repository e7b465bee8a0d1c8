import {liftedValues, type Values} from "../models/model.js";
import {addScaled, invertGram, product} from "../numerics.js";
import {coordinateOf} from "../priors/model-priors.js";
import {penaltyAt, TAIL_FACTOR} from "../priors/prior.js";
import type {CurvePoint} from "./curve.js";
import {relativeErrors} from "./residuals.js";
import {boundsReached, type SearchSpace} from "./search-space.js";

/** Each array has two entries per point, for modulus and for phase, in the order of the analysed points. */
export interface Jacobian {
  readonly residuals: Float64Array;
  /** By each free parameter's coordinate. */
  readonly byParameter: Float64Array[];
  /** By each isotherm's log aT. */
  readonly byShift: Float64Array[];
}

export function jacobianOf(
  {model, free}: SearchSpace,
  values: Values,
  curve: readonly CurvePoint[],
  isotherms: number
): Jacobian {
  const column = (): Float64Array => new Float64Array(2 * curve.length);
  const jacobian = {
    residuals: column(),
    byParameter: free.map(column),
    byShift: Array.from({length: isotherms}, column)
  };
  const errorsAt = relativeErrors(model, liftedValues(model, values));
  for (const point of curve) {
    const errors = errorsAt(point, 0);
    for (let part = 0; part < 2; part++) {
      const row = 2 * point.index + part;
      jacobian.residuals[row] = errors[part];
      jacobian.byShift[point.isotherm][row] = errors[2 + part] * Math.LN10;
      for (let i = 0; i < free.length; i++) jacobian.byParameter[i][row] = errors[4 + 2 * free[i] + part];
    }
  }
  return jacobian;
}

/** How the unknowns of a fit move: with each measured number, and with a standard error in each prior. */
interface Influence {
  /** Those of (JᵀWJ)⁻¹JᵀW. */
  readonly rows: Float64Array[];
  readonly fromPriors: Float64Array[];
  /** The unknowns whose effect the others can mimic exactly. */
  readonly redundant: boolean[];
}

/** The places of the free parameters. With priors, an element that the fit has left out is taken not to be there. */
export function activeIn(space: SearchSpace, values: Values): number[] {
  const bounds = space.priors.length > 0 ? boundsReached(space, values) : [];
  return space.free.filter((i) => !bounds[i] || bounds[i] !== space.model.parameters[i].idle);
}

/** `columns` are the derivatives of the residuals by the `active` parameters, then by any further unknowns. */
export function influenceOf(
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
  const {inverse, redundant} = invertGram(extended);
  const solved = inverse.map((shares) => {
    const row = new Float64Array(roots.length + priors.length);
    for (let j = 0; j < shares.length; j++) addScaled(row, extended[j], shares[j]);
    return row;
  });
  return {
    rows: solved.map((row) => product(roots, row)),
    fromPriors: solved.map((row) => row.slice(roots.length).map((entry) => entry * TAIL_FACTOR)),
    redundant
  };
}
