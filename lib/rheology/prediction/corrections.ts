import {sum} from "d3";
import {specimenDepartures} from "../groups/replicates.js";
import {blendAt, blended} from "../interpolation.js";
import {lawIn} from "../laws/choose-law.js";
import {shiftJitter} from "../laws/shift-at.js";
import {remembered} from "../lazy.js";
import {modelNamed} from "../models/index.js";
import type {FittedResults} from "../results.js";
import {isothermsOf, temperatureIn} from "../series.js";
import {type Correction, correctionOf} from "./correction.js";
import {type MasterModel, modelOfFit, modelOfSpectrum} from "./master-model.js";
import {USUAL_ERROR} from "./model-error.js";
import {missesOf, type Residual} from "./residual-cells.js";

/** The model as it was solved, before it was slid to the reference temperature. */
function solvedModel({solution}: FittedResults, {name, quantity}: MasterModel): MasterModel {
  const fit = solution.fits.find(({model}) => model === name);
  if (!fit) return modelOfSpectrum(solution.spectrum!, quantity);
  const parameters = Object.fromEntries(modelNamed(name).parameters.map((each, i) => [each.name, fit.values[i]]));
  return modelOfFit({...fit, parameters}, solution.prior);
}

/** The residuals of the points that are analysed, but for those that the verdict names as stray. */
function residualsAbout(results: FittedResults, model: MasterModel): Residual[] {
  const {points, series, solution} = results;
  const strays = new Set(solution.quality.outliers.map(({index}) => index));
  const specimens = specimenDepartures(series, solution.excluded);
  const temperatures = solution.shifts.map(({temperature}) => temperature);
  return points
    .filter(({excluded}) => !excluded)
    .flatMap((point, i) => {
      if (strays.has(i)) return [];
      const {temperature, frequency, phase, reducedModulus: modulus} = point;
      const blend = blendAt(temperatures, temperatureIn(solution.test, point));
      const reduced = frequency * 10 ** blended(blend, (place) => solution.shifts[place].logShift);
      return {
        temperature,
        frequency,
        modulus,
        phase,
        logFrequency: Math.log10(frequency),
        logReduced: Math.log10(reduced),
        misses: missesOf({temperature, frequency, modulus, phase}, reduced, model),
        specimens: specimens.map((own) => [own[2 * i], own[2 * i + 1]] as const)
      };
    });
}

/** The usual jitter of the shifts counts for this many isotherms against the test's own. */
const USUAL_JITTERS = 3;

/**
 * What the measurements add to one of an analysis's models. Places are in the solution's frame, so that it is worked out
 * once for all reference temperatures.
 */
export function correctionIn(results: FittedResults, of: MasterModel): Correction {
  const {solution, material} = results;
  return remembered(solution, `correction of ${of.name}`, () => {
    const model = solvedModel(results, of);
    const residuals = residualsAbout(results, model);
    const usual = USUAL_ERROR[material];
    // A shift matters, and is well known, only where the curve is steep.
    const steepness = new Map(
      isothermsOf(residuals).map(({temperature, points}) => [
        temperature,
        model.slopesAt(10 ** points[points.length >> 1].logReduced)[0][0] ** 2
      ])
    );
    const jitters = shiftJitter(solution.shifts, lawIn(results, solution.usualLaw));
    const weightOf = ({temperature}: (typeof jitters)[number]): number => steepness.get(temperature) ?? 0;
    const own = sum(jitters, (each) => weightOf(each) * (Math.LN10 * each.logShift) ** 2) / sum(jitters, weightOf) || 0;
    const jitter = Math.sqrt(
      (jitters.length * own + USUAL_JITTERS * usual.jitter ** 2) / (jitters.length + USUAL_JITTERS)
    );
    return correctionOf(model, residuals, {...usual, jitter});
  });
}
