import {extent, mean, rollup} from "d3";
import {omegaOf} from "../complex.js";
import {dot, evenlySpaced, rootMeanSquare, studentQuantile} from "../numerics.js";
import {TESTS} from "../test.js";
import type {SpectrumFit} from "./fit-spectrum.js";
import {type Maxwell, maxwellOfCreep} from "./maxwell.js";
import {eachResidual, huberWeight, normalEquations} from "./normal-equations.js";
import {responseOf} from "./response.js";
import {inverseDiagonal, lowerCorner, skylineSolver} from "./skyline.js";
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

const BAND_STEPS_PER_DECADE = 3;
/** In ln modulus and in radians: the smoothing and the spacing of the terms leave errors of this size on any data. */
const LEAST_BAND = [0.003, 0.004];

/** The fit has one noise for modulus and phase. The band takes the larger of the two, which is this many times that. */
function unevenness({problem: {data, strayLimit}, residuals}: SpectrumFit): number {
  const scatterOf = (rows: readonly number[]): number =>
    rootMeanSquare(rows.map((row) => Math.min(Math.abs(residuals[row]), strayLimit)));
  const moduli = data.values.map((_, i) => 2 * i);
  const phases = data.values.flatMap(({angle}, i) => (angle === null ? [] : [2 * i + 1]));
  return Math.max(scatterOf(moduli), scatterOf(phases)) / scatterOf([...moduli, ...phases]) || 1;
}

/** The spectrum with its band, by Laplace's approximation about the fit. */
export function describeSpectrum(fit: SpectrumFit): Spectrum {
  const {problem, equations, x} = fit;
  const {data, times, noise} = problem;
  const shifts = data.temperatures.length;
  const scale = noise * unevenness(fit) * studentQuantile(Math.max(2, data.values.length - shifts));
  const solve = skylineSolver(lowerCorner(equations.matrix, shifts));
  const responseAt = responseOf({...TESTS[data.test], against: "frequency"}, times, heightsOf(fit));
  const [lowest, highest] = [times.at(-1)!, times[0]].map((time) => -Math.log10(omegaOf(time)));
  const band = evenlySpaced(lowest, highest, Math.ceil(BAND_STEPS_PER_DECADE * (highest - lowest))).map(
    (logFrequency) => {
      const [lnModulus, angle] = responseAt(omegaOf(10 ** logFrequency)).byHeight.map((slopes, part) => {
        const row = new Float64Array(x.length - shifts);
        row.set(slopes);
        return Math.hypot(LEAST_BAND[part], scale * Math.sqrt(Math.abs(dot(row, solve(row)))));
      });
      return {logFrequency, lnModulus, angle};
    }
  );
  const logOmegaOf = ({omega, isotherm}: (typeof data.values)[number]): number => Math.log10(omega) + x[isotherm];
  const middles = rollup(
    data.values,
    (sweep) => mean(sweep, logOmegaOf)! - Math.log10(omegaOf(1)),
    ({isotherm}) => isotherm
  );
  // Shifts that another method gave are no surer than those that the spectrum would give.
  const variances = inverseDiagonal(normalEquations({...problem, held: 0}, x).matrix, shifts);
  const isotherms = data.temperatures.map((temperature, i) => ({
    temperature,
    logFrequency: middles.get(i)!,
    square: scale ** 2 * variances[i]
  }));
  const [low = 0, high = 0] = extent(data.values, logOmegaOf);
  return {...maxwellOf(fit), rmsError: rmsErrorOf(fit), supported: [10 ** -high, 10 ** -low], band, isotherms};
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
