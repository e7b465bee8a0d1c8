import {addResidual, leastSquares} from "../fit/least-squares.js";
import {dot, rootMeanSquare} from "../numerics.js";
import {type Knowledge, rangesOf} from "../priors/knowledge.js";
import {penaltyAt, priorOver} from "../priors/prior.js";
import type {Shift, ShiftLaw} from "./law.js";

/** °C: the reference temperature at which the constants' typical ranges are given. */
export const TYPICAL_REFERENCE = 20;

/** Decades by which a sound test's shifts usually miss any law, and how many degrees of freedom that belief is worth. */
const USUAL_MISFIT = {decades: 0.05, freedom: 2};
/** Decades. No measured shifts follow a law this closely: those that do were computed, and should give it back. */
const COMPUTED_MISFIT = 1e-4;
const EFFORT = {tolerance: 1e-10, steps: 60};

/** The standard deviation of the shifts about a law, which sets how much they count against its priors. */
export function misfitScale(residuals: readonly number[], constants: number): number {
  const freedom = Math.max(0, residuals.length - 1 - constants);
  const squares = freedom > 0 ? dot(residuals, residuals) : 0;
  const {decades, freedom: usual} = USUAL_MISFIT;
  if (freedom >= usual && squares < freedom * COMPUTED_MISFIT ** 2) return COMPUTED_MISFIT;
  return Math.sqrt((usual * decades ** 2 + squares) / (usual + freedom));
}

/** A constant as its prior sees it: its logarithm, where its scale is `log`. */
export function lawCoordinates({constants}: ShiftLaw, values: readonly number[]): number[] {
  return values.map((value, i) => (constants[i].scale === "log" ? Math.log(value) : value));
}

function mostProbable(law: ShiftLaw, plain: ShiftLaw, shifts: readonly Shift[], tref: number): number[] {
  const alone = plain.fit(shifts, tref);
  const misses = shifts.map(({temperature, logShift}) => logShift - law.value(alone, tref, temperature));
  // Too few shifts fit any value of a constant that has a prior, so that one starts from its centre.
  const centres = shifts.length > law.constants.length ? [] : law.priors!;
  const start = lawCoordinates(law, centres.length > 0 ? alone : law.convert(alone, tref, TYPICAL_REFERENCE));
  for (const {place, centre} of centres) start[place] = centre;
  // Shifts that no material of the class could have, such as rising ones, are left to speak for themselves.
  if (!start.every(Number.isFinite) || !Number.isFinite(rootMeanSquare(misses))) return alone;
  const size = start.length;
  const isLog = law.constants.map(({scale}) => scale === "log");
  const valuesAt = (x: readonly number[]): number[] => x.map((each, i) => (isLog[i] ? Math.exp(each) : each));
  const weight = misfitScale(misses, size) ** -2;
  const accumulate = (x: readonly number[], gradient: Float64Array, gram: Float64Array): number => {
    const values = valuesAt(x);
    const [zero, zeroSlopes] = [
      law.value(values, TYPICAL_REFERENCE, tref),
      law.gradient(values, TYPICAL_REFERENCE, tref)
    ];
    let cost = 0;
    for (const {temperature, logShift} of shifts) {
      const residual = law.value(values, TYPICAL_REFERENCE, temperature) - zero - logShift;
      const slopes = law
        .gradient(values, TYPICAL_REFERENCE, temperature)
        .map((slope, i) => (slope - zeroSlopes[i]) * (isLog[i] ? values[i] : 1));
      cost += addResidual(gradient, gram, residual, slopes, weight);
    }
    for (const {place, ...prior} of law.priors!) {
      const penalty = penaltyAt(prior, x[place]);
      cost += penalty.cost;
      addResidual(
        gradient,
        gram,
        x[place] - prior.centre,
        x.map((_, i) => Number(i === place)),
        penalty.weight
      );
    }
    return cost;
  };
  const [lower, upper] = [-1, 1].map((sign) => start.map(() => sign * Number.MAX_VALUE));
  return law.convert(valuesAt(leastSquares({lower, upper, accumulate}, start, EFFORT).x), TYPICAL_REFERENCE, tref);
}

/** The law with a fit that weighs the shifts against the typical ranges of its constants. Without any, the law itself. */
export function informedLaw(plain: ShiftLaw, knowledge: Knowledge | null): ShiftLaw {
  const ranges = rangesOf(knowledge, plain.name, plain.constants);
  const priors = plain.constants.flatMap(({name, scale}, place) =>
    ranges[name] ? [{place, range: ranges[name], ...priorOver(ranges[name], scale)}] : []
  );
  if (priors.length === 0) return plain;
  const law: ShiftLaw = {...plain, priors, fit: (shifts, tref) => mostProbable(law, plain, shifts, tref)};
  return law;
}
