import {info, type Message, warning} from "../../messages/message.js";
import type {ComplexModulus} from "../complex.js";
import type {CurvePoint} from "../fit/curve.js";
import type {SolvedFit} from "../fit/fit-model.js";
import {ACCEPTABLE_ERROR} from "../fit/search.js";
import {modelNamed} from "../models/index.js";
import {curveOf} from "../models/model.js";
import {type CheckedOptions, DEFAULTS} from "../options.js";
import {isInTime, type Test} from "../test.js";
import {maxwellModulus} from "./maxwell.js";
import {type Prony, pronyOfData, pronyOfModel} from "./prony.js";
import {SPECTRUM, type Spectrum} from "./spectrum.js";

const FEWEST_POINTS = 4;
/** Decades. The modulus at a time t depends on the complex modulus over about this much either side of ω = 1/t. */
const IN_TIME_MARGIN = 0.5;

export interface PronySources {
  /** The working model, unless that is the free spectrum. */
  readonly fit: SolvedFit | undefined;
  readonly spectrum: Spectrum | null;
  readonly test: Test;
}

function curveToFollow(
  {fit, spectrum}: PronySources,
  {pronyFrom = "auto"}: CheckedOptions
): {name: string; modulusAt: (omega: number) => ComplexModulus} | null {
  const serves = ({rmsError}: {readonly rmsError: number}): boolean =>
    pronyFrom === "model" || (pronyFrom === "auto" && rmsError <= ACCEPTABLE_ERROR);
  const model = fit && modelNamed(fit.model);
  if (fit && model?.quantity === "complex" && serves(fit))
    return {name: model.name, modulusAt: curveOf(model, fit.values)};
  // A spectrum that is the working model is followed whatever its error, since stray points do not bend it.
  if (spectrum && (serves(spectrum) || (!fit && pronyFrom === "auto")))
    return {name: SPECTRUM, modulusAt: (omega) => maxwellModulus(spectrum, omega)};
  return null;
}

/** The Prony series of the working model, or of the data where that is asked for or nothing fits. */
export function chooseProny(
  curve: readonly CurvePoint[],
  sources: PronySources,
  options: CheckedOptions
): {prony: Prony | null; notes: Message[]} {
  const {pronyFrom, pronyTolerance: tolerance = DEFAULTS.pronyTolerance, pronyTerms: mostTerms} = options;
  const followed = curveToFollow(sources, options);
  const missed = ({error, model}: Prony) => ({error, tolerance, followed: model, mostTerms});
  if (followed) {
    const margin = isInTime(sources.test) ? IN_TIME_MARGIN : 0;
    const prony = pronyOfModel(followed.name, followed.modulusAt, curve, tolerance, {mostTerms, margin});
    const notes = prony.error <= tolerance ? [] : [warning("prony-tolerance-missed", missed(prony))];
    return {prony, notes};
  }
  if (curve.filter((point) => point.hasPhase).length < FEWEST_POINTS) return {prony: null, notes: []};
  const prony = pronyOfData(curve, tolerance, mostTerms);
  const notes: Message[] = [];
  if (pronyFrom === "model") notes.push(warning("prony-from-data"));
  if (options.pronyTolerance !== undefined && prony.error > tolerance)
    notes.push(info("prony-limited-by-data", missed(prony)));
  return {prony, notes};
}
