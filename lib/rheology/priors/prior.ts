import type {Interval} from "../numerics.js";
import type {Basis} from "./typical.js";

/**
 * What is believed of one number before the test, as Student's t. Near its centre that acts like a normal distribution.
 * Far out its pull fades, so that good data overrules it.
 */
export interface Prior {
  readonly centre: number;
  /** Half the width of the range that holds 95 % of it. */
  readonly halfWidth: number;
}

const FREEDOM = 7;
/** The 97.5 % points of Student's t with that many degrees of freedom, and of the normal distribution. */
const T_QUANTILE = 2.365;
export const NORMAL_QUANTILE = 1.96;

/** The prior whose 95 % range this is. It is symmetric in the logarithm where the scale is `log`. */
export function priorOver(range: Interval, scale: "log" | "linear" = "linear"): Prior {
  const [low, high] = scale === "log" ? range.map(Math.log) : range;
  return {centre: (low + high) / 2, halfWidth: (high - low) / 2};
}

export interface Penalty {
  /** −2 ln of the density, less its value at the centre: what it adds to a sum of squared standardised residuals. */
  readonly cost: number;
  /** The weight with which the squared distance from the centre gives the same slope, for a step of least squares. */
  readonly weight: number;
}

export function penaltyAt({centre, halfWidth}: Prior, value: number): Penalty {
  const scale = halfWidth / T_QUANTILE;
  const squared = ((value - centre) / scale) ** 2;
  return {
    cost: (FREEDOM + 1) * Math.log1p(squared / FREEDOM),
    weight: (FREEDOM + 1) / (FREEDOM + squared) / scale ** 2
  };
}

/**
 * How many times wider a prior is than its weight at the centre says, because of its tails. With this factor an
 * interval that the data does not narrow comes out as the prior's own range.
 */
export const TAIL_FACTOR = (T_QUANTILE / NORMAL_QUANTILE) * Math.sqrt((FREEDOM + 1) / FREEDOM);

/** The data alone would give a value when the priors make up less than this share of its variance. */
const MOST_FROM_PRIORS = 0.4;
/** The data says next to nothing when it leaves the interval this share of the prior's range. */
const HARDLY_NARROWED = 0.92;

interface Evidence {
  /** Of the 95 % interval. */
  readonly halfWidth: number;
  /** The share of its variance that comes from all the priors. */
  readonly fromPriors: number;
  /** The widest interval that counts as determined. */
  readonly widest: number;
  /** Its own prior, if it has one. */
  readonly prior?: Prior;
}

export function basisOf({halfWidth, fromPriors, widest, prior}: Evidence): Basis {
  if (fromPriors < MOST_FROM_PRIORS && 2 * halfWidth <= widest) return "measured";
  return halfWidth < (prior ? HARDLY_NARROWED * prior.halfWidth : widest) ? "informed" : "assumed";
}
