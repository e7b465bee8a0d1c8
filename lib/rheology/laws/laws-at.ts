import {usesPriors} from "../priors/knowledge.js";
import type {Solution} from "../solve.js";
import {type LawContext, lawsFor} from "./choose-law.js";
import {describeLaw, type LawFit, nearestPlace, pivotLaw} from "./fit-law.js";
import type {Shift} from "./law.js";
import {shiftScatterIn} from "./shift-scatter.js";

/** Kelvin. This little below the coldest isotherm, a law and its continuation are the same. */
const NEAR = 0.5;

/** Each law that suits a solution, at a reference temperature whose log aT is given. */
export function lawsAt(solution: Solution, context: LawContext, reference: Shift): LawFit[] {
  const tref = reference.temperature;
  let [shifts, scatter] = [solution.shifts, shiftScatterIn(solution)];
  // Colder than the data the reference's shift is not the law's own. Constants that are handed on together with τ must
  // still lead from there to the measured shifts, so the law is fitted through the reference too.
  if (usesPriors(context.options) && tref < shifts[0].temperature - NEAR) {
    shifts = [reference, ...shifts];
    const withFirstTwice = <T>(list: readonly T[]): T[] => [list[0], ...list];
    scatter &&= withFirstTwice(scatter.map(withFirstTwice));
  }
  const pivot = nearestPlace(
    shifts.map(({temperature}) => temperature),
    tref
  );
  return lawsFor(solution.shifts.length, context)
    .map((law) => pivotLaw(law, shifts, pivot))
    .filter(({law, constants, temperature}) => Number.isFinite(law.value(constants, temperature, tref)))
    .map((fitted) => describeLaw(fitted, tref, scatter));
}
