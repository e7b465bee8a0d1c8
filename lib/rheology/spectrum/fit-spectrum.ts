import {extent, max, median, min, sum} from "d3";
import {freedomOf} from "../fit/noise.js";
import {jointScatter} from "../fit/streaks.js";
import {blendAt, blended} from "../interpolation.js";
import {addScaled, clamp, dot, evenlySpaced, roundedUp} from "../numerics.js";
import {TESTS} from "../test.js";
import {nonNegativeLeastSquares} from "./non-negative.js";
import {eachResidual, type NormalEquations, normalEquations, type SpectrumProblem} from "./normal-equations.js";
import type {Observations} from "./observations.js";
import {skylineSolver} from "./skyline.js";

/** A spectrum fitted together with the shifts. */
export interface SpectrumFit {
  readonly problem: SpectrumProblem;
  /** The unknowns, in the problem's order. */
  readonly x: Float64Array;
  readonly equations: NormalEquations;
  /** Two for each point: ln of fitted over measured, and the same difference in phase. */
  readonly residuals: Float64Array;
}

export interface SpectrumPlan {
  /** The isotherm whose shift is held, or "all". */
  readonly held: number | "all";
  readonly vertical?: SpectrumProblem["vertical"];
}

/** Decades by which the times reach beyond the data. A term further out acts as a plain spring or dashpot. */
const MARGIN = 2;
/** The times lie as close as this count allows, within these bounds in decades. At 0.7 the ripple is under 1 %. */
const [USUAL_TERMS, CLOSEST, FURTHEST] = [60, 0.125, 0.7];
/** No instrument is better, and exact data would otherwise leave the spectrum free to oscillate. */
const LEAST_NOISE = 3e-4;
const FIRST_NOISE = 0.05;
const SUSPECT_NOISE = 0.02;
const STRONGEST_CORRELATION = 0.9;
const MOST_ROUNDS = 5;

/**
 * Fits a relaxation spectrum (for creep, a retardation spectrum) and the shifts together, from `logShifts`. The heights
 * are fitted as logarithms, which keeps them positive. Each round smooths less, as it learns how small the noise is.
 */
export function fitSpectrum(data: Observations, logShifts: readonly number[], plan: SpectrumPlan): SpectrumFit {
  const {held, vertical = data.temperatures.map(() => [])} = plan;
  const lnModuli = data.values.map(({lnModulus}) => lnModulus);
  // The constant is the static modulus, which is below the softest reading, or else the glassy compliance.
  const lnConstant = (TESTS[data.test].power < 0 ? -max(lnModuli)! : min(lnModuli)!) - 1;
  const times = timesFor(data, logShifts);
  const problem = {data, times, held, vertical, lnConstant, noise: FIRST_NOISE, strayLimit: 10 * FIRST_NOISE};
  const start = [...logShifts, ...firstHeights(data, logShifts, times), lnConstant, ...vertical[0].map(() => 0)];
  const smooth = refine(descend(problem, Float64Array.from(start)));
  if (smooth.problem.noise < SUSPECT_NOISE) return smooth;
  // Smoothing misfits a sharp spectrum, and that misfit passes for noise, which calls for more smoothing still.
  const lines = linesAbout(smooth);
  const sharp = lines && descend({...smooth.problem, noise: SUSPECT_NOISE / 5}, lines);
  if (!sharp || !isFarCloser(sharp.residuals, smooth)) return smooth;
  // Further rounds could only start that spiral again.
  return {...sharp, problem: {...sharp.problem, ...noiseAbout(sharp)}};
}

/** Lines always follow noise a little better than a smooth spectrum does, so they must leave under this share of the squares. */
const FAR_CLOSER = 0.3;
/** What is left of a height that the lines have no use for. Its logarithm must exist. */
const UNUSED_SHARE = 1e-4;

function isFarCloser(residuals: Float64Array, than: SpectrumFit): boolean {
  return dot(residuals, residuals) < FAR_CLOSER * dot(than.residuals, than.residuals);
}

/**
 * The unknowns with the heights that fit best when nothing smooths them, which are a few lines. A response is linear in
 * the heights, so that is a matter of non-negative least squares. Null where they would do little better.
 */
function linesAbout(smooth: SpectrumFit): Float64Array | null {
  const {problem, x, residuals} = smooth;
  const [first, sign] = [problem.data.temperatures.length, TESTS[problem.data.test].power];
  const [target, ...columns] = Array.from({length: problem.times.length + 2}, () => new Float64Array(residuals.length));
  eachResidual(problem, x, (index, part, _residual, _byShift, byRest) => {
    const [size, angle] = [Math.exp(-sign * residuals[2 * index]), -sign * residuals[2 * index + 1]];
    target[2 * index + part] = size * (part ? Math.sin(angle) : Math.cos(angle));
    for (let j = 0; j < columns.length; j++) columns[j][2 * index + part] = sign * byRest[j];
  });
  const shares = nonNegativeLeastSquares(columns, target);
  for (const [j, column] of columns.entries()) addScaled(target, column, -shares[j]);
  if (!isFarCloser(target, smooth)) return null;
  return x.map((value, i) => value + Math.log(Math.max(shares[i - first] ?? 1, UNUSED_SHARE)));
}

/** Fits again with a vertical shift, starting from a fit without one. */
export function refitWithVertical({problem, x}: SpectrumFit, vertical: SpectrumProblem["vertical"]): SpectrumFit {
  return refine(descend({...problem, vertical}, Float64Array.from([...x, ...vertical[0].map(() => 0)])));
}

/** The share of the squared residuals that a vertical shift would take away, to first order. It costs one step of a fit. */
export function gainOfVertical({problem, x, residuals}: SpectrumFit, vertical: SpectrumProblem["vertical"]): number {
  const {matrix, gradient} = normalEquations(
    {...problem, vertical},
    Float64Array.from([...x, ...vertical[0].map(() => 0)])
  );
  return dot(gradient, skylineSolver(matrix)(gradient)) / dot(residuals, residuals);
}

function refine(first: SpectrumFit): SpectrumFit {
  let fit = first;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const {problem, x} = fit;
    const {noise, strayLimit} = noiseAbout(fit);
    const wanted = timesFor(problem.data, x);
    const moved = [0, -1].some((end) => Math.abs(Math.log10(wanted.at(end)! / problem.times.at(end)!)) > MARGIN / 3);
    if (round > 0 && !moved && Math.abs(Math.log(noise / problem.noise)) < 0.3) break;
    const times = moved ? wanted : problem.times;
    fit = descend({...problem, times, noise, strayLimit}, moved ? regridded(fit, times) : x);
  }
  return fit;
}

function timesFor({values}: Observations, logShifts: ArrayLike<number>): number[] {
  const [fastest = 0, slowest = 0] = extent(values, ({omega, isotherm}) => -Math.log10(omega) - logShifts[isotherm]);
  const decades = slowest - fastest + 2 * MARGIN;
  const count = roundedUp(decades / clamp(decades / USUAL_TERMS, CLOSEST, FURTHEST)) + 1;
  return evenlySpaced(fastest - MARGIN, slowest + MARGIN, count).map((power) => 10 ** power);
}

/** The first approximation to a spectrum: at each time, the curve's value times its slope over the decades nearby. */
function firstHeights({values, test}: Observations, logShifts: readonly number[], times: readonly number[]): number[] {
  const curve = values
    .map(({omega, isotherm, lnModulus}) => ({lnTime: -Math.log(omega) - Math.LN10 * logShifts[isotherm], lnModulus}))
    .sort((a, b) => a.lnTime - b.lnTime);
  const lnTimes = curve.map(({lnTime}) => lnTime);
  const valueAt = (lnTime: number): number => blended(blendAt(lnTimes, lnTime), (i) => curve[i].lnModulus);
  const within = (lnTime: number): number => clamp(lnTime, lnTimes[0], lnTimes.at(-1)!);
  return times.map((time) => {
    const here = within(Math.log(time));
    const [from, to] = [within(here - 2), within(here + 2)];
    const slope = clamp((valueAt(from) - valueAt(to)) / (to - from) || 0, 0.01, 0.7);
    const lnValue = valueAt(here) - slope * (Math.log(time) - here);
    return TESTS[test].power * lnValue + Math.log(slope * (1 - slope) * Math.log(times[1] / times[0]));
  });
}

function regridded({problem, x}: SpectrumFit, times: readonly number[]): Float64Array {
  const shifts = problem.data.temperatures.length;
  const old = problem.times.map(Math.log);
  const widening = Math.log(Math.log(times[1] / times[0]) / (old[1] - old[0]));
  const heights = times.map((time) => widening + blended(blendAt(old, Math.log(time)), (j) => x[shifts + j]));
  return Float64Array.from([...x.subarray(0, shifts), ...heights, ...x.subarray(shifts + old.length)]);
}

/** The scatter of the residuals, raised where they run in streaks, since a streak counts for fewer points. */
function noiseAbout({problem: {data, times}, residuals}: SpectrumFit): Pick<SpectrumProblem, "noise" | "strayLimit"> {
  const typical = median(data.values, (_, i) => Math.hypot(residuals[2 * i], residuals[2 * i + 1]))!;
  const strayLimit = Math.max(0.05, 5 * typical);
  const capped = residuals.map((residual) => clamp(residual, -strayLimit, strayLimit));
  const isotherms = Int32Array.from(data.values, ({isotherm}) => isotherm);
  const {squares, correlation: seen} = jointScatter(capped, isotherms);
  const count = sum(data.values, ({angle}) => (angle === null ? 1 : 2));
  // The data decides about one height to the decade, and the smoothing the rest.
  const used = data.temperatures.length + Math.log10(times.at(-1)! / times[0]) - MARGIN;
  const correlation = Math.min(seen, STRONGEST_CORRELATION);
  const variance = ((squares / freedomOf(count, used)) * (1 + correlation)) / (1 - correlation);
  return {noise: Math.max(LEAST_NOISE, Math.sqrt(variance)), strayLimit};
}

const MOST_STEPS = 40;
/** Chance alone gains one residual's variance for each unknown, so this share of that is of no statistical weight. */
const SETTLED = 5e-4;
/** The longest step of a ln height. The response is far from linear in it over more. */
const LONGEST_STEP = 2;

/**
 * Levenberg-Marquardt. The library that fits the models takes dense matrices, whose cost would grow with the cube of
 * the number of isotherms.
 */
function descend(problem: SpectrumProblem, start: Float64Array): SpectrumFit {
  const shifts = problem.data.temperatures.length;
  let [x, equations, damping] = [start, normalEquations(problem, start), problem.noise ** 2];
  for (let step = 0; step < MOST_STEPS; step++) {
    const move = skylineSolver(equations.matrix, () => damping)(equations.gradient);
    const next = x.map((value, i) => value - (i < shifts ? move[i] : clamp(move[i], -LONGEST_STEP, LONGEST_STEP)));
    const trial = normalEquations(problem, next);
    const gain = equations.cost - trial.cost;
    if (gain > 0) [x, equations, damping] = [next, trial, damping / 5];
    else damping = Math.max(8 * damping, 0.01 * problem.noise ** 2);
    if (Math.abs(gain) < SETTLED * x.length * problem.noise ** 2) break;
  }
  const residuals = new Float64Array(2 * problem.data.values.length);
  eachResidual(problem, x, (index, part, residual) => {
    residuals[2 * index + part] = residual;
  });
  return {problem, x, equations, residuals};
}
