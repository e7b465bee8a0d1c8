import {greatest} from "d3";
import {lossMisfits} from "../rheology/fit/loss-misfit.js";
import {ACCEPTABLE_ERROR} from "../rheology/fit/search.js";
import {masterModel} from "../rheology/predict.js";
import type {FittedResults} from "../rheology/results.js";
import {formatCelsius, formatFixed, formatList} from "../text/format.js";
import {capitalised, type Judgement, modelPhrase} from "./judgement.js";

const MOST_NAMED = 3;

/** Null unless a fit that is otherwise good misses the loss modulus. */
export function judgeLoss(curves: FittedResults): Judgement | null {
  const fit = masterModel(curves);
  const misfits = fit && fit.rmsError <= ACCEPTABLE_ERROR ? lossMisfits(curves, fit) : [];
  const worst = greatest(misfits, ({measured, modelled}) => Math.abs(modelled - measured));
  if (!fit || !worst) return null;
  const named = misfits.map(({temperature}) => formatCelsius(temperature));
  const where =
    named.length > MOST_NAMED ? `${named.length} temperatures from ${named[0]} to ${named.at(-1)}` : formatList(named);
  return {
    topic: "model",
    grade: "caution",
    code: "loss-misfit",
    gist: "the model misses the small phase angles",
    text: `${capitalised(modelPhrase(fit.name))} misses the phase by a large factor at ${where}: it gives ${formatFixed(worst.modelled, 1)}° for a measured ${formatFixed(worst.measured, 1)}° at ${formatCelsius(worst.temperature)}. Take the phase and the loss modulus there from the measurements.`,
    action: `At ${where}, take the phase and the loss modulus from the measurements, not from the model.`
  };
}
