import {omegaOf} from "../complex.js";
import {lawIn} from "../laws/choose-law.js";
import {shiftCurve} from "../laws/shift-at.js";
import type {FittedResults} from "../results.js";
import {verticalFactor} from "../select-points.js";
import {masterModel} from "./master-model.js";

/** The complex modulus at one temperature and frequency. */
export interface Prediction {
  /** MPa, as it would be measured at that temperature. */
  readonly modulus: number;
  /** Degrees; null for a model of the modulus alone. */
  readonly phase: number | null;
  /** Hz, at the reference temperature. */
  readonly reducedFrequency: number;
  readonly logShift: number;
  /** Whether it lies outside the measured reduced frequencies or temperatures. */
  readonly extrapolated: boolean;
}

/** Takes °C and Hz. Null where there is no model, or no shift at that temperature. */
export type Predictor<P extends Prediction = Prediction> = (temperature: number, frequency: number) => P | null;

/** A chamber set to the same temperature as a specification reads a little off it: this many kelvin. */
export const TEMPERATURE_MARGIN = 0.5;
const ROUNDING = 1e-9;

/** log aT at any temperature in °C: the measured shift where there is one, NaN where the law has no value. */
export function logShiftAt(results: FittedResults): (temperature: number) => number {
  const shiftAt = shiftCurve(results.solution.shifts, lawIn(results));
  const zero = shiftAt(results.referenceTemperature);
  return (temperature) => (temperature > -273.15 ? shiftAt(temperature) - zero : Number.NaN);
}

/** The model's own values, as its constants, its card and the workbook's formulas give them. */
export function predictor(results: FittedResults, model: string | null = results.workingModel): Predictor {
  const found = masterModel(results, model);
  if (!found) return () => null;
  const {modulusAt, quantity} = found;
  const {options, referenceTemperature, measuredRange, shifts, solution} = results;
  const shiftAt = logShiftAt(results);
  return (temperature, frequency) => {
    const logShift = shiftAt(temperature);
    const reducedFrequency = frequency * 10 ** logShift;
    const {modulus, phase} = modulusAt(omegaOf(reducedFrequency));
    if (!(Number.isFinite(Math.log(reducedFrequency)) && Number.isFinite(modulus) && modulus > 0)) return null;
    const measured =
      reducedFrequency >= measuredRange[0] * (1 - ROUNDING) &&
      reducedFrequency <= measuredRange[1] * (1 + ROUNDING) &&
      temperature >= shifts[0].temperature - TEMPERATURE_MARGIN &&
      temperature <= shifts.at(-1)!.temperature + TEMPERATURE_MARGIN;
    return {
      modulus: modulus / verticalFactor(options, referenceTemperature, temperature, solution.fittedVertical),
      phase: quantity === "complex" ? phase : null,
      reducedFrequency,
      logShift,
      extrapolated: !measured
    };
  };
}
