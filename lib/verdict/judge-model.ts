import {greatest, sum} from "d3";
import {phrase} from "../messages/message.js";
import type {Phrase} from "../messages/phrase.js";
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
import type {Judgement} from "./judgement.js";

/** Above this `rmsError` a model is not even a rough description. */
export const ROUGH_ERROR = 1.5 * ACCEPTABLE_ERROR;

/** One error is clearly more than another from this factor. */
const CLEARLY_MORE = 1.5;

const topic = "model";

/** An isotherm is named when it scatters this many times more than the others, and more than a good fit may. */
const POOR_ISOTHERM = 2.5;

/** How close the fit is without its poorest isotherm, where that one counts for less and swells the error. */
function poorIsotherm({points}: FittedResults, fit: Fit): {at: number; without: number} | undefined {
  if (fit.minimised !== "posterior") return undefined;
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
    ? {at: worst.temperature, without: others}
    : undefined;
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

/** What to do about a poor fit. Null where the fault lies with the scatter. */
function remedyFor(curves: FittedResults, error: number): Phrase | null {
  const {solution, options, prony, fits} = curves;
  if (solution.notes.some(({code}) => code === "ceiling-below-data")) return phrase("remedy/ceiling");
  if (hasOffsets(options)) return phrase("remedy/offsets");
  if (withinScatter(curves, error)) return null;
  if (prony && (prony.model === null || prony.model === SPECTRUM) && prony.rmsError <= ACCEPTABLE_ERROR)
    return phrase("remedy/prony", {error: prony.rmsError});
  const limited = options.model !== undefined || fits.some(({fixed}) => fixed.length > 0);
  return phrase(limited ? "remedy/other-models" : "remedy/measured-points");
}

/** Null where no fit was asked for. */
export function judgeModel(curves: FittedResults): Judgement | null {
  const {fits, workingModel, solution} = curves;
  const [working, closest] = [fits.find(({model}) => model === workingModel), closestFit(fits)];
  if (!working || !closest)
    return solution.depth === "shifts"
      ? null
      : {topic, grade: "bad", gist: phrase("no-fit/gist"), text: phrase("no-fit")};
  const [own, best] = [working, closest].map(({model, rmsError}) => ({model, error: rmsError}));
  const poor = (error: number) => ({topic, grade: error > ROUGH_ERROR ? "bad" : "caution", code: "poor-fit"}) as const;
  if (own.error <= ACCEPTABLE_ERROR) {
    const text = phrase("good-fit", {...own, poor: poorIsotherm(curves, working)});
    return {topic, grade: "good", gist: phrase("good-fit/gist", own), text};
  }
  if (best.error <= ACCEPTABLE_ERROR) {
    const facts = {...own, closest: best, fixed: working.fixed.length > 0};
    const [text, action] = [phrase("poor-fit/rival", facts), phrase("poor-fit/rival-action", facts)];
    return {...poor(own.error), gist: phrase("poor-fit/rival-gist", own), text, action};
  }
  if (!curves.spectrum && spoiledByOutliers(curves)) {
    const {outliers, errorWithoutOutliers} = solution.quality;
    const facts = {...own, strays: outliers.length, without: errorWithoutOutliers!};
    return {...poor(best.error), gist: phrase("poor-fit/strays-gist", facts), text: phrase("poor-fit/strays", facts)};
  }
  const remedy = remedyFor(curves, best.error);
  const rough = !remedy || best.error <= ROUGH_ERROR;
  const facts = {...best, several: fits.length > 1, rough, acceptable: ACCEPTABLE_ERROR};
  return {
    topic,
    grade: rough ? "caution" : "bad",
    code: rough ? "poor-fit" : "no-model-fits",
    gist: phrase("no-model-fits/gist", facts),
    text: phrase("no-model-fits", {...facts, remedy: remedy ?? phrase("remedy/none")}),
    action: remedy ?? undefined
  };
}
