import {info, type Message, messageSaying, warning} from "../../messages/message.js";
import {ACCEPTABLE_ERROR} from "../fit/search.js";
import {intervalPredictor} from "../intervals.js";
import {masterModel} from "../predict.js";
import type {Engineering, EngineeringValue, FittedResults} from "../results.js";
import {SPECTRUM} from "../spectrum/spectrum.js";
import {binderValues} from "./binder-values.js";
import {mixtureValues} from "./mixture-values.js";
import {rampValues} from "./polymer-ramp.js";
import {polymerValues} from "./polymer-values.js";

/** What `Engineering.model` holds where the values are read off the measurements themselves. */
const MEASUREMENTS = "measurements";

function valuesAlone(model: string, values: readonly EngineeringValue[]): Engineering | null {
  return values.length > 0 ? {model, values, pavementTable: null, gloverRowe: null, assumption: null} : null;
}

/** The values that a designer asks of a material, from the working model. */
export function engineeringOf(curves: FittedResults): {engineering: Engineering | null; notes: Message[]} {
  const {material, test} = curves;
  if (test.type === "ramp")
    return {engineering: valuesAlone(MEASUREMENTS, rampValues(curves, test.frequency)), notes: []};
  const working = masterModel(curves);
  if (!working) return {engineering: null, notes: []};
  const {name: model, rmsError, quantity} = working;
  if (material === "polymer") {
    // A model that misses the data has peaks and plateaus of its own, so the free spectrum is taken where there is one.
    const source = masterModel(curves, SPECTRUM) ?? working;
    const usable = source.quantity === "complex" && (source.name === SPECTRUM || rmsError <= ACCEPTABLE_ERROR);
    return {engineering: usable ? valuesAlone(source.name, polymerValues(curves, source)) : null, notes: []};
  }
  if (material === "binder" && quantity === "modulus")
    return {engineering: null, notes: [info("engineering-needs-phase")]};
  const engineering = {
    model,
    ...(material === "mixture" ? mixtureValues : binderValues)(curves, intervalPredictor(curves))
  };
  const given = [
    ...engineering.values.map(({value}) => value),
    ...(engineering.pavementTable ?? []).map(({psi}) => psi)
  ];
  if (given.every((value) => value === null)) return {engineering, notes: [info("engineering-out-of-reach")]};
  const notes = engineering.assumption === null ? [] : [messageSaying("info", engineering.assumption)];
  if (rmsError > ACCEPTABLE_ERROR) notes.push(warning("engineering-from-poor-fit", {model, error: rmsError}));
  return {engineering, notes};
}
