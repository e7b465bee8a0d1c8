import type {Model, Values} from "../models/model.js";
import type {Interval} from "../numerics.js";
import {type CurvePoint, spacingWeighted} from "./curve.js";
import {informedSearch} from "./informed-search.js";
import {informedUncertainty} from "./informed-uncertainty.js";
import {costOf, observationCount} from "./residuals.js";
import {search} from "./search.js";
import {boundsReached, type SearchSpace} from "./search-space.js";
import {type Propagation, type Uncertainty, uncertaintyOf} from "./uncertainty.js";

/** A model on a master curve, before it is carried to the reference temperature. */
export interface SolvedFit extends Uncertainty {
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

/** What a joint fit of the shifts has already found for this model. */
export interface JointFit {
  readonly values: number[];
  /** Set where the fit had priors. */
  readonly weights?: Float64Array;
}

interface Found extends Uncertainty {
  readonly values: Values;
  readonly minimised: SolvedFit["minimised"];
}

interface Starting {
  readonly joint?: JointFit;
  readonly hints?: readonly Values[];
}

function plainFit(
  space: SearchSpace,
  curve: readonly CurvePoint[],
  propagation: Propagation,
  {joint, hints}: Starting
): Found | null {
  const weighted = joint ? curve : spacingWeighted(curve);
  const values = joint?.values ?? search(space, weighted, hints);
  const minimised = joint ? "rmsError" : "residual";
  return values && {values, minimised, ...uncertaintyOf(space, values, weighted, propagation)};
}

function informedFit(
  space: SearchSpace,
  curve: readonly CurvePoint[],
  propagation: Propagation,
  {joint, hints}: Starting
): Found | null {
  const fit = joint?.weights ? {...joint, weights: joint.weights} : informedSearch(space, curve, undefined, hints);
  if (!fit) return null;
  const uncertainty = informedUncertainty(space, fit, curve, propagation, joint !== undefined);
  return {values: fit.values, minimised: "posterior", ...uncertainty};
}

/** Fits on given shifts, or takes the values of a joint fit. Null where the fixed values break the model's constraint. */
export function solveFit(
  space: SearchSpace,
  curve: readonly CurvePoint[],
  propagation: Propagation,
  starting: Starting
): SolvedFit | null {
  const {model, free, priors} = space;
  const found = (priors.length > 0 ? informedFit : plainFit)(space, curve, propagation, starting);
  if (!found) return null;
  return {
    model: model.name,
    ...found,
    fixed: model.parameters.filter((_, i) => !free.includes(i)).map(({name}) => name),
    bounds: boundsReached(space, found.values),
    typical: Object.fromEntries(priors.map(({name, range}) => [name, range])),
    residual: costOf(model, found.values, spacingWeighted(curve)),
    rmsError: Math.sqrt(costOf(model, found.values, curve) / curve.length)
  };
}
