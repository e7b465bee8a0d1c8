import {greatest, sum} from "d3";
import {omegaOf, RADIANS_PER_DEGREE} from "../rheology/complex.js";
import type {Fit} from "../rheology/fit/fit-at.js";
import {ACCEPTABLE_ERROR} from "../rheology/fit/search.js";
import {modelNamed} from "../rheology/models/index.js";
import {curveOf, valuesOf} from "../rheology/models/model.js";
import type {FittedResults, MasterPoint} from "../rheology/results.js";
import {isothermsOf} from "../rheology/series.js";
import {hasOffsets} from "../rheology/shifts/frame-shifts.js";
import {closestFit} from "../rheology/solve.js";
import {SPECTRUM} from "../rheology/spectrum/spectrum.js";
import {formatCelsius, formatPercent} from "../text/format.js";
import {capitalised, type Judgement, modelPhrase} from "./judgement.js";

/** Above this `rmsError` a model is not even a rough description. */
export const ROUGH_ERROR = 1.5 * ACCEPTABLE_ERROR;

/** One error is clearly more than another from this factor. */
const CLEARLY_MORE = 1.5;

const topic = "model";

/** An isotherm is named when it scatters this many times more than the others, and more than a good fit may. */
const POOR_ISOTHERM = 2.5;

/** Says how close the fit is without its poorest isotherm, where that one counts for less and swells the error. */
function poorIsothermSentence({points}: FittedResults, fit: Fit): string {
  if (fit.minimised !== "posterior") return "";
  const model = modelNamed(fit.model);
  const modulusAt = curveOf(model, valuesOf(model, fit.parameters));
  const squareOf = ({reducedFrequency, reducedModulus, phase}: MasterPoint): number => {
    const modelled = modulusAt(omegaOf(reducedFrequency!));
    const angle = phase === null || model.quantity !== "complex" ? 0 : (modelled.phase - phase) * RADIANS_PER_DEGREE;
    const ratio = modelled.modulus / reducedModulus;
    return 1 + ratio ** 2 - 2 * ratio * Math.cos(angle);
  };
  const analysed = points.filter(({excluded}) => !excluded);
  const isotherms = isothermsOf(analysed).map(({temperature, points: own}) => ({
    temperature,
    count: own.length,
    squares: sum(own, squareOf)
  }));
  const worst = greatest(isotherms, ({squares, count}) => squares / count)!;
  const own = Math.sqrt(worst.squares / worst.count);
  const others = Math.sqrt((sum(isotherms, ({squares}) => squares) - worst.squares) / (analysed.length - worst.count));
  return isotherms.length > 3 && own > Math.max(ACCEPTABLE_ERROR, POOR_ISOTHERM * others)
    ? ` Without ${formatCelsius(worst.temperature)}, which scatters more and so counts for less, it is ${formatPercent(others)}.`
    : "";
}

/** Whether a fit that is poor would be good without a few stray points. */
export function spoiledByOutliers({solution, fits, spectrum}: FittedResults): boolean {
  const {outliers, errorWithoutOutliers: without} = solution.quality;
  const error = (spectrum ?? closestFit(fits))?.rmsError ?? 0;
  return (
    outliers.length > 0 &&
    error > ACCEPTABLE_ERROR &&
    without !== null &&
    without <= Math.min(ACCEPTABLE_ERROR, error / CLEARLY_MORE)
  );
}

/** Whether an error is about as small as the scatter of the points allows. */
export function withinScatter({solution: {quality}}: FittedResults, error: number): boolean {
  return quality.scatter !== null && error <= CLEARLY_MORE * quality.scatter;
}

/** Why a fit is poor, and what to do. `excused` is set where the fault lies with the scatter. */
function diagnose(curves: FittedResults, error: number): {remedy: string; excused: boolean} {
  const {solution, options, prony, fits} = curves;
  if (solution.notes.some(({code}) => code === "ceiling-below-data"))
    return {remedy: "Raise the glassy ceiling.", excused: false};
  if (hasOffsets(options)) return {remedy: "Check the shift offsets that were set by hand.", excused: false};
  if (withinScatter(curves, error))
    return {remedy: "That is about the scatter of the points, so no model can do much better.", excused: true};
  if (prony && (prony.model === null || prony.model === SPECTRUM) && prony.rmsError <= ACCEPTABLE_ERROR)
    return {
      remedy: `Use the Prony series instead of the model: it follows the data within ${formatPercent(prony.rmsError)}.`,
      excused: false
    };
  const limited = options.model !== undefined || fits.some(({fixed}) => fixed.length > 0);
  return {
    remedy: limited
      ? "Try other models, with nothing fixed."
      : "Rely on the measured points, and see where the residuals are largest.",
    excused: false
  };
}

/** Null where no fit was asked for. */
export function judgeModel(curves: FittedResults): Judgement | null {
  const {fits, workingModel, solution} = curves;
  const [working, closest] = [fits.find(({model}) => model === workingModel), closestFit(fits)];
  if (!working || !closest) {
    if (solution.depth === "shifts") return null;
    return {
      topic,
      grade: "bad",
      gist: "no model could be fitted",
      text: "No model could be fitted. The notes say why."
    };
  }
  const error = formatPercent(working.rmsError);
  const name = modelPhrase(working.model);
  if (working.rmsError <= ACCEPTABLE_ERROR) {
    const text = `${capitalised(name)} follows the data with an RMS error of ${error}.${poorIsothermSentence(curves, working)}`;
    return {topic, grade: "good", gist: `${name} follows the data to ${error} (RMS)`, text};
  }
  const release = working.fixed.length > 0 ? ", or release the fixed values" : "";
  if (closest.rmsError <= ACCEPTABLE_ERROR)
    return {
      topic,
      grade: working.rmsError > ROUGH_ERROR ? "bad" : "caution",
      code: "poor-fit",
      gist: `${name} misses the data by ${error}`,
      text: `${capitalised(name)} misses the data by ${error}, where ${closest.model} reaches ${formatPercent(closest.rmsError)}. Choose that model${release}.`,
      action: `Choose ${modelPhrase(closest.model)}, which follows the data within ${formatPercent(closest.rmsError)}${release}.`
    };
  if (!curves.spectrum && spoiledByOutliers(curves)) {
    const {outliers, errorWithoutOutliers} = solution.quality;
    const [gist, them] =
      outliers.length === 1 ? ["a stray point spoils the fit", "it"] : ["stray points spoil the fit", "them"];
    const text = `${capitalised(gist)}: ${name} has an RMS error of ${error}, and without ${them} about ${formatPercent(errorWithoutOutliers!)}.`;
    return {topic, grade: closest.rmsError > ROUGH_ERROR ? "bad" : "caution", code: "poor-fit", gist, text};
  }
  const {remedy, excused} = diagnose(curves, closest.rmsError);
  const rough = excused || closest.rmsError <= ROUGH_ERROR;
  const well = rough ? " the data closely" : " the data";
  const [gist, subject] =
    fits.length > 1
      ? [`no model fits${well}`, `the closest, ${closest.model},`]
      : [`${name} does not fit${well}`, "it"];
  return {
    topic,
    grade: rough ? "caution" : "bad",
    code: rough ? "poor-fit" : "no-model-fits",
    gist,
    text: `${capitalised(gist)}: ${subject} has an RMS error of ${formatPercent(closest.rmsError)}, and a good fit has at most ${100 * ACCEPTABLE_ERROR}\u00a0%. ${remedy}`,
    ...(!excused && {action: remedy})
  };
}
