import type {Model, Values} from "../models/model.js";
import type {Interval} from "../numerics.js";
import {type CurvePoint, spacingWeighted} from "./curve.js";
import {type Posterior, type Propagation, posteriorOf} from "./posterior.js";
import {costOf, observationCount} from "./residuals.js";
import {type Found, search} from "./search.js";
import {boundsReached, type SearchSpace} from "./search-space.js";

/** A model on a master curve, before it is carried to the reference temperature. */
export interface SolvedFit extends Posterior {
  readonly model: string;
  readonly values: Values;
  readonly fixed: readonly string[];
  readonly bounds: readonly ("lower" | "upper" | null)[];
  /** The ranges of its priors, by parameter. */
  readonly typical: Readonly<Record<string, Interval>>;
  /** Which of the two error figures the fit minimised, or `posterior` where it weighed the data against priors. */
  readonly minimised: "residual" | "rmsError" | "posterior";
  readonly residual: number;
  readonly rmsError: number;
}

/** How many measured numbers a fit needs: one per shift, and half as many again as it has parameters. */
export function numbersNeeded(parameters: number, isotherms: number): number {
  return Math.ceil(1.5 * parameters) + isotherms - 1;
}

/** How many measured numbers the model is compared with, counting repeats of a point once. */
export function distinctObservations(model: Model, curve: readonly CurvePoint[]): number {
  const distinct = curve.filter(
    ({lnOmega, isotherm}, i) => i === 0 || lnOmega !== curve[i - 1].lnOmega || isotherm !== curve[i - 1].isotherm
  );
  return observationCount(model, distinct);
}

export function enoughPoints(
  model: Model,
  curve: readonly CurvePoint[],
  isotherms: number,
  free = model.parameters.length
): boolean {
  return distinctObservations(model, curve) >= numbersNeeded(free, isotherms);
}

/** Everything that a fit depends on. The model, its fixed values and its priors are in `space`. */
export interface Problem extends Propagation {
  readonly space: SearchSpace;
  readonly curve: readonly CurvePoint[];
  /** What the fit that gave the shifts has already found, if it was of this very problem. */
  readonly joint?: Pick<Found, "values" | "weights">;
  /** Values to start from. */
  readonly hints?: readonly Values[];
}

/** The best fit and its posterior. Null where the fixed values break the model's constraint. */
export function estimate({space, curve, joint, hints, ...propagation}: Problem): SolvedFit | null {
  const {model, free, priors} = space;
  const found = joint ?? search(space, priors.length > 0 ? curve : spacingWeighted(curve), {hints});
  if (!found) return null;
  return {
    model: model.name,
    values: found.values,
    minimised: priors.length > 0 ? "posterior" : joint ? "rmsError" : "residual",
    ...posteriorOf(space, found, curve, propagation, joint !== undefined),
    fixed: model.parameters.filter((_, i) => !free.includes(i)).map(({name}) => name),
    bounds: boundsReached(space, found.values),
    typical: Object.fromEntries(priors.map(({name, range}) => [name, range])),
    residual: costOf(model, found.values, spacingWeighted(curve)),
    rmsError: Math.sqrt(costOf(model, found.values, curve) / curve.length)
  };
}
