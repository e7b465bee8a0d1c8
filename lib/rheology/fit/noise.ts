// Arrays of residuals and deviations have two entries a point: for the modulus (relative), then the phase (radians).
import {sum} from "d3";
import {RADIANS_PER_DEGREE} from "../complex.js";
import type {Model, Values} from "../models/model.js";
import {median, smallSampleFactor} from "../numerics.js";
import type {CurvePoint} from "./curve.js";
import {relativeErrors} from "./residuals.js";
import {correlatedFreedom, isothermOfEach, jointScatter, noiseCorrelation, redundancyOf, scatterOf} from "./streaks.js";

/** How the measurements scatter about a fit. */
export interface Noise {
  /** The standard deviation of each measured number, and 0 for one that the model is not compared with. */
  readonly deviations: Float64Array;
  /** Between neighbouring frequencies, for the modulus and for the phase. */
  readonly correlations: readonly number[];
  /** The degrees of freedom with which the deviations of the modulus, and of the phase, are known. */
  readonly freedoms: readonly number[];
}

/** No instrument is taken to be better than this, however closely a fit follows it. */
const LEAST_DEVIATION = [0.003, 0.1 * RADIANS_PER_DEGREE];
/** Degrees of freedom. */
const FEW_RESIDUALS = 15;
/** A few points cannot tell the modulus's scatter from the phase's, so each borrows this many from their joint scatter. */
const BORROWED = 2;
/** A point counts as poor from this many standard deviations. */
const POOR_POINT = 3;
/** An isotherm counts as poor when the logarithm of its mean square is this many standard errors above the others'. */
const POOR_ISOTHERM = 2;
const ROUNDS = 3;
/** Keeps ratios finite on exact data. */
const TINY_SQUARE = 1e-8;

/** The first fit knows no noise yet, and takes this much in modulus and phase alike, on this many points. */
export const FIRST_GUESS = {deviation: 0.02, points: 40};

/**
 * The weights to begin with. The relative error of a modulus that is far too low has no bound, and would drag its whole
 * isotherm away. So a point that lies below the median of its neighbours has its error taken relative to that median.
 */
export function firstWeights(curve: readonly CurvePoint[]): Float64Array {
  const usual = Math.min(1, FIRST_GUESS.points / curve.length) / FIRST_GUESS.deviation ** 2;
  const weights = new Float64Array(curve.length);
  const moduli = curve.map(({modulus}) => modulus);
  curve.forEach(({index, modulus}, i) => {
    const around = median(moduli.slice(Math.max(0, i - 2), i + 3));
    weights[index] = usual * Math.min(1, (modulus / around) ** 2);
  });
  return weights;
}

/** 1 up to the limit that chance allows, then rising smoothly to the ratio itself. `ratio` is a ratio of variances. */
function excessOf(ratio: number, limit: number): number {
  return ratio <= limit ? 1 : Math.min(ratio, (ratio / limit) ** 3);
}

/**
 * Each squared residual's variance as a multiple of the usual one. That is 1 but for a poor point and for the points of
 * a poor isotherm, which then cannot spoil what is known of the others. `kept` is the share of the noise that the fit
 * has left in the residuals.
 */
function varianceInflation(sweeps: readonly number[][], kept: number, correlation: number): number[][] {
  const count = sum(sweeps, (sweep) => sweep.length);
  const pointLimit = POOR_POINT ** 2 * smallSampleFactor(count * kept);
  const medians = sweeps.map(median);
  const multiples = sweeps.map((sweep) => sweep.map(() => 1));
  for (let round = 0, changed = true; changed && round < ROUNDS; round++) {
    const totals = sweeps.map((sweep, i) => sweep.reduce((total, square, j) => total + square / multiples[i][j], 0));
    const total = sum(totals);
    changed = false;
    sweeps.forEach((sweep, i) => {
      const others = count - sweep.length;
      let ofIsotherm = 1;
      if (sweep.length > 0 && others >= sweep.length) {
        const elsewhere = (total - totals[i]) / others;
        // One wild point must not condemn its whole isotherm, so each square counts only up to a limit.
        const cap = pointLimit * Math.max(elsewhere, medians[i]);
        const capped = sweep.reduce((sofar, square) => sofar + Math.min(square, cap), 0) / sweep.length;
        // Squares are correlated by the square of the correlation.
        const chance = Math.sqrt(
          2 * redundancyOf(sweep.length, correlation ** 2) * (1 / sweep.length + 1 / (others * kept))
        );
        // A fit that gives up this isotherm spends all its freedom on the others, whose residuals then understate the
        // noise. Without this allowance a test of nine points would give it up further with every round.
        const keptElsewhere = freedomOf(others, (1 - kept) * count) / others;
        ofIsotherm = excessOf((keptElsewhere * capped) / elsewhere, Math.exp(POOR_ISOTHERM * chance));
      }
      for (let j = 0; j < sweep.length; j++) {
        const usualWithout = (total - sweep[j] / multiples[i][j]) / (count - 1);
        const multiple = ofIsotherm * excessOf(sweep[j] / ofIsotherm / usualWithout, pointLimit);
        changed ||= multiple !== multiples[i][j];
        multiples[i][j] = multiple;
      }
    });
  }
  return multiples;
}

/** The places of each isotherm's points, by rising frequency. */
function sweepsOf(curve: readonly CurvePoint[], counts: (point: CurvePoint) => boolean = () => true): number[][] {
  const sweeps: number[][] = [];
  for (const point of curve) {
    sweeps[point.isotherm] ??= [];
    if (counts(point)) sweeps[point.isotherm].push(point.index);
  }
  return sweeps;
}

/**
 * Decades. A streak in the residuals that is longer than this is the model's misfit rather than noise, and what it
 * does to the fit is plain to see in them.
 */
const LONGEST_STREAK = 1;

/** The correlation between neighbouring frequencies that the longest streaks would give. */
function strongestCorrelation(curve: readonly CurvePoint[], sweeps: readonly number[][]): number {
  const lnOmegas = new Float64Array(curve.length);
  for (const {index, lnOmega} of curve) lnOmegas[index] = lnOmega;
  const span = sum(sweeps, (sweep) => lnOmegas[sweep.at(-1)!] - lnOmegas[sweep[0]]) / Math.LN10;
  const steps = sum(sweeps, (sweep) => Math.max(0, sweep.length - 1));
  return steps > 0 ? Math.exp(-span / steps / LONGEST_STREAK) : 0;
}

/** The residuals' degrees of freedom. The count of what a fit uses up is rough, so a quarter is always left. */
export function freedomOf(count: number, used: number): number {
  return Math.max(count - used, count / 4, 1);
}

export function residualsOf(model: Model, values: Values, curve: readonly CurvePoint[]): Float64Array {
  const errorsAt = relativeErrors(model, values);
  const residuals = new Float64Array(2 * curve.length);
  for (const point of curve) {
    const errors = errorsAt(point, 0);
    residuals[2 * point.index] = errors[0];
    residuals[2 * point.index + 1] = errors[1];
  }
  return residuals;
}

/** The residuals of each point, divided by the root of its multiple. */
function standardised(
  residuals: Float64Array,
  sweeps: readonly number[][],
  multiples: readonly number[][]
): Float64Array {
  const scaled = new Float64Array(residuals.length);
  sweeps.forEach((sweep, i) => {
    sweep.forEach((index, j) => {
      const root = Math.sqrt(multiples[i][j]);
      scaled[2 * index] = residuals[2 * index] / root;
      scaled[2 * index + 1] = residuals[2 * index + 1] / root;
    });
  });
  return scaled;
}

/**
 * Each point's weight in a fit: the inverse of its variance, and less where streaks make neighbours say the same thing.
 * Modulus and phase share it. Weighted apart, a fit would give up whichever of the two an instrument measures worse.
 * `measured` counts the numbers that the model is compared with, and `used` those that the fit uses up.
 */
export function weightsOf(
  residuals: Float64Array,
  curve: readonly CurvePoint[],
  measured: number,
  used: number
): Float64Array {
  const [sweeps, isotherms] = [sweepsOf(curve), isothermOfEach(curve)];
  const [freedom, strongest] = [freedomOf(measured, used), strongestCorrelation(curve, sweeps)];
  const squares = sweeps.map((sweep) =>
    sweep.map((i) => residuals[2 * i] ** 2 + residuals[2 * i + 1] ** 2 + TINY_SQUARE)
  );
  const multiples = varianceInflation(
    squares,
    freedom / measured,
    Math.min(strongest, jointScatter(residuals, isotherms).correlation)
  );
  const usual = jointScatter(standardised(residuals, sweeps, multiples), isotherms);
  const correlation = Math.min(strongest, usual.correlation);
  // A few points may fit closely by chance, but many that do are computed ones, and should come back exactly.
  const least = LEAST_DEVIATION[0] * Math.min(1, (FEW_RESIDUALS / freedom) ** 2);
  const weights = new Float64Array(curve.length);
  sweeps.forEach((sweep, i) => {
    const redundancy = redundancyOf(sweep.length, correlation);
    for (const [j, index] of sweep.entries())
      weights[index] = 1 / (redundancy * Math.max(least ** 2, (multiples[i][j] * usual.squares) / freedom));
  });
  return weights;
}

/**
 * `used` is how many of the moduli, and of the phases, the fit has used up: its residuals lack that much of the noise. A fit
 * that did not learn its weights is swayed by every poor point and long streak, so there those count as noise like any other.
 */
export function noiseOf(
  model: Model,
  residuals: Float64Array,
  curve: readonly CurvePoint[],
  used: readonly number[],
  isLearnt: boolean
): Noise {
  const isotherms = isothermOfEach(curve);
  const parts = [0, 1].flatMap((part) => {
    const sweeps = sweepsOf(curve, ({hasPhase}) => part === 0 || (hasPhase && model.quantity === "complex"));
    const count = sum(sweeps, (sweep) => sweep.length);
    if (count < 2) return [];
    const freedom = freedomOf(count, used[part]);
    const own = sweeps.map((sweep) => sweep.map((index) => residuals[2 * index + part] ** 2 + TINY_SQUARE));
    const strongest = isLearnt ? strongestCorrelation(curve, sweeps) : 1;
    const multiples = !isLearnt
      ? own.map((sweep) => sweep.map(() => 1))
      : varianceInflation(own, freedom / count, Math.min(strongest, scatterOf(residuals, part, isotherms).correlation));
    const {squares, correlation: raw} = scatterOf(standardised(residuals, sweeps, multiples), part, isotherms);
    const [seen, correlation] = [raw, noiseCorrelation(raw, used[part] / count)].map((each) =>
      Math.min(strongest, each)
    );
    return [{part, sweeps, multiples, freedom, squares, seen, correlation}];
  });
  const joint = sum(parts, ({squares}) => squares) / sum(parts, ({freedom}) => freedom);
  const deviations = new Float64Array(residuals.length);
  for (const {part, sweeps, multiples, freedom, squares} of parts) {
    const borrowed = isLearnt ? BORROWED / (freedom + BORROWED) : 0;
    const usual = (squares / freedom) ** (1 - borrowed) * joint ** borrowed;
    sweeps.forEach((sweep, i) => {
      for (const [j, index] of sweep.entries())
        deviations[2 * index + part] = Math.max(
          isLearnt ? LEAST_DEVIATION[part] : 0,
          Math.sqrt(usual * multiples[i][j])
        );
    });
  }
  const freedoms = parts.map(({freedom, seen}) => correlatedFreedom(freedom, seen));
  return {
    deviations,
    correlations: [0, 1].map((part) => parts[part]?.correlation ?? 0),
    freedoms: freedoms.map((own) => Math.max(2, isLearnt ? own + BORROWED / 2 : Math.min(...freedoms)))
  };
}
