import {RADIANS_PER_DEGREE} from "../complex.js";
import type {Interval} from "../numerics.js";
import {type Estimate, halfWidthOf} from "../prediction/curve.js";

/** |M*|·cos²φ / sin φ in MPa, with its interval. Null without a phase. */
export function gloverRoweOf(found: Estimate | null): {value: number; interval: Interval} | null {
  if (!found?.phase) return null;
  const angle = found.phase * RADIANS_PER_DEGREE;
  const value = (found.modulus * Math.cos(angle) ** 2) / Math.sin(angle);
  const factor = Math.exp(halfWidthOf(found.covariance, [1, -2 * Math.tan(angle) - 1 / Math.tan(angle)]));
  return Number.isFinite(value * factor) ? {value, interval: [value / factor, value * factor]} : null;
}
