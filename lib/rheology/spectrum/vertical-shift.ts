import {dot} from "../numerics.js";
import {rmsErrorOf} from "./describe-spectrum.js";
import {gainOfVertical, refitWithVertical, type SpectrumFit} from "./fit-spectrum.js";

/** ln bT = linear·(T − temperature) + quadratic·(T − temperature)². A modulus is multiplied by bT on the master curve. */
export interface VerticalShift {
  /** °C. */
  readonly temperature: number;
  readonly linear: number;
  readonly quadratic: number;
  /** The measured temperatures, °C. Beyond them bT is held, since a parabola soon runs away. */
  readonly range: readonly [number, number];
}

export function verticalShiftAt({temperature, linear, quadratic, range}: VerticalShift, at: number): number {
  const rise = Math.min(range[1], Math.max(range[0], at)) - temperature;
  return Math.exp(dot([linear, quadratic], [rise, rise * rise]));
}

/** Fewer isotherms than this get a straight vertical shift. */
const FEWEST_FOR_PARABOLA = 5;

/** What each coefficient adds to each isotherm's ln modulus, with the temperatures scaled to their span. */
function shapesOf(temperatures: readonly number[], reference: number): number[][] {
  const powers = temperatures.length < FEWEST_FOR_PARABOLA ? [1] : [1, 2];
  return temperatures.map((each) =>
    powers.map((power) => ((each - reference) / (temperatures.at(-1)! - temperatures[0])) ** power)
  );
}

export interface VerticalFit {
  readonly fit: SpectrumFit;
  readonly vertical: VerticalShift;
}

/**
 * Fits a vertical shift as well, which is 1 at `temperature`. It is smooth in temperature: a factor for each isotherm
 * would trade off freely against its horizontal shift wherever the curve is straight.
 */
export function fitVerticalShift(plain: SpectrumFit, temperature: number): VerticalFit {
  const {temperatures} = plain.problem.data;
  const range = [temperatures[0], temperatures.at(-1)!] as const;
  const [span, shapes] = [range[1] - range[0], shapesOf(temperatures, temperature)];
  const fit = refitWithVertical(plain, shapes);
  const [linear, quadratic = 0] = fit.x.subarray(fit.x.length - shapes[0].length);
  return {fit, vertical: {temperature, linear: linear / span, quadratic: quadratic / span ** 2, range}};
}

/** The data asks for a vertical shift where the error is above the first, and falls to the second's share of it or less. */
const [NOTICEABLE_ERROR, CLEAR_GAIN] = [0.003, 0.7];
/** Fewer points than this can show such a gain by chance. */
const FEWEST_POINTS = 24;
/** A whole fit is tried only where the first step promises to take away this share of the squares. */
const PROMISING = 0.15;
/** Density and entropy change a modulus by less than this factor. More than that would hide another fault. */
const LARGEST_FACTOR = 2.5;

/** The fit with a vertical shift, if the data clearly asks for one. */
export function neededVerticalShift(plain: SpectrumFit, temperature: number): VerticalFit | null {
  const {temperatures, values} = plain.problem.data;
  const error = rmsErrorOf(plain);
  if (values.length < FEWEST_POINTS || error < NOTICEABLE_ERROR) return null;
  if (gainOfVertical(plain, shapesOf(temperatures, temperature)) < PROMISING) return null;
  const found = fitVerticalShift(plain, temperature);
  const factors = temperatures.map((each) => verticalShiftAt(found.vertical, each));
  const isPhysical = Math.max(...factors) <= LARGEST_FACTOR * Math.min(...factors);
  return isPhysical && rmsErrorOf(found.fit) <= CLEAR_GAIN * error ? found : null;
}
