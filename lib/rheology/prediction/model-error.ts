// How real materials depart from a fitted model and its shifts, as the covariance of a Gaussian process. docs/theory.md
// says where the sizes come from. Pairs of numbers are for ln modulus, then for the phase in radians.

import {min} from "d3";
import {omegaOf} from "../complex.js";
import {blendAt, blended} from "../interpolation.js";
import {clamp, dot} from "../numerics.js";
import type {MaterialClass} from "../options.js";
import type {MasterModel} from "./master-model.js";
import type {Place} from "./residual-cells.js";

type Pair = readonly [number, number];

export interface UsualError {
  /** A departure that is smooth in temperature and in frequency: superposition is never exact. */
  readonly departure: Pair;
  /** Kelvin and decades over which that departure changes. */
  readonly lengths: Pair;
  /** An error in the master curve's shape. */
  readonly shape: Pair;
  /** From point to point. */
  readonly noise: Pair;
  /** In ln aT: a smooth drift from the shift law, and each isotherm's own error. */
  readonly drift: number;
  readonly jitter: number;
  /** For each kelvin beyond the measured temperatures: in ln aT on the cold side and the warm, then as a pair. */
  readonly shiftPerKelvin: Pair;
  readonly perKelvin: Pair;
  /** For each decade beyond the measured reduced frequencies: below them, and above. */
  readonly perDecade: readonly [Pair, Pair];
  /** How many times the usual sizes apply, from the phase in radians and from ln of the glassy modulus over this one. */
  softness(angle: number, belowGlassy: number): number;
}

export const USUAL_ERROR: Record<MaterialClass, UsualError> = {
  mixture: {
    departure: [0.035, 0.025],
    lengths: [20, 2.5],
    shape: [0.03, 0.015],
    noise: [0.016, 0.008],
    drift: 0.08,
    jitter: 0.16,
    shiftPerKelvin: [0.012, 0.004],
    perKelvin: [0, 0],
    perDecade: [
      [0.04, 0.02],
      [0.005, 0.002]
    ],
    softness: (_, belowGlassy) => clamp(belowGlassy / 3, 0.3, 2.5)
  },
  binder: {
    departure: [0.03, 0.015],
    lengths: [35, 3],
    shape: [0.03, 0.03],
    noise: [0.008, 0.005],
    drift: 0.06,
    jitter: 0.06,
    shiftPerKelvin: [0.012, 0.004],
    perKelvin: [0, 0],
    perDecade: [
      [0.02, 0.005],
      [0.02, 0.024]
    ],
    softness: (angle) => clamp(angle / 0.94, 0.3, 2)
  },
  polymer: {
    departure: [0.04, 0.025],
    lengths: [10, 3],
    shape: [0.02, 0.015],
    noise: [0.008, 0.005],
    drift: 0.15,
    jitter: 0.1,
    shiftPerKelvin: [0.03, 0.03],
    perKelvin: [0.008, 0.006],
    perDecade: [
      [0.05, 0.04],
      [0.05, 0.04]
    ],
    softness: (angle) => clamp(0.5 + angle / 0.5, 0.5, 2)
  }
};

/** In ln modulus: an isotherm's own error where the curve is too flat for its shift to account for any. */
const LEVEL = 0.008;
/** Decades over which an error in the master curve's shape changes. */
const SHAPE_LENGTH = 3;
/** Kelvin. Isotherms that lie closer together than this share their own error. */
const JITTER_LENGTH = 1;
const DRIFT_LENGTH = 20;
/** In ln aT: how far the slope and the bend of the shifts can be from the fitted ones, for each kelvin and its square. */
const LAW = {slope: 0.04, bend: 0.0005};
/** In ln aT, for the square of each kelvin below the data: a material may keep to WLF for longer than its continuation does. */
const COLD_BEND = 0.0007;
/** Decades beyond the stiffest measurement at which a curve is taken to be glassy. */
const GLASSY_BEYOND = 8;

function matern32(distance: number): number {
  const r = Math.sqrt(3) * Math.abs(distance);
  return (1 + r) * Math.exp(-r);
}

function matern52(distance: number): number {
  const r = Math.sqrt(5) * Math.abs(distance);
  return (1 + r + (r * r) / 3) * Math.exp(-r);
}

/** A place, with all that its covariances need. */
export interface Site extends Place {
  /** The derivatives by ln aT. */
  readonly slopes: Pair;
  /** How each of the two moves with a standard deviation in each parameter of the model and of the shift law. */
  readonly moves: readonly [Float64Array, Float64Array];
  readonly softness: number;
  readonly noise: Pair;
}

/** What was measured, as far as the covariances depend on it. */
export interface Coverage {
  readonly temperatures: readonly number[];
  readonly logReduced: Pair;
  /** Each isotherm's scatter from point to point. */
  readonly scatter: readonly [readonly number[], readonly number[]];
}

export function siteMaker(model: MasterModel, usual: UsualError, coverage: Coverage): (place: Place) => Site {
  const {temperatures, logReduced, scatter} = coverage;
  const middle = (temperatures[0] + temperatures.at(-1)!) / 2;
  const modulusAt = (power: number) => model.modulusAt(omegaOf(10 ** power));
  const glassy = modulusAt(logReduced[1] + GLASSY_BEYOND).modulus;
  return (place) => {
    const slopes = model.slopesAt(10 ** place.logReduced);
    const rise = place.temperature - middle;
    const [ofModulus, ofAngle] = slopes.map(([byShift, ...byParameter]) =>
      Float64Array.from([...byParameter, byShift * LAW.slope * rise, byShift * LAW.bend * rise ** 2])
    );
    const blend = blendAt(temperatures, place.temperature);
    const [modulusNoise, angleNoise] = scatter.map((sizes) => blended(blend, (i) => sizes[i]));
    // The phase is about 90° times the slope, which serves for a model of the modulus alone too.
    const angle = (Math.PI / 2) * slopes[0][0];
    return {
      temperature: place.temperature,
      logFrequency: place.logFrequency,
      logReduced: place.logReduced,
      slopes: [slopes[0][0], slopes[1][0]],
      moves: [ofModulus, ofAngle],
      softness: usual.softness(angle, Math.log(glassy / modulusAt(place.logReduced).modulus)),
      noise: [modulusNoise, angleNoise]
    };
  };
}

/** How alike the errors at two sites are. `departure` and `shape` are for unit sizes, `shift` is in ln aT, and `level` in ln modulus. */
export interface Likeness {
  readonly departure: number;
  readonly shape: number;
  readonly shift: number;
  readonly level: number;
}

export function likeness(a: Site, b: Site, {lengths, drift, jitter}: UsualError): Likeness {
  const [kelvin, softness] = [a.temperature - b.temperature, a.softness * b.softness];
  const sameIsotherm = matern32(kelvin / JITTER_LENGTH);
  return {
    departure: softness * matern32(kelvin / lengths[0]) * matern52((a.logFrequency - b.logFrequency) / lengths[1]),
    shape: softness * matern52((a.logReduced - b.logReduced) / SHAPE_LENGTH),
    shift: drift ** 2 * matern32(kelvin / DRIFT_LENGTH) + jitter ** 2 * sameIsotherm,
    level: LEVEL ** 2 * sameIsotherm
  };
}

/** The covariance of one part at `a` and one at `b` that comes from the model's parameters and from the isotherms' places. */
export function sharedCovariance(a: Site, partOfA: number, b: Site, partOfB: number, {shift, level}: Likeness): number {
  const ofIsotherms = a.slopes[partOfA] * b.slopes[partOfB] * shift + (partOfA + partOfB === 0 ? level : 0);
  return dot(a.moves[partOfA], b.moves[partOfB]) + ofIsotherms;
}

/** The covariance of the error that a new isotherm at this site would have of its own. A measured one's is known. */
export function errorOfNewIsotherm(site: Site, {jitter}: UsualError, {temperatures}: Coverage): number[][] {
  const unknown = 1 - matern32(min(temperatures, (each) => Math.abs(each - site.temperature))! / JITTER_LENGTH) ** 0.5;
  return [0, 1].map((a) =>
    [0, 1].map((b) => unknown ** 2 * (site.slopes[a] * site.slopes[b] * jitter ** 2 + (a + b === 0 ? LEVEL ** 2 : 0)))
  );
}

/** The covariance of the error that begins where the data ends, and of which the data can therefore tell nothing. */
export function errorBeyond(site: Site, usual: UsualError, {temperatures, logReduced}: Coverage): number[][] {
  const kelvin = [temperatures[0] - site.temperature, site.temperature - temperatures.at(-1)!].map((each) =>
    Math.max(0, each)
  );
  const decades = [logReduced[0] - site.logReduced, site.logReduced - logReduced[1]].map((each) => Math.max(0, each));
  const shift = Math.hypot(dot(kelvin, usual.shiftPerKelvin), COLD_BEND * kelvin[0] ** 2);
  return [0, 1].map((row) => {
    const alongCurve = decades[0] * usual.perDecade[0][row] + decades[1] * usual.perDecade[1][row];
    const own = alongCurve ** 2 + ((kelvin[0] + kelvin[1]) * usual.perKelvin[row]) ** 2;
    return [0, 1].map((column) => site.slopes[row] * site.slopes[column] * shift ** 2 + (row === column ? own : 0));
  });
}
