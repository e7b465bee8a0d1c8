import {max} from "d3";
import type {FittedResults} from "../rheology/results.js";
import {hasOffsets} from "../rheology/shifts/frame-shifts.js";
import {formatFixed, formatPercent} from "../text/format.js";
import {spoiledByOutliers} from "./judge-model.js";
import {between, mismatchLimit} from "./judge-superposition.js";
import type {Judgement} from "./judgement.js";

/** Decades. Where the modulus hardly changes, a model can buy a small gain by moving an isotherm further than this. */
const FURTHEST_DRIFT = 2;

/** Whether the shifts in use keep apart isotherms that could be laid on each other. */
export function judgePlacement(curves: FittedResults): Judgement | null {
  const {solution, options} = curves;
  if (spoiledByOutliers(curves)) return null;
  const limit = mismatchLimit(solution.quality);
  const sound = solution.quality.neighbours.filter(
    ({leastMismatch}) => leastMismatch !== null && leastMismatch <= limit
  );
  // Some misfit is the price of shifts that serve the whole curve.
  const askew = sound.filter(({mismatch, leastMismatch}) => (mismatch ?? 0) > limit + leastMismatch!);
  const adrift = sound.filter(({mismatch, drift}) => mismatch === null && Math.abs(drift ?? 0) > FURTHEST_DRIFT);
  if (askew.length === 0 && adrift.length === 0) return null;
  const fault =
    askew.length > 0
      ? `From ${between(askew)} the isotherms can be superposed, but with these shifts they differ by up to ${formatPercent(max(askew, (pair) => pair.mismatch)!)}.`
      : `From ${between(adrift)} the moduli overlap, but these shifts put the isotherms up to ${formatFixed(max(adrift, (pair) => Math.abs(pair.drift!))!, 1)} decades from where they would meet.`;
  const action = hasOffsets(options)
    ? "Check the shift offsets that were set by hand."
    : "Compare the shift methods, and try another.";
  return {
    topic: "superposition",
    grade: "caution",
    code: "shifts-misplaced",
    gist: "these shifts do not bring all the isotherms together",
    text: `${fault} ${action}`,
    action
  };
}
