import {phrase} from "../messages/message.js";
import {shiftScatterIn} from "../rheology/laws/shift-scatter.js";
import type {Mislabelled} from "../rheology/quality/mislabelled.js";
import {copiedSpecimens, repeatedIsotherms, unusualShifts} from "../rheology/quality/slips.js";
import type {FittedResults} from "../rheology/results.js";
import {hasOffsets} from "../rheology/shifts/frame-shifts.js";
import {type Judgement, noted} from "./judgement.js";

const slip = {topic: "data", grade: "caution", isSlip: true} as const;

function mislabelled({temperature, behavesAs, departure}: Mislabelled): Judgement {
  const facts = {temperature, behavesAs: behavesAs && Math.round(behavesAs), decades: Math.abs(departure)};
  const suspects = [{exclusion: {temperature}, text: phrase("isotherm-mislabelled/suspect", facts)}];
  return {...slip, ...noted("isotherm-mislabelled", facts), suspects};
}

/** The likeliest slip among the isotherms. One slip spoils the shifts in several ways, so only the first sign of it is named. */
function slipInIsotherms({points, solution, material, options}: FittedResults): Judgement | null {
  const repeated = repeatedIsotherms(points.filter(({excluded}) => !excluded));
  if (repeated) return {...slip, grade: "bad", ...noted("isotherm-repeated", {temperatures: repeated})};
  if (solution.quality.mislabelled) return mislabelled(solution.quality.mislabelled);
  // Without phases that a model can follow, or where a hand has moved them, the shifts say too little of the material.
  const isTelling =
    material !== "polymer" &&
    solution.prior !== null &&
    !hasOffsets(options) &&
    solution.shiftMethod.method !== "phase";
  const unusual = isTelling ? unusualShifts(solution.shifts, shiftScatterIn(solution)) : null;
  if (!unusual) return null;
  const {culprit, energy, usual} = unusual;
  return culprit ? mislabelled(culprit) : {...slip, ...noted("shifts-unusual", {material, energy, usual})};
}

/** A lab's slips: rows that were pasted twice, and a temperature that was mistyped. */
export function judgeSlips(results: FittedResults): Judgement[] {
  const names = copiedSpecimens(results.series.specimens ?? []);
  return [slipInIsotherms(results), names.length > 0 ? {...slip, ...noted("specimens-copied", {names})} : null].filter(
    (each) => each !== null
  );
}
