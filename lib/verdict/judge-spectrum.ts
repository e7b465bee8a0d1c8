import {ACCEPTABLE_ERROR} from "../rheology/fit/search.js";
import type {FittedResults} from "../rheology/results.js";
import {hasOffsets} from "../rheology/shifts/frame-shifts.js";
import {closestFit} from "../rheology/solve.js";
import type {Spectrum} from "../rheology/spectrum/spectrum.js";
import {isInTime} from "../rheology/test.js";
import {formatPercent} from "../text/format.js";
import {ROUGH_ERROR, spoiledByOutliers, withinScatter} from "./judge-model.js";
import {capitalised, type Judgement, modelPhrase} from "./judgement.js";

const topic = "model";

/** Says so where the models in the report must not be taken in the spectrum's place. */
function modelsSentence({fits}: FittedResults): string {
  const closest = closestFit(fits);
  return closest && closest.rmsError > ACCEPTABLE_ERROR
    ? ` The models of a set shape do not suit this material: the closest, ${modelPhrase(closest.model)}, misses it by ${formatPercent(closest.rmsError)}.`
    : "";
}

/** How well the free spectrum follows the data. It can take any shape that is physical, so a misfit is the data's. */
export function judgeSpectrum(curves: FittedResults, {rmsError}: Spectrum): Judgement {
  const {series, solution, options} = curves;
  const [data, error] = [
    isInTime(series.test) ? `the ${series.test.type} readings` : "the data",
    formatPercent(rmsError)
  ];
  if (rmsError <= ACCEPTABLE_ERROR)
    return {
      topic,
      grade: "good",
      gist: `a free spectrum follows ${data} to ${error} (RMS)`,
      text: `A free relaxation spectrum follows ${data} with an RMS error of ${error}.${modelsSentence(curves)}`
    };
  const grade = rmsError > ROUGH_ERROR ? "bad" : "caution";
  if (spoiledByOutliers(curves)) {
    // The fit gives a stray point little weight, so the curve itself is sound.
    const text = `Stray points swell the free spectrum's RMS error to ${error}. Without them it is ${formatPercent(solution.quality.errorWithoutOutliers!)}.`;
    return {topic, grade: "caution", code: "poor-fit", gist: "stray points swell the error", text};
  }
  const gist = `even a free spectrum misses ${data} by ${error}`;
  if (withinScatter(curves, rmsError)) {
    const text = `${capitalised(gist)} (RMS). That is about the scatter of the points, so nothing can do much better.`;
    return {topic, grade: "caution", code: "poor-fit", gist: `the points scatter by ${error}`, text};
  }
  const action = hasOffsets(options)
    ? "Check the shift offsets that were set by hand."
    : solution.shiftMethod.method !== "spectrum" && (options.shift ?? "auto") !== "auto"
      ? "Let the free spectrum find the shifts too, with --shift spectrum."
      : "See where the residuals are largest, and exclude those points or isotherms if the test was at fault.";
  const text = `${capitalised(gist)} (RMS), so with these shifts it is not that of one linear viscoelastic material. ${action}`;
  return {topic, grade, code: grade === "bad" ? "no-model-fits" : "poor-fit", gist, text, action};
}
