import {greatest} from "d3";
import {type CardShift, logShiftOf} from "../../analysis/card-shift.js";
import {type Message, warning} from "../../messages/message.js";
import {ACCEPTABLE_ERROR} from "../../rheology/fit/search.js";
import type {Results} from "../../rheology/results.js";
import type {Prony} from "../../rheology/spectrum/prony.js";

/** Decades. It makes times wrong by a factor of 1.6. */
const LARGEST_MISS = 0.2;

/** A card travels without its report, so it carries whatever would make a solver's answer wrong. */
export function cardWarnings(
  analysis: Results,
  prony: Prony,
  {isShear, shift, error}: {isShear: boolean; shift: CardShift | null; error: number}
): Message[] {
  const {series, options, verdict, referenceTemperature: tref} = analysis;
  const logShiftAt = logShiftOf(shift);
  const worst = greatest(
    analysis.shifts.map(({temperature, logShift}) => ({
      temperature,
      miss: Math.abs(logShiftAt(temperature) - logShift)
    })),
    ({miss}) => miss
  )!;
  const missed = shift?.form === "wlf" && worst.miss > LARGEST_MISS;
  const wrongUnit = analysis.notes.find(({code}) => code === "impossible-unit");
  const isCapped = Boolean(options.pronyTerms);
  const {model, tolerance} = prony;
  const fails = verdict.superposition === "fails";
  const isFar = !(prony.rmsError <= ACCEPTABLE_ERROR) || (!missed && !(error <= ACCEPTABLE_ERROR));
  return [
    wrongUnit !== undefined && warning("card-impossible-unit", {why: wrongUnit}),
    verdict.grade === "bad" && !wrongUnit && warning("card-unreliable", {headline: verdict.headline}),
    missed && warning("card-wlf-poor", {...worst, tref}),
    series.kind === "M" && warning("card-kind-assumed", {kind: isShear ? "G" : "E"}),
    shift === null && warning("card-without-shift", {tref}),
    analysis.verticalShift !== null && warning("card-without-vertical-shift", {tref}),
    (fails || verdict.superposition === "doubtful") && warning("card-superposition", {fails}),
    isFar && warning("card-far-from-data", {error, isCapped}),
    model !== null &&
      !(prony.error <= tolerance) &&
      warning("card-tolerance-missed", {error: prony.error, isCapped, model, tolerance})
  ].filter((doubt) => doubt !== false);
}
