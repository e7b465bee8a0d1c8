import {phrase} from "../messages/message.js";
import {ACCEPTABLE_ERROR} from "../rheology/fit/search.js";
import type {FittedResults} from "../rheology/results.js";
import {hasOffsets} from "../rheology/shifts/frame-shifts.js";
import {closestFit} from "../rheology/solve.js";
import type {Spectrum} from "../rheology/spectrum/spectrum.js";
import {isInTime} from "../rheology/test.js";
import {ROUGH_ERROR, spoiledByOutliers, withinScatter} from "./judge-model.js";
import type {Judgement} from "./judgement.js";

const topic = "model";

/** How well the free spectrum follows the data. It can take any shape that is physical, so a misfit is the data's. */
export function judgeSpectrum(curves: FittedResults, {rmsError}: Spectrum): Judgement {
  const {test, solution, options, fits} = curves;
  const facts = {error: rmsError, readings: isInTime(test) ? test.type : undefined};
  if (rmsError <= ACCEPTABLE_ERROR) {
    // The models in the report must not be taken in the spectrum's place where they miss the data.
    const closest = closestFit(fits);
    const unsuited =
      closest && closest.rmsError > ACCEPTABLE_ERROR ? {model: closest.model, error: closest.rmsError} : undefined;
    const text = phrase("good-spectrum", {...facts, unsuited});
    return {topic, grade: "good", gist: phrase("good-spectrum/gist", facts), text};
  }
  const poor = {topic, grade: "caution", code: "poor-fit"} as const;
  if (spoiledByOutliers(curves)) {
    // The fit gives a stray point little weight, so the curve itself is sound.
    const text = phrase("poor-fit/spectrum-strays", {...facts, without: solution.quality.errorWithoutOutliers!});
    return {...poor, gist: phrase("poor-fit/spectrum-strays-gist"), text};
  }
  if (withinScatter(curves, rmsError))
    return {...poor, gist: phrase("poor-fit/scatter-gist", facts), text: phrase("poor-fit/scatter", facts)};
  const otherShifts = solution.shiftMethod.method !== "spectrum" && (options.shift ?? "auto") !== "auto";
  const action = phrase(
    hasOffsets(options) ? "remedy/offsets" : otherShifts ? "remedy/spectrum-shifts" : "remedy/residuals"
  );
  const [gist, text] = [
    phrase("poor-fit/spectrum-gist", facts),
    phrase("poor-fit/spectrum", {...facts, remedy: action})
  ];
  return {...poor, gist, text, action, ...(rmsError > ROUGH_ERROR && {grade: "bad", code: "no-model-fits"})};
}
