import {extent} from "d3";
import {dot, rootMeanSquare, studentQuantile} from "../numerics.js";
import {NORMAL_QUANTILE} from "../priors/prior.js";
import {TESTS} from "../test.js";
import type {SpectrumFit} from "./fit-spectrum.js";
import {type Maxwell, maxwellOfCreep} from "./maxwell.js";
import {eachResidual, huberWeight, normalEquations} from "./normal-equations.js";
import {inverseDiagonal, skylineSolver} from "./skyline.js";
import type {Spectrum} from "./spectrum.js";

export function shiftsOf({problem, x}: SpectrumFit): number[] {
  return [...x.subarray(0, problem.data.temperatures.length)];
}

/** The heights at the problem's times, then the constant term. */
function heightsOf({problem: {data, times}, x}: SpectrumFit): number[] {
  const first = data.temperatures.length;
  return Array.from(x.subarray(first, first + times.length + 1), Math.exp);
}

export function maxwellOf(fit: SpectrumFit): Maxwell {
  const {data, times} = fit.problem;
  const heights = heightsOf(fit);
  const constant = heights.pop()!;
  return TESTS[data.test].power < 0
    ? maxwellOfCreep(constant, heights, times)
    : {static: constant, terms: times.map((time, j) => ({modulus: heights[j], time}))};
}

/** √ mean |1 − fitted / measured|². */
export function rmsErrorOf({problem: {data}, residuals}: SpectrumFit): number {
  const sign = TESTS[data.test].power;
  return rootMeanSquare(
    data.values.map((_, i) => {
      const ratio = Math.exp(sign * residuals[2 * i]);
      return Math.hypot(1 - ratio * Math.cos(residuals[2 * i + 1]), ratio * Math.sin(residuals[2 * i + 1]));
    })
  );
}

/** The fit has one noise for modulus and phase. The shifts' errors take the larger of the two, which is this many times that. */
function unevenness({problem: {data, strayLimit}, residuals}: SpectrumFit): number {
  const scatterOf = (rows: readonly number[]): number =>
    rootMeanSquare(rows.map((row) => Math.min(Math.abs(residuals[row]), strayLimit)));
  const moduli = data.values.map((_, i) => 2 * i);
  const phases = data.values.flatMap(({angle}, i) => (angle === null ? [] : [2 * i + 1]));
  return Math.max(scatterOf(moduli), scatterOf(phases)) / scatterOf([...moduli, ...phases]) || 1;
}

export function describeSpectrum(fit: SpectrumFit): Spectrum {
  const {problem, x} = fit;
  const {data, noise} = problem;
  const shifts = data.temperatures.length;
  const scale = (noise * unevenness(fit) * studentQuantile(Math.max(2, data.values.length - shifts))) / NORMAL_QUANTILE;
  // By Laplace's approximation. Shifts that another method gave are no surer than those that the spectrum would give.
  const variances = inverseDiagonal(normalEquations({...problem, held: 0}, x).matrix, shifts);
  const [low = 0, high = 0] = extent(data.values, ({omega, isotherm}) => Math.log10(omega) + x[isotherm]);
  return {
    ...maxwellOf(fit),
    rmsError: rmsErrorOf(fit),
    supported: [10 ** -high, 10 ** -low],
    shiftVariances: variances.map((variance) => scale ** 2 * variance)
  };
}

/** Each log aT's derivatives by the data: by ln modulus, then by phase in radians, point after point. */
export function shiftSensitivity({problem, equations, x}: SpectrumFit): Float64Array[] {
  const {data, strayLimit} = problem;
  const solve = skylineSolver(equations.matrix);
  const inverse = data.temperatures.map((_, i) => solve(x.map((_, j) => Number(i === j))));
  const rest = inverse.map((row) => row.subarray(inverse.length));
  const rows = inverse.map(() => new Float64Array(2 * data.values.length));
  eachResidual(problem, x, (index, part, residual, byShift, byRest) => {
    const weight = huberWeight(residual, strayLimit);
    for (let i = 0; i < rows.length; i++)
      rows[i][2 * index + part] = weight * (inverse[i][data.values[index].isotherm] * byShift + dot(rest[i], byRest));
  });
  return rows;
}
