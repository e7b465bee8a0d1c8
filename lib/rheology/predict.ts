import {type ComplexModulus, omegaOf} from "./complex.js";
import {TEMPERATURE_MARGIN} from "./extrapolation.js";
import type {Fit} from "./fit/fit-at.js";
import {lawIn} from "./laws/choose-law.js";
import {shiftCurve} from "./laws/shift-at.js";
import {modelNamed} from "./models/index.js";
import {curveOf, type Model, valuesOf} from "./models/model.js";
import type {FittedResults} from "./results.js";
import {verticalFactor} from "./select-points.js";
import {hasPhase} from "./series.js";
import {maxwellModulus} from "./spectrum/maxwell.js";
import {SPECTRUM} from "./spectrum/spectrum.js";

/** What a model gives at one temperature and frequency. */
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
export type Predictor = (temperature: number, frequency: number) => Prediction | null;

/** log aT at any temperature in °C: the measured shift where there is one, NaN where the law has no value. */
export function logShiftAt(curves: FittedResults): (temperature: number) => number {
  const shiftAt = shiftCurve(curves.solution.shifts, lawIn(curves));
  const zero = shiftAt(curves.referenceTemperature);
  return (temperature) => (temperature > -273.15 ? shiftAt(temperature) - zero : Number.NaN);
}

const ROUNDING = 1e-9;

/** A fitted model or the free spectrum, as a curve at the reference temperature. */
export interface MasterModel {
  readonly name: string;
  /** `modulus` where its phase means nothing, or none was measured. */
  readonly quantity: Model["quantity"];
  readonly rmsError: number;
  /** Takes the reduced ω in rad/s. */
  modulusAt(omega: number): ComplexModulus;
}

export function modelOfFit({model: name, parameters, rmsError}: Fit): MasterModel {
  const model = modelNamed(name);
  return {name, quantity: model.quantity, rmsError, modulusAt: curveOf(model, valuesOf(model, parameters))};
}

/** The model of this name, which may be `SPECTRUM`, and by default the working one. Null where it was not fitted. */
export function masterModel(curves: FittedResults, name: string | null = curves.workingModel): MasterModel | null {
  const {spectrum, fits, points} = curves;
  if (name === null) return null;
  if (name === SPECTRUM) {
    if (!spectrum) return null;
    const quantity = hasPhase(points.filter(({excluded}) => !excluded)) ? "complex" : "modulus";
    return {name, quantity, rmsError: spectrum.rmsError, modulusAt: (omega) => maxwellModulus(spectrum, omega)};
  }
  const fit = fits.find(({model}) => model === modelNamed(name).name);
  return fit ? modelOfFit(fit) : null;
}

export function predictor(analysis: FittedResults, model: string | null = analysis.workingModel): Predictor {
  const found = masterModel(analysis, model);
  if (!found) return () => null;
  const {modulusAt, quantity} = found;
  const {options, referenceTemperature, measuredRange, shifts, solution} = analysis;
  const shiftAt = logShiftAt(analysis);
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
