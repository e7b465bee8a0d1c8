import type {ShiftEstimate} from "../laws/shift-at.js";
import {modelNamed} from "../models/index.js";
import {fromCoordinate, liftedValues, type Model, toCoordinate, type Values} from "../models/model.js";
import type {Interval} from "../numerics.js";
import {clamp, propagate} from "../numerics.js";
import {NORMAL_QUANTILE} from "../priors/prior.js";
import type {Basis} from "../priors/typical.js";
import type {SolvedFit} from "./fit-model.js";

/** A fitted model at the reference temperature. */
export interface Fit {
  readonly model: string;
  readonly parameters: Readonly<Record<string, number>>;
  /** Σ Δlog ω · |1 − model / measured|² along the master curve. */
  readonly residual: number;
  /** √ mean |1 − model / measured|². */
  readonly rmsError: number;
  readonly minimised: SolvedFit["minimised"];
  /** What each parameter rests on. */
  readonly basis: Readonly<Record<string, Basis>>;
  /** The ranges of the priors that it was fitted with, by parameter. */
  readonly typical: Readonly<Record<string, Interval>>;
  /** The parameters that the data does not pin down: those whose basis is `assumed`. */
  readonly undetermined: readonly string[];
  /** 95 %; absent for an undetermined or fixed parameter. */
  readonly intervals: Readonly<Record<string, Interval>>;
  readonly fixed: readonly string[];
  /** The parameters that rest on a bound, and which. */
  readonly atBound: Readonly<Record<string, "lower" | "upper">>;
}

/** The derivatives of the slid coordinates by the coordinates, then by log aT. A slide is linear in each, so a unit step is exact. */
function slideJacobian(model: Model, values: Values, logShift: number): number[][] {
  const lifted = liftedValues(model, values);
  const slid = (from: Values, by: number): number[] =>
    model.slide(from, by).map((value, i) => toCoordinate(model.parameters[i], value));
  const here = slid(lifted, logShift);
  const stepped = model.parameters.map((parameter, j) =>
    slid(lifted.with(j, fromCoordinate(parameter, toCoordinate(parameter, lifted[j]) + 1)), logShift)
  );
  stepped.push(slid(lifted, logShift + 1));
  return here.map((coordinate, i) => stepped.map((moved) => moved[i] - coordinate));
}

/** Carries a fit to the temperature whose log aT is `shift`, together with that shift's uncertainty. */
export function fitAt(solved: SolvedFit, shift: ShiftEstimate): Fit {
  const model = modelNamed(solved.model);
  // A fixed value must come back as it was typed, whatever rounding the shift law leaves at its own zero.
  const values = Math.abs(shift.value) < 1e-9 ? solved.values : model.slide(solved.values, shift.value);
  const jacobian = slideJacobian(model, solved.values, shift.value);
  const byShift = jacobian.map((row) => row.at(-1)!);
  const rows = jacobian.map((row, i) => [...row.slice(0, -1), ...shift.shares.map((share) => share * byShift[i])]);
  const variances = rows.map((row, i) => propagate([row], solved.covariance)[0][0] + byShift[i] ** 2 * shift.variance);
  const intervals: Record<string, Interval> = {};
  const atBound: Record<string, "lower" | "upper"> = {};
  const basis: Record<string, Basis> = {};
  model.parameters.forEach((parameter, i) => {
    const {name, lower, upper} = parameter;
    basis[name] = "fixed";
    if (solved.fixed.includes(name)) return;
    const half = NORMAL_QUANTILE * Math.sqrt(Math.abs(variances[i]));
    const centre = toCoordinate(parameter, values[i]);
    const [low, high] = (solved.ends[i] ?? [centre - half, centre + half]).map((end) =>
      clamp(fromCoordinate(parameter, end), lower, upper)
    );
    const bound = solved.bounds[i];
    if (bound) atBound[name] = bound;
    basis[name] = bound ? "assumed" : solved.basis[i];
    if (basis[name] !== "assumed") intervals[name] = [low, high];
  });
  const {residual, rmsError, minimised, fixed, typical} = solved;
  const parameters = Object.fromEntries(model.parameters.map(({name}, i) => [name, values[i]]));
  return {
    model: model.name,
    parameters,
    residual,
    rmsError,
    minimised,
    basis,
    typical,
    undetermined: Object.keys(basis).filter((name) => basis[name] === "assumed"),
    intervals,
    fixed,
    atBound
  };
}
