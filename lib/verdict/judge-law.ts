import {pairs} from "d3";
import type {LawFit} from "../rheology/laws/fit-law.js";
import {shiftScatterIn} from "../rheology/laws/shift-scatter.js";
import {NORMAL_QUANTILE} from "../rheology/priors/prior.js";
import type {FittedResults} from "../rheology/results.js";
import {formatFew, formatFixed, formatSpan} from "../text/format.js";
import {stepVariance} from "./judge-superposition.js";
import type {Judgement} from "./judgement.js";

/** Decades. At a usual slope of 0.4, a shift this far off changes the modulus by a fifth. */
export const ACCEPTABLE_LAW_ERROR = 0.2;

/** Standard errors. */
const BEYOND_CHANCE = 4;

const topic = "shift-law";

function decades({rmsError}: LawFit): string {
  return `${formatFixed(Math.max(rmsError, 0.01), 2)} decades`;
}

/** Where log aT rises with temperature by more than its scatter explains. */
function risingSpans({shifts, solution, spectrum}: FittedResults): string[] {
  const covariance = shiftScatterIn(solution)?.covariance;
  return pairs(shifts).flatMap(([cold, warm], i) => {
    const [before, after] = [i, i + 1].map((place) => spectrum?.isotherms[place].square ?? 0);
    const variance = covariance ? stepVariance(covariance, i) : Math.abs(after - before) / NORMAL_QUANTILE ** 2;
    const limit = Math.max(ACCEPTABLE_LAW_ERROR, BEYOND_CHANCE * Math.sqrt(variance));
    return warm.logShift - cold.logShift > limit ? [formatSpan(cold.temperature, warm.temperature)] : [];
  });
}

export function judgeLaw(curves: FittedResults): Judgement | null {
  const {laws, lawInUse, bestLaw, shifts, solution, material} = curves;
  const places = risingSpans(curves);
  if (places.length > 0 && !solution.quality.mislabelled) {
    return {
      topic,
      grade: "caution",
      code: "shifts-rise",
      gist: "the material seems to stiffen as it warms",
      text: `The shift rises from ${formatFew(places)}, as if the material stiffened on warming. Check those temperatures, and whether the specimen changed during the test.`,
      action: `Check the temperatures from ${formatFew(places)}, and whether the specimen changed during the test.`
    };
  }
  const used = laws.find(({law}) => law === lawInUse);
  if (!used) return null;
  const best = laws.find(({law}) => law === bestLaw) ?? used;
  const name = `the ${used.law} law`;
  if (used.rmsError > ACCEPTABLE_LAW_ERROR) {
    const mended = best.rmsError <= ACCEPTABLE_LAW_ERROR;
    // Hardly any polymer follows a law through its transition, and its results do not rest on one.
    if (material === "polymer" && !mended) {
      const text = `The ${used.law} law misses the shifts by ${decades(used)} (RMS), so quote the measured shifts and not its constants. The results use those, and the law only bridges the gaps between them.`;
      return {topic, grade: "good", gist: "the measured shifts are used", text};
    }
    const action = mended
      ? `Choose the ${best.law} law, which follows the shifts within ${decades(best)}.`
      : `Use the measured shifts rather than the ${used.law} constants, and stay within the measured temperatures.`;
    const text = `The ${used.law} law misses the shifts by ${decades(used)} (RMS). ${action}`;
    return {topic, grade: "caution", gist: `${name} follows the shifts badly`, text, action};
  }
  const text =
    used.freedom === 0
      ? `The ${used.law} law passes through the ${shifts.length} shifts, within ${decades(used)} (RMS). It would take one more temperature to test it.`
      : `The ${used.law} law follows the shifts within ${decades(used)} (RMS).`;
  return {topic, grade: "good", gist: `${name} holds`, text};
}
