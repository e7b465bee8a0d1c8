import {dot} from "../numerics.js";
import {TESTS} from "../test.js";
import type {Observations} from "./observations.js";
import {responseOf} from "./response.js";
import {emptySkyline, type Skyline} from "./skyline.js";

/**
 * The fit of a spectrum. Its unknowns are, in order: each isotherm's log aT, ln of the height at each time, ln of the
 * constant term, and the coefficients of any vertical shift.
 */
export interface SpectrumProblem {
  readonly data: Observations;
  /** Seconds, evenly spaced in their logarithm. */
  readonly times: readonly number[];
  /** The isotherm whose shift is held, or "all". */
  readonly held: number | "all";
  /** For each isotherm, what each coefficient of the vertical shift adds to its ln modulus. Empty lists for none. */
  readonly vertical: readonly (readonly number[])[];
  /** The standard deviation of a residual. It weighs smoothness against the data. */
  readonly noise: number;
  /** The residual beyond which a point pulls no harder, so that a stray one cannot bend the curve. */
  readonly strayLimit: number;
  /** The likeliest ln of the constant term, where the data cannot tell it from the outermost terms. */
  readonly lnConstant: number;
}

export interface NormalEquations {
  readonly cost: number;
  readonly gradient: Float64Array;
  readonly matrix: Skyline;
}

/** How far the slope of ln height may wander within a decade. Real spectra are smoother, but for a kink or two. */
const SPECTRUM_BEND = 1;
/** Decades per kelvin by which the slope of the shifts may change at an isotherm. It tells only where the curve is flat. */
const SHIFT_BEND = 0.1;
/** Decades: what an error of a tenth of a kelvin does to a shift near the transition. */
const SHIFT_JITTER = 0.025;
/** In ln: so wide that it only keeps the constant term from running off to 0. */
const CONSTANT_RANGE = 4;
/** The degrees of freedom of Student's t for all three: its heavy tails let good data have the kink that it asks for. */
const TAIL = 3;
/** A derivative this small is left out of the matrix, which then costs half as much to build. */
const NEGLIGIBLE = 1e-6;
/** A diagonal entry so large that its unknown does not move. */
const HELD = 1e18;

/** Calls `visit` with each residual and its derivatives: by its isotherm's shift, and by the unknowns after the shifts. */
export function eachResidual(
  {data, times, vertical}: SpectrumProblem,
  x: Float64Array,
  visit: (index: number, part: number, residual: number, byShift: number, byRest: Float64Array) => void
): void {
  const [shifts, heights] = [data.temperatures.length, times.length + 1];
  const responseAt = responseOf(TESTS[data.test], times, x.slice(shifts, shifts + heights).map(Math.exp));
  const factors = x.slice(0, shifts).map((logShift) => 10 ** logShift);
  const lnVertical = vertical.map((shapes) => dot(shapes, x.subarray(shifts + heights)));
  const byRest = new Float64Array(x.length - shifts);
  data.values.forEach(({isotherm, omega, lnModulus, angle}, index) => {
    const {value, slope, byHeight} = responseAt(omega * factors[isotherm]);
    for (let part = 0; part < (angle === null ? 1 : 2); part++) {
      byRest.set(byHeight[part]);
      for (let k = heights; k < byRest.length; k++) byRest[k] = part ? 0 : -vertical[isotherm][k - heights];
      const measured = part ? angle! : lnModulus + lnVertical[isotherm];
      visit(index, part, value[part] - measured, slope[part] * Math.LN10, byRest);
    }
  });
}

/** Huber's loss: the square up to `limit`, and straight beyond. */
function huber(residual: number, limit: number): number {
  const size = Math.abs(residual);
  return size <= limit ? size * size : limit * (2 * size - limit);
}

export function huberWeight(residual: number, limit: number): number {
  return Math.min(1, limit / Math.abs(residual));
}

/** The cost at `x` with its gradient and Gauss-Newton matrix, both halved. */
export function normalEquations(problem: SpectrumProblem, x: Float64Array): NormalEquations {
  const {data, times, held, noise, strayLimit} = problem;
  const shifts = data.temperatures.length;
  // A shift meets only its two neighbours on either side, and the spectrum.
  const matrix = emptySkyline(Array.from(x, (_, i) => (i < shifts ? Math.max(0, i - 2) : 0)));
  const {rows, first} = matrix;
  const gradient = new Float64Array(x.length);
  let cost = 0;
  eachResidual(problem, x, (index, _, residual, byShift, byRest) => {
    const {isotherm} = data.values[index];
    const weight = huberWeight(residual, strayLimit);
    cost += huber(residual, strayLimit);
    gradient[isotherm] += weight * byShift * residual;
    rows[isotherm][isotherm - first[isotherm]] += weight * byShift * byShift;
    let start = -1;
    for (let j = 0; j < byRest.length; j++) {
      const weighted = weight * byRest[j];
      gradient[shifts + j] += weighted * residual;
      if (Math.abs(byRest[j]) < NEGLIGIBLE) continue;
      if (start < 0) start = j;
      const row = rows[shifts + j];
      row[isotherm] += weighted * byShift;
      for (let k = start; k <= j; k++) row[shifts + k] += weighted * byRest[k];
    }
  });

  /** Holds a blend of the unknowns from `start` on near `target`, within about `range`, and less firmly beyond. */
  const restrain = (start: number, shares: readonly number[], range: number, target = 0): void => {
    const departure = (dot(shares, x.subarray(start)) - target) / range;
    const weight = (noise / range) ** 2 * ((TAIL + 1) / (TAIL + departure ** 2));
    cost += noise ** 2 * (TAIL + 1) * Math.log1p(departure ** 2 / TAIL);
    shares.forEach((share, a) => {
      gradient[start + a] += weight * share * departure * range;
      for (let b = 0; b <= a; b++) rows[start + a][start + b - first[start + a]] += weight * share * shares[b];
    });
  };
  const bend = SPECTRUM_BEND * Math.log10(times[1] / times[0]) ** 1.5;
  // The outermost terms stand for all that lies beyond them, so they may be out of line.
  for (let j = 0; j + 2 < times.length; j++)
    restrain(shifts + j, [1, -2, 1], j === 0 || j + 3 === times.length ? Math.max(2, bend) : bend);
  restrain(shifts + times.length, [1], CONSTANT_RANGE, problem.lnConstant);
  for (let i = 0; held !== "all" && i + 2 < shifts; i++) {
    const [before, after] = [0, 1].map((k) => 1 / (data.temperatures[i + k + 1] - data.temperatures[i + k]));
    // Isotherms a fraction of a kelvin apart differ by the error of the thermometer as much as by the law.
    restrain(i, [before, -before - after, after], Math.max(SHIFT_BEND, SHIFT_JITTER * before, SHIFT_JITTER * after));
  }
  for (let i = 0; i < shifts; i++) if (held === "all" || held === i) rows[i][i - first[i]] = HELD;
  return {cost, gradient, matrix};
}
