import type {Cells} from "../models/model.js";
import type {Interval} from "../numerics.js";
import type {Prior} from "../priors/prior.js";
import type {Typical} from "../priors/typical.js";

export interface Constant {
  readonly name: string;
  readonly symbol: string;
  readonly unit: string;
  /** A `log` constant is positive, and its prior is symmetric in its logarithm. `linear` by default. */
  readonly scale?: "log" | "linear";
  /** Its prior: the range that it has in 95 % of mixtures, and of binders, at a reference temperature of 20 °C. */
  readonly typical?: Typical;
}

/** A measured temperature in °C with its log aT. */
export interface Shift {
  readonly temperature: number;
  readonly logShift: number;
}

export interface ShiftLaw {
  readonly name: string;
  readonly equation: string;
  readonly constants: readonly Constant[];
  /** Set where the law is nearly linear in the reciprocals of its constants, so that intervals are taken on those. */
  readonly reciprocal?: boolean;
  /** Set for a law of the glass transition. Unless it is asked for, it is fitted to polymers only. */
  readonly throughTransition?: boolean;
  /** Set by `informedLaw`: the priors that `fit` heeds, each with the place of its constant. */
  readonly priors?: readonly (Prior & {readonly place: number; readonly range: Interval})[];
  /** log aT, or NaN where the law has no value. */
  value(constants: readonly number[], tref: number, temperature: number): number;
  /** The derivatives of log aT by each constant. */
  gradient(constants: readonly number[], tref: number, temperature: number): number[];
  /** log aT from the temperature in the cell `from` to that in the cell `to`, as a spreadsheet formula. */
  formula(constants: Cells, from: string, to: string): string;
  /** The least-squares constants for shifts that are 0 at `tref`. */
  fit(shifts: readonly Shift[], tref: number): number[];
  /** The same curve, described from another reference temperature. */
  convert(constants: readonly number[], from: number, to: number): number[];
}

export function kelvin(celsius: number): number {
  return celsius + 273.15;
}
