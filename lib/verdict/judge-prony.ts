import {ACCEPTABLE_ERROR} from "../rheology/fit/search.js";
import {masterModel} from "../rheology/prediction/master-model.js";
import type {FittedResults} from "../rheology/results.js";
import {type Judgement, noted} from "./judgement.js";

/** A series that misses the data by this many times what the curve does has a fault of its own. */
const CLEARLY_WORSE = 1.5;

/** Null unless the Prony series is far from the curve that it stands for. */
export function judgeProny(results: FittedResults): Judgement | null {
  const {prony, options} = results;
  if (!prony) return null;
  const ofCurve = masterModel(results, prony.model)?.rmsError ?? masterModel(results)?.rmsError ?? 0;
  const error = Math.max(
    prony.rmsError > CLEARLY_WORSE * ofCurve ? prony.rmsError : 0,
    prony.model === null ? 0 : prony.error
  );
  const facts = {error, terms: prony.terms.length, isCapped: options.pronyTerms !== undefined};
  return error > ACCEPTABLE_ERROR ? {topic: "model", grade: "caution", ...noted("prony-poor", facts)} : null;
}
