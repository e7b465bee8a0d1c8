import {celsius, positive} from "../messages/checks.js";
import {refusal} from "../messages/user-error.js";
import {TEMPERATURE_MARGIN} from "../rheology/extrapolation.js";
import {intervalPredictor} from "../rheology/intervals.js";
import type {Interval} from "../rheology/numerics.js";
import {type Prediction as Estimate, logShiftAt} from "../rheology/predict.js";
import type {Results} from "../rheology/results.js";
import {verticalFactor} from "../rheology/select-points.js";
import {creepCompliance, relaxationModulus} from "../rheology/spectrum/maxwell.js";
import {SPECTRUM} from "../rheology/spectrum/spectrum.js";

export interface Prediction extends Estimate {
  /**
   * 95 %, in MPa and degrees. It widens beyond the data. For a group it is that of the material's mean, and includes
   * the scatter between the specimens.
   */
  readonly interval: {readonly modulus: Interval; readonly phase: Interval | null};
}

/** The response to a step in strain, and to one in stress. */
export interface PredictionInTime {
  /** MPa. */
  readonly relaxationModulus: number;
  /** 1/MPa. */
  readonly creepCompliance: number;
  /** Whether it lies outside the times or the temperatures that the data supports. */
  readonly extrapolated: boolean;
}

export function predictionBy(analysis: Results, model: string): (temperature: number, frequency: number) => Prediction {
  let predictAt: ReturnType<typeof intervalPredictor> | undefined;
  return (temperature, frequency) => {
    predictAt ??= intervalPredictor(analysis, model);
    const found = predictAt(celsius(temperature, "predict: temperature"), positive(frequency, "predict: frequency"));
    const {spread: _, ...prediction} = found ?? refuseUnreachable(analysis, temperature);
    return prediction;
  };
}

/** By the free spectrum where that is the working model, and otherwise by the Prony series. */
export function predictionInTime(analysis: Results): (temperature: number, time: number) => PredictionInTime {
  const {series, options, solution, shifts, referenceTemperature, workingModel, spectrum, prony} = analysis;
  const maxwell = workingModel === SPECTRUM ? spectrum : prony;
  let complianceAt: ((time: number) => number) | undefined;
  return (temperature, time) => {
    celsius(temperature, "predictInTime: temperature");
    positive(time, "predictInTime: time");
    refuseRamp(analysis);
    if (!maxwell) throw refusal("needs-prony", {name: series.name});
    const reduced = time / 10 ** logShiftAt(analysis)(temperature);
    if (!Number.isFinite(Math.log(reduced))) refuseUnreachable(analysis, temperature);
    complianceAt ??= creepCompliance(maxwell);
    const factor = verticalFactor(options, referenceTemperature, temperature, solution.fittedVertical);
    const [shortest, longest] = maxwell.supported;
    const isMeasured =
      reduced >= shortest * (1 - ROUNDING) &&
      reduced <= longest * (1 + ROUNDING) &&
      temperature >= shifts[0].temperature - TEMPERATURE_MARGIN &&
      temperature <= shifts.at(-1)!.temperature + TEMPERATURE_MARGIN;
    return {
      relaxationModulus: relaxationModulus(maxwell, reduced) / factor,
      creepCompliance: complianceAt(reduced) * factor,
      extrapolated: !isMeasured
    };
  };
}

const ROUNDING = 1e-9;

export function refuseRamp({series, test}: Results): void {
  if (test.type === "ramp") throw refusal("needs-master-curve", {name: series.name});
}

export function refuseUnreachable(analysis: Results, temperature: number): never {
  const {series, lawInUse} = analysis;
  refuseRamp(analysis);
  throw refusal("beyond-shift-law", {name: series.name, temperature, law: lawInUse});
}
