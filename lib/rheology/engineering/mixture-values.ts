import {phrase} from "../../messages/message.js";
import type {Phrase} from "../../messages/phrase.js";
import type {IntervalPredictor} from "../intervals.js";
import {DEFAULTS} from "../options.js";
import type {Engineering, EngineeringValue, FittedResults} from "../results.js";
import {gloverRoweOf} from "./glover-rowe.js";
import {inKind} from "./modulus-kind.js";
import {pavementTable} from "./pavement-table.js";

/** °C and Hz: where NCAT reports a mixture's Glover-Rowe parameter. */
const GLOVER_ROWE = {temperature: 20, frequency: 5};

export function mixtureValues(curves: FittedResults, measured: IntervalPredictor): Omit<Engineering, "model"> {
  const {predict, assumption} = inKind(curves, measured, "E");
  const {designTemperature = DEFAULTS.designTemperature, designFrequency = DEFAULTS.designFrequency} = curves.options;
  const conditionsOf = (at: number, frequency: number): Phrase => phrase("conditions/hertz", {at, frequency});
  const design = predict(designTemperature, designFrequency);
  const shared = {
    conditions: conditionsOf(designTemperature, designFrequency),
    extrapolated: design?.extrapolated ?? false
  };
  const cracking = predict(GLOVER_ROWE.temperature, GLOVER_ROWE.frequency);
  const gloverRowe = gloverRoweOf(cracking);
  const values: EngineeringValue[] = [
    {
      name: "designModulus",
      label: phrase("value/designModulus"),
      value: design?.modulus ?? null,
      interval: design?.interval.modulus ?? null,
      unit: "MPa",
      ...shared
    },
    {
      name: "designPhase",
      label: phrase("value/designPhase"),
      value: design?.phase ?? null,
      interval: design?.interval.phase ?? null,
      unit: "°",
      ...shared
    },
    {
      name: "mixtureGloverRowe",
      label: phrase("value/mixtureGloverRowe"),
      value: gloverRowe?.value ?? null,
      interval: gloverRowe?.interval ?? null,
      unit: "MPa",
      conditions: conditionsOf(GLOVER_ROWE.temperature, GLOVER_ROWE.frequency),
      extrapolated: cracking?.extrapolated ?? false
    }
  ];
  return {values, pavementTable: pavementTable(predict), gloverRowe: null, assumption};
}
