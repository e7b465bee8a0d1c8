import {max} from "d3";
import {phrase} from "../messages/message.js";
import type {FittedResults} from "../rheology/results.js";
import {hasOffsets} from "../rheology/shifts/frame-shifts.js";
import {spoiledByOutliers} from "./judge-model.js";
import {mismatchLimit} from "./judge-superposition.js";
import type {Judgement} from "./judgement.js";
import {sentences, spansOf} from "./judgement.js";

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
      ? phrase("shifts-misplaced/askew", {spans: spansOf(askew), mismatch: max(askew, (pair) => pair.mismatch)!})
      : phrase("shifts-misplaced/adrift", {
          spans: spansOf(adrift),
          drift: max(adrift, (pair) => Math.abs(pair.drift!))!
        });
  const action = phrase(hasOffsets(options) ? "remedy/offsets" : "remedy/other-method");
  const [gist, text] = [phrase("shifts-misplaced/gist"), sentences(fault, action)];
  return {topic: "superposition", grade: "caution", code: "shifts-misplaced", gist, text, action};
}
