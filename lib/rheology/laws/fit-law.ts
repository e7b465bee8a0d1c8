import {sum} from "d3";
import {remembered} from "../lazy.js";
import type {Interval} from "../numerics.js";
import {dot, invertGram, propagate, rootMeanSquare, studentQuantile} from "../numerics.js";
import {basisOf, NORMAL_QUANTILE, penaltyAt, TAIL_FACTOR} from "../priors/prior.js";
import type {Basis} from "../priors/typical.js";
import {lawCoordinates, misfitScale, TYPICAL_REFERENCE} from "./informed-law.js";
import type {Shift, ShiftLaw} from "./law.js";

export interface LawFit {
  readonly law: string;
  /** At the reference temperature. */
  readonly constants: Readonly<Record<string, number>>;
  /** 95 %; absent for an undetermined constant. */
  readonly intervals: Readonly<Record<string, Interval>>;
  /** What each constant rests on. */
  readonly basis: Readonly<Record<string, Basis>>;
  /** The ranges of the priors that it was fitted with, by constant, at a reference temperature of 20 °C. */
  readonly typical: Readonly<Record<string, Interval>>;
  /** The constants whose basis is `assumed`. */
  readonly undetermined: readonly string[];
  /** The root mean square of the law's distance from the measured shifts, in decades. */
  readonly rmsError: number;
  /** How many more shifts there are than constants. At 0 the law passes through them whatever they are. */
  readonly freedom: number;
}

/** The covariance of the measured shifts, widened as that of a `Posterior` is. */
export type ShiftScatter = readonly (readonly number[])[];

/** A law fitted with its zero at one measured temperature. */
export interface PivotedLaw {
  readonly law: ShiftLaw;
  readonly pivot: number;
  readonly temperature: number;
  readonly constants: number[];
  readonly residuals: number[];
  /** (JᵀJ)⁻¹, and from it the derivatives of each constant by each shift. */
  readonly inverse: number[][];
  readonly sensitivity: number[][];
  readonly gradients: number[][];
  /** How each constant moves with a standard error in each of the law's priors. */
  readonly fromPriors: number[][];
}

/** The place of the measured temperature nearest to `temperature`, the colder on a tie. */
export function nearestPlace(temperatures: readonly number[], temperature: number): number {
  const distances = temperatures.map((each) => Math.abs(each - temperature));
  const nearest = Math.min(...distances);
  return distances.findIndex((distance) => !(distance > nearest + 1e-9));
}

/** The derivatives of `convert`'s results by each constant, one list for each of those. */
function slopesOf(constants: readonly number[], convert: (constants: readonly number[]) => number[]): number[][] {
  const here = convert(constants);
  return constants.map((value, j) => {
    const step = 1e-6 * (Math.abs(value) || 1);
    return convert(constants.with(j, value + step)).map((moved, i) => (moved - here[i]) / step);
  });
}

/** Each prior as one more shift: its derivatives by the constants, scaled so that its error is that of a shift. */
function priorRows(law: ShiftLaw, constants: readonly number[], tref: number, scale: number): number[][] {
  const coordinatesOf = (each: readonly number[]): number[] =>
    lawCoordinates(law, law.convert(each, tref, TYPICAL_REFERENCE));
  const coordinates = law.priors ? coordinatesOf(constants) : [];
  if (!law.priors || !coordinates.every(Number.isFinite)) return [];
  const slopes = slopesOf(constants, coordinatesOf);
  return law.priors.map(({place, ...prior}) =>
    slopes.map((slope) => slope[place] * scale * Math.sqrt(penaltyAt(prior, coordinates[place]).weight))
  );
}

/** Fits a law with its zero at one isotherm. The result is kept with the shifts, as each new reference temperature needs it again. */
export function pivotLaw(law: ShiftLaw, shifts: readonly Shift[], pivot: number): PivotedLaw {
  return remembered(shifts, JSON.stringify([law.name, law.priors, pivot]), () => fitAround(law, shifts, pivot));
}

function fitAround(law: ShiftLaw, shifts: readonly Shift[], pivot: number): PivotedLaw {
  const {temperature, logShift: zero} = shifts[pivot];
  const zeroed = shifts.map((shift) => ({temperature: shift.temperature, logShift: shift.logShift - zero}));
  const constants = law.fit(zeroed, temperature);
  const gradients = shifts.map((shift) => law.gradient(constants, temperature, shift.temperature));
  const residuals = zeroed.map((shift) => shift.logShift - law.value(constants, temperature, shift.temperature));
  const scale = misfitScale(residuals, constants.length);
  const priors = priorRows(law, constants, temperature, scale);
  const {inverse} = invertGram(constants.map((_, i) => [...gradients, ...priors].map((gradient) => gradient[i])));
  const sensitivity = inverse.map((row) => {
    const shares = gradients.map((gradient) => dot(row, gradient));
    return shares.with(pivot, -sum(shares));
  });
  const fromPriors = inverse.map((row) => priors.map((gradient) => dot(row, gradient) * scale * TAIL_FACTOR));
  return {law, pivot, temperature, constants, residuals, inverse, sensitivity, gradients, fromPriors};
}

/** The variance that the priors leave in a blend of the law's constants. */
export function priorVariance({fromPriors}: PivotedLaw, blend: readonly number[]): number {
  return sum(fromPriors[0] ?? [], (_, k) => sum(blend, (share, i) => share * fromPriors[i][k]) ** 2);
}

/** Chance alone often gives this many times the expected squares, and must not widen the intervals a second time. */
const CHANCE_EXCESS = 4;
/** Without priors, a constant is undetermined when half its interval exceeds this share of its value. */
const WIDEST_SHARE = 0.8;
/** A temperature has no natural zero, so it is undetermined when half its interval exceeds this many kelvin. */
const WIDEST_KELVIN = 20;

/** The variance of the law's misfit to a shift, beyond what the shifts' own scatter explains. */
export function misfitVariance(
  {pivot, residuals, sensitivity, gradients}: PivotedLaw,
  scatter: ShiftScatter | null
): number {
  const freedom = residuals.length - 1 - sensitivity.length;
  if (freedom < 1) return 0;
  if (!scatter) return dot(residuals, residuals) / freedom;
  const rows = gradients.map((gradient, i) =>
    residuals.map(
      (_, j) => Number(i === j) - Number(j === pivot) - sum(gradient, (slope, k) => slope * sensitivity[k][j])
    )
  );
  const explained = sum(rows, (row) => propagate([row], scatter)[0][0]);
  return Math.max(0, dot(residuals, residuals) - CHANCE_EXCESS * explained) / freedom;
}

/** The law converted to `tref`, with intervals from the scatter of the shifts and from its own misfit. */
export function describeLaw(fitted: PivotedLaw, tref: number, scatter: ShiftScatter | null): LawFit {
  const {law, temperature, residuals} = fitted;
  const constants = law.convert(fitted.constants, temperature, tref);
  const freedom = Math.max(0, residuals.length - 1 - constants.length);
  const slopes = slopesOf(fitted.constants, (each) => law.convert(each, temperature, tref));
  const misfit = misfitVariance(fitted, scatter) * studentQuantile(freedom) ** 2;
  const noise = scatter && propagate(fitted.sensitivity, scatter);
  const informed = fitted.fromPriors[0]?.length > 0;
  const judged = law.constants.map(({scale, unit}, i): {basis: Basis; ends: number[]} => {
    const row = slopes.map((slope) => slope[i]);
    const fromNoise = noise ? NORMAL_QUANTILE ** 2 * propagate([row], noise)[0][0] : 0;
    const fromPriors = NORMAL_QUANTILE ** 2 * priorVariance(fitted, row);
    const half = Math.sqrt(Math.max(0, fromNoise) + misfit * propagate([row], fitted.inverse)[0][0] + fromPriors);
    const value = constants[i];
    const share = half / Math.abs(value);
    if (!scatter && freedom < 1) return {basis: "assumed", ends: []};
    if (!informed) {
      const ends = law.reciprocal ? [value / (1 + share), value / (1 - share)] : [value - half, value + half];
      const determined = unit === "°C" ? half < WIDEST_KELVIN : share < WIDEST_SHARE;
      return {basis: determined ? "measured" : "assumed", ends};
    }
    const isLog = scale === "log";
    const evidence = {halfWidth: isLog ? share : half, fromPriors: fromPriors / half ** 2};
    const widest = 2 * WIDEST_SHARE * (isLog ? 1 : Math.abs(value));
    return {
      basis: basisOf({...evidence, widest, prior: law.priors!.find(({place}) => place === i)}),
      ends: isLog ? [value * Math.exp(-share), value * Math.exp(share)] : [value - half, value + half]
    };
  });
  // C1 and C2 can only grow together, so neither is better known than the other.
  const weakest = (["assumed", "informed"] as const).find((basis) => judged.some((each) => each.basis === basis));
  const bases = judged.map(({basis}) => (law.reciprocal ? (weakest ?? basis) : basis));
  const names = law.constants.map(({name}) => name);
  const intervals = judged.flatMap(({ends}, i) =>
    bases[i] === "assumed" ? [] : [[names[i], [Math.min(...ends), Math.max(...ends)]]]
  );
  return {
    law: law.name,
    constants: Object.fromEntries(names.map((name, i) => [name, constants[i]])),
    intervals: Object.fromEntries(intervals),
    basis: Object.fromEntries(names.map((name, i) => [name, bases[i]])),
    typical: Object.fromEntries(informed ? law.priors!.map(({place, range}) => [names[place], range]) : []),
    undetermined: names.filter((_, i) => bases[i] === "assumed"),
    rmsError: rootMeanSquare(residuals),
    freedom
  };
}

/** With no shift to spare a law passes through them all and its error says nothing, unless it cannot bend their way. */
export function isTested({freedom, rmsError}: LawFit): boolean {
  return freedom > 0 || rmsError > 1e-3;
}

export function constantsOf(law: ShiftLaw, fit: LawFit): number[] {
  return law.constants.map(({name}) => fit.constants[name]);
}
