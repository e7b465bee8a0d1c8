import {max} from "d3";
import {factsOf} from "../messages/message.js";
import {omegaOf} from "../rheology/complex.js";
import {ACCEPTABLE_ERROR} from "../rheology/fit/search.js";
import {rootMeanSquare} from "../rheology/numerics.js";
import {masterModel} from "../rheology/prediction/master-model.js";
import type {FittedResults} from "../rheology/results.js";
import {mismatchLimit} from "./judge-superposition.js";
import {type Judgement, noted} from "./judgement.js";

/** The working model's RMS relative error in the modulus alone. */
export function modulusError(results: FittedResults): number {
  const model = masterModel(results);
  if (!model) return Number.NaN;
  const analysed = results.points.filter(({excluded}) => !excluded);
  return rootMeanSquare(
    analysed.map((point) => model.modulusAt(omegaOf(point.reducedFrequency!)).modulus / point.reducedModulus - 1)
  );
}

/**
 * Null unless an asphalt's moduli make a sound master curve and its phases do not. The phase is the harder of the two to
 * measure. A polymer's is its loss, and the surest sign that superposition fails, so there it is never judged apart.
 */
export function judgePhase(results: FittedResults): Judgement | null {
  const {solution, material} = results;
  const poor = {topic: "data", grade: "caution"} as const;
  const setAside = solution.notes.map((note) => factsOf(note, "phase-set-aside")).find(Boolean);
  if (setAside) return {...poor, ...noted("phase-poor", {isSetAside: true}), code: undefined};
  const {neighbours} = solution.quality;
  const [whole, ofModulus] = (["leastMismatch", "modulusMismatch"] as const).map(
    (key) => max(neighbours, (pair) => pair[key]) ?? 0
  );
  const limit = mismatchLimit(solution.quality);
  const isPoor =
    material !== "polymer" && whole > limit && ofModulus <= limit && modulusError(results) <= ACCEPTABLE_ERROR;
  return isPoor ? {...poor, ...noted("phase-poor", {isSetAside: false})} : null;
}
