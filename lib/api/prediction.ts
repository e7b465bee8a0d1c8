import {celsius, positive} from "../messages/checks.js";
import {refusal} from "../messages/user-error.js";
import {once} from "../rheology/lazy.js";
import type {Interval} from "../rheology/numerics.js";
import type {Curve} from "../rheology/prediction/curve.js";
import {type PredictionInTime, predictorInTime} from "../rheology/prediction/in-time.js";
import type {Prediction as Value} from "../rheology/prediction/predict.js";
import type {Results} from "../rheology/results.js";

export type {PredictionInTime};

export interface Prediction extends Value {
  /**
   * 95 %, in MPa and degrees: where a measurement of this specimen would fall. It widens beyond the data. For a group it
   * is about the specimens' mean, and includes the scatter between them.
   */
  readonly interval: {readonly modulus: Interval; readonly phase: Interval | null};
}

export function predictionBy(
  analysis: Results,
  curveOf: () => Curve
): (temperature: number, frequency: number) => Prediction {
  const curve = once(curveOf);
  return (temperature, frequency) => {
    const found = curve().at(celsius(temperature, "predict: temperature"), positive(frequency, "predict: frequency"));
    const {covariance: _, ...prediction} = found ?? refuseUnreachable(analysis, temperature);
    return prediction;
  };
}

export function predictionInTime(analysis: Results): (temperature: number, time: number) => PredictionInTime {
  const predictor = once(() => predictorInTime(analysis));
  return (temperature, time) => {
    celsius(temperature, "predictInTime: temperature");
    positive(time, "predictInTime: time");
    refuseRamp(analysis);
    const predict = predictor();
    if (!predict) throw refusal("needs-prony", {name: analysis.series.name});
    return predict(temperature, time) ?? refuseUnreachable(analysis, temperature);
  };
}

export function refuseRamp({series, test}: Results): void {
  if (test.type === "ramp") throw refusal("needs-master-curve", {name: series.name});
}

export function refuseUnreachable(analysis: Results, temperature: number): never {
  const {series, lawInUse} = analysis;
  refuseRamp(analysis);
  throw refusal("beyond-shift-law", {name: series.name, temperature, law: lawInUse});
}
