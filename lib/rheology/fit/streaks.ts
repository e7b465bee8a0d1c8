// Residuals often run in streaks along a sweep. These helpers take arrays with two entries a point, for the modulus
// (part 0) and the phase (part 1), and `isotherms` holds each point's isotherm.
import {clamp} from "../numerics.js";
import type {CurvePoint} from "./curve.js";

export function isothermOfEach(curve: readonly CurvePoint[]): Int32Array {
  const isotherms = new Int32Array(curve.length);
  for (const {index, isotherm} of curve) isotherms[index] = isotherm;
  return isotherms;
}

/** The sum of squares of one part of the residuals, and its correlation between neighbours on an isotherm. */
export function scatterOf(
  residuals: Float64Array,
  part: number,
  isotherms: Int32Array
): {squares: number; correlation: number} {
  let [squares, products, norms] = [0, 0, 0];
  for (let i = 0; i < isotherms.length; i++) {
    const here = residuals[2 * i + part];
    squares += here * here;
    if (i === 0 || isotherms[i] !== isotherms[i - 1]) continue;
    const before = residuals[2 * i - 2 + part];
    products += here * before;
    norms += (here * here + before * before) / 2;
  }
  return {squares, correlation: norms > 0 ? Math.max(0, products / norms) : 0};
}

/** The same for modulus and phase together. */
export function jointScatter(residuals: Float64Array, isotherms: Int32Array): ReturnType<typeof scatterOf> {
  const [a, b] = [0, 1].map((part) => scatterOf(residuals, part, isotherms));
  const squares = a.squares + b.squares;
  return {squares, correlation: (a.squares * a.correlation + b.squares * b.correlation) / squares || 0};
}

const STRONGEST_CORRELATION = 0.95;
/** The share of the data that a fit uses up, as far as it is allowed for: beyond this the correlation is mostly chance. */
const MOST_ALLOWED_FOR = 0.2;
/**
 * A fit takes the smoothest part out of the noise, so its residuals are less correlated than the noise was. In
 * simulated streaky sweeps they fall short by about this many times the share of the data that the fit uses up.
 */
const SHORTFALL = 4;

/** The correlation of the noise, from the one `seen` in the residuals of a fit that used up this share of the data. */
export function noiseCorrelation(seen: number, usedShare: number): number {
  return Math.min(STRONGEST_CORRELATION, seen * (1 + SHORTFALL * clamp(usedShare, 0, MOST_ALLOWED_FOR)));
}

/** The degrees of freedom of a variance that is estimated from correlated residuals (Bartlett's formula). */
export function correlatedFreedom(freedom: number, correlation: number): number {
  return (freedom * (1 - correlation ** 2)) / (1 + correlation ** 2);
}

/** How many times the variance of the mean of `count` correlated points exceeds that of independent ones. */
export function redundancyOf(count: number, correlation: number): number {
  let factor = 1;
  for (let lag = 1, power = correlation; lag < count && power > 1e-4; lag++, power *= correlation)
    factor += 2 * (1 - lag / count) * power;
  return factor;
}

/** Multiplies one part of a row by the matrix correlation^|i − j| within each isotherm, in one pass each way. */
export function correlate(row: Float64Array, part: number, isotherms: Int32Array, correlation: number): Float64Array {
  const product = new Float64Array(row.length);
  let carried = 0;
  for (let i = 0; i < isotherms.length; i++) {
    carried = row[2 * i + part] + (i > 0 && isotherms[i] === isotherms[i - 1] ? correlation * carried : 0);
    product[2 * i + part] = carried;
  }
  carried = 0;
  for (let i = isotherms.length - 2; i >= 0; i--) {
    carried = isotherms[i] === isotherms[i + 1] ? correlation * (carried + row[2 * i + 2 + part]) : 0;
    product[2 * i + part] += carried;
  }
  return product;
}
