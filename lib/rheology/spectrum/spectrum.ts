import {omegaOf} from "../complex.js";
import {blendAt, blended} from "../interpolation.js";
import {evenlySpaced, roundedUp} from "../numerics.js";
import {TESTS} from "../test.js";
import type {Maxwell} from "./maxwell.js";
import {responseOf} from "./response.js";

/** What `workingModel` holds where the free spectrum is the working model. No entry of `fits` has this name. */
export const SPECTRUM = "free spectrum";

/** A smooth, positive relaxation spectrum of no set shape, as a generalised Maxwell model of some sixty terms. */
export interface Spectrum extends Maxwell {
  /** √ mean |1 − spectrum / measured|², on what was measured: the readings themselves, for a test in time. */
  readonly rmsError: number;
  /** The times that the data supports, in seconds: 1/ω at the two ends of the master curve. */
  readonly supported: readonly [number, number];
  /**
   * For each isotherm, the variance of its log aT against the coldest one's. Errors add up from isotherm to isotherm, so
   * the difference of two variances is that between them.
   */
  readonly shiftVariances: readonly number[];
}

/** The spectrum at the temperature whose log aT is `logShift`. */
export function slideSpectrum(spectrum: Spectrum, logShift: number): Spectrum {
  const factor = 10 ** logShift;
  return {
    ...spectrum,
    terms: spectrum.terms.map(({modulus, time}) => ({modulus, time: time * factor})),
    supported: [spectrum.supported[0] * factor, spectrum.supported[1] * factor]
  };
}

/** The continuous spectrum H in MPa, at a time in seconds: the terms' moduli per unit of ln time. */
export function densityOf({terms}: Maxwell): (time: number) => number {
  const lnTimes = terms.map(({time}) => Math.log(time));
  const lnDensities = terms.map(({modulus}, i) => {
    const [before, after] = [Math.max(0, i - 1), Math.min(terms.length - 1, i + 1)];
    return Math.log((modulus * (after - before)) / (lnTimes[after] - lnTimes[before]));
  });
  return (time) => Math.exp(blended(blendAt(lnTimes, Math.log(time)), (i) => lnDensities[i]));
}

/** In ln modulus, and in decades: by how much a spectrum could have been different, and over what stretch of times. */
const FREEDOM = {size: 0.3, decades: 1.5};

/**
 * The derivatives of ln modulus, and of the phase in radians, at a frequency in Hz: by ln ω, then by a rise of each stretch
 * of the spectrum, and of the static modulus. Those rises are to the spectrum what parameters are to a model.
 */
export function spectrumSlopes({static: floor, terms}: Maxwell): (frequency: number) => [number[], number[]] {
  const times = terms.map(({time}) => time);
  const responseAt = responseOf(TESTS.sweep, times, [...terms.map(({modulus}) => modulus), floor]);
  const [first, last] = [times[0], times.at(-1)!].map(Math.log10);
  const knots = evenlySpaced(first, last, Math.max(2, roundedUp((last - first) / FREEDOM.decades) + 1));
  const blends = times.map((time) => blendAt(knots, Math.log10(time)));
  return (frequency) => {
    const {slope, byHeight} = responseAt(omegaOf(frequency));
    const [ofModulus, ofAngle] = byHeight.map((byTerm, part) => {
      const byKnot = knots.map(() => 0);
      for (let i = 0; i < blends.length; i++)
        for (const [knot, share] of blends[i]) byKnot[knot] += FREEDOM.size * share * byTerm[i];
      return [slope[part], ...byKnot, FREEDOM.size * byTerm[times.length]];
    });
    return [ofModulus, ofAngle];
  };
}
