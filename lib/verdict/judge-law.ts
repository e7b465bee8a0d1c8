import {pairs} from "d3";
import {phrase} from "../messages/message.js";
import {shiftScatterIn} from "../rheology/laws/shift-scatter.js";
import type {FittedResults} from "../rheology/results.js";
import {stepVariance} from "./judge-superposition.js";
import type {Judgement} from "./judgement.js";
import {noted} from "./judgement.js";

/** Decades. At a usual slope of 0.4, a shift this far off changes the modulus by a fifth. */
export const ACCEPTABLE_LAW_ERROR = 0.2;

/** Standard errors. */
const BEYOND_CHANCE = 4;

const topic = "shift-law";

/** Where log aT rises with temperature by more than its scatter explains. */
function risingSpans({shifts, solution, spectrum}: FittedResults): {cold: number; warm: number}[] {
  const covariance = shiftScatterIn(solution);
  return pairs(shifts).flatMap(([cold, warm], i) => {
    const ofSpectrum = spectrum ? Math.abs(spectrum.shiftVariances[i + 1] - spectrum.shiftVariances[i]) : 0;
    const variance = covariance ? stepVariance(covariance, i) : ofSpectrum;
    const limit = Math.max(ACCEPTABLE_LAW_ERROR, BEYOND_CHANCE * Math.sqrt(variance));
    return warm.logShift - cold.logShift > limit ? [{cold: cold.temperature, warm: warm.temperature}] : [];
  });
}

export function judgeLaw(curves: FittedResults, hasSlip: boolean): Judgement | null {
  const {laws, lawInUse, bestLaw, shifts, material} = curves;
  const spans = risingSpans(curves);
  // Among three isotherms either of two that rise may be the wrong one, or both, so the rise is told beside any guess.
  if (spans.length > 0 && (!hasSlip || shifts.length <= 3))
    return {topic, grade: "caution", ...noted("shifts-rise", {spans})};
  const used = laws.find(({law}) => law === lawInUse);
  if (!used) return null;
  const best = laws.find(({law}) => law === bestLaw) ?? used;
  const facts = {law: used.law, error: used.rmsError};
  if (used.rmsError <= ACCEPTABLE_LAW_ERROR)
    return {
      topic,
      grade: "good",
      text: phrase(used.freedom === 0 ? "law/untested" : "law/follows", {...facts, count: shifts.length})
    };
  const mended = best.rmsError <= ACCEPTABLE_LAW_ERROR;
  // Hardly any polymer follows a law through its transition, and its results do not rest on one.
  if (material === "polymer" && !mended) return {topic, grade: "good", text: phrase("law/bridges", facts)};
  const action = mended
    ? phrase("remedy/other-law", {law: best.law, error: best.rmsError})
    : phrase("remedy/measured-shifts", facts);
  const text = phrase("law/misses", {...facts, remedy: action});
  return {topic, grade: "caution", gist: phrase("law/gist", facts), text, action};
}
