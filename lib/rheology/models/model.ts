import type {Phrase} from "../../messages/phrase.js";
import {type ComplexModulus, fromParts} from "../complex.js";
import type {CurvePoint} from "../fit/curve.js";
import type {Typical} from "../priors/typical.js";

export interface Parameter {
  /** The key in code, settings and JSON. */
  readonly name: string;
  readonly symbol: string;
  /** The words that stand beside the symbol wherever a person reads it. */
  readonly label: string;
  readonly unit: string;
  /** A `log` parameter is fitted as its natural logarithm, which is then its coordinate. */
  readonly scale: "log" | "linear";
  readonly lower: number;
  readonly upper: number;
  /** The bound at which the parameter's element drops out of the model. */
  readonly idle?: "lower" | "upper";
  /** The widest 95 % interval, in the coordinate, that still counts as determined. */
  readonly widest: number;
  /** The part of the master curve that pins it down. */
  readonly seenIn: "glassy" | "static" | "flow" | "transition";
  /** Its prior: the range that it has in 95 % of mixtures, and of binders. */
  readonly typical?: Typical;
}

/** The addresses of spreadsheet cells, by the name of what each holds. */
export type Cells = Readonly<Record<string, string>>;

/** A model in spreadsheet formulas. `a` and `b` are two working cells, and `loss` is absent where there is no phase. */
export interface ModelFormulas {
  readonly a: string;
  readonly b?: string;
  readonly storage: string;
  readonly loss?: string;
}

/** Values in the order of the model's `parameters`. */
export type Values = readonly number[];

/**
 * Writes pairs of real and imaginary parts into `out`: the modulus, its derivative by ln ω, then its derivative by each
 * parameter's coordinate. The caller owns `out`, since a fit evaluates the model some 10⁵ times.
 */
export type Response = (lnOmega: number, out: Float64Array) => void;

export interface Model {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** M stands for E or G, and ^{…} for a superscript. */
  readonly equation: string;
  /** What it is fitted to. Only models of the same quantity can be ranked together. */
  readonly quantity: "complex" | "modulus";
  readonly parameters: readonly Parameter[];
  response(values: Values): Response;
  /**
   * The model for the workbook's calculator. It avoids the spreadsheets' complex functions, which pass numbers as text
   * and so lose digits and depend on the locale.
   */
  formulas(parameters: Cells, cells: Readonly<Record<"omega" | "a" | "b", string>>): ModelFormulas;
  /** Starting points taken from a curve sorted by frequency, the most promising first. */
  starts(curve: readonly CurvePoint[], ceiling: number): Values[];
  /** The values at the temperature whose log aT is `logShift`. */
  slide(values: Values, logShift: number): number[];
  /** A condition that binds several parameters, with its wording. */
  readonly constraint?: {readonly rule: Phrase; holds(values: Values): boolean};
  /** For a model with no `glassy` parameter: the places of two parameters whose sum is log₁₀ of the glassy modulus. */
  readonly glassySum?: {readonly base: number; readonly span: number};
  /** The relaxation spectrum H in MPa at a time in seconds, where it has a closed form. */
  spectrum?(values: Values): (time: number) => number;
}

export function responseBuffer(model: Model): Float64Array {
  return new Float64Array(4 + 2 * model.parameters.length);
}

export function curveOf(model: Model, values: Values): (omega: number) => ComplexModulus {
  const response = model.response(values);
  const out = responseBuffer(model);
  return (omega) => {
    response(Math.log(omega), out);
    return fromParts(out[0], out[1]);
  };
}

export function valuesOf(model: Model, parameters: Readonly<Record<string, number>>): number[] {
  return model.parameters.map(({name}) => parameters[name]);
}

// Stands in for a modulus of 0, which has no logarithm.
const NEGLIGIBLE = 1e-40;

export function toCoordinate({scale}: Parameter, value: number): number {
  return scale === "log" ? Math.log(Math.max(value, NEGLIGIBLE)) : value;
}

export function fromCoordinate({scale}: Parameter, coordinate: number): number {
  return scale === "log" ? Math.exp(coordinate) : coordinate;
}

/** The values with 0 replaced by its stand-in, so that every derivative keeps its direction. */
export function liftedValues(model: Model, values: Values): number[] {
  return model.parameters.map((parameter, i) => fromCoordinate(parameter, toCoordinate(parameter, values[i])));
}
