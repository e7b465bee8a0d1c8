import {extent, max, median, min, pairs} from "d3";
import {blendAt, blended} from "../interpolation.js";
import {clamp, dot, evenlySpaced} from "../numerics.js";
import {TESTS} from "../test.js";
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
  if (smooth.problem.noise < SUSPECT_NOISE || !isSharp(smooth)) return smooth;
  // Smoothing misfits a sharp spectrum, and that misfit passes for noise, which calls for more smoothing still.
  const sharp = descend({...smooth.problem, noise: SUSPECT_NOISE / 5}, smooth.x);
  return dot(sharp.residuals, sharp.residuals) < dot(smooth.residuals, smooth.residuals) / 2 ? refine(sharp) : smooth;
}

/** In ln height per decade. A power law that is steeper than this is the edge of a narrow spectrum. */
const STEEP = 4;

function isSharp({problem: {data, times}, x}: SpectrumFit): boolean {
  const heights = x.subarray(data.temperatures.length + 1, data.temperatures.length + times.length - 1);
  return pairs(heights).some(([a, b]) => Math.abs(b - a) > STEEP * Math.log10(times[1] / times[0]));
}

/** Fits again with a vertical shift, starting from a fit without one. */
export function refitWithVertical({problem, x}: SpectrumFit, vertical: SpectrumProblem["vertical"]): SpectrumFit {
  return refine(descend({...problem, vertical}, Float64Array.from([...x, ...vertical[0].map(() => 0)])));
}

function refine(first: SpectrumFit): SpectrumFit {
  let fit = first;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const {problem, x} = fit;
    const {noise, strayLimit} = noiseOf(fit);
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
  const count = Math.ceil(decades / clamp(decades / USUAL_TERMS, CLOSEST, FURTHEST)) + 1;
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
function noiseOf({problem: {data, times}, residuals}: SpectrumFit): Pick<SpectrumProblem, "noise" | "strayLimit"> {
  const typical = median(data.values, (_, i) => Math.hypot(residuals[2 * i], residuals[2 * i + 1]))!;
  const strayLimit = Math.max(0.05, 5 * typical);
  const capped = residuals.map((residual) => clamp(residual, -strayLimit, strayLimit));
  let [count, squares, products] = [0, 0, 0];
  data.values.forEach(({angle, isotherm}, i) => {
    for (let row = 2 * i; row < 2 * i + (angle === null ? 1 : 2); row++) {
      count++;
      squares += capped[row] ** 2;
      if (data.values[i - 1]?.isotherm === isotherm) products += capped[row] * capped[row - 2];
    }
  });
  // The data decides about one height to the decade, and the smoothing the rest.
  const used = data.temperatures.length + Math.log10(times.at(-1)! / times[0]) - MARGIN;
  const correlation = clamp(products / squares || 0, 0, STRONGEST_CORRELATION);
  const variance = ((squares / Math.max(count - used, count / 4)) * (1 + correlation)) / (1 - correlation);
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
