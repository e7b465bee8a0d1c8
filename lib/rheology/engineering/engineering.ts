import {info, type Note, warning} from "../../messages/note.js";
import {formatPercent} from "../../text/format.js";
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
export function engineeringOf(curves: FittedResults): {engineering: Engineering | null; notes: Note[]} {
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
  if (material === "binder" && quantity === "modulus") {
    const message =
      "A binder's engineering values need phase angles and a model of them, such as 2S2P1D, so none are given.";
    return {engineering: null, notes: [info("engineering-needs-phase", message)]};
  }
  const engineering = {
    model,
    ...(material === "mixture" ? mixtureValues : binderValues)(curves, intervalPredictor(curves))
  };
  const given = [
    ...engineering.values.map(({value}) => value),
    ...(engineering.pavementTable ?? []).map(({psi}) => psi)
  ];
  if (given.every((value) => value === null)) {
    const message =
      "No engineering value is given, since the curve does not reach their conditions. Measure at more temperatures.";
    return {engineering, notes: [info("engineering-out-of-reach", message)]};
  }
  const notes = engineering.assumption === null ? [] : [info("modulus-kind-assumed", engineering.assumption)];
  if (rmsError > ACCEPTABLE_ERROR)
    notes.push(
      warning(
        "engineering-from-poor-fit",
        `The engineering values come from ${model}, which misses the data by ${formatPercent(rmsError)}. Check them against the measured points.`
      )
    );
  return {engineering, notes};
}
