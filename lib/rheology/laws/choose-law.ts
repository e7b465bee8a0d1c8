import {least} from "d3";
import {dot, rootMeanSquare} from "../numerics.js";
import type {CheckedOptions, MaterialClass} from "../options.js";
import {type Knowledge, usesPriors} from "../priors/knowledge.js";
import {continuedBelow} from "./continuation.js";
import {pivotLaw} from "./fit-law.js";
import {lawNamed, SHIFT_LAWS} from "./index.js";
import {informedLaw} from "./informed-law.js";
import type {Shift, ShiftLaw} from "./law.js";
import {table} from "./table.js";

/**
 * When the first law gives way. It is kept while it misses the shifts by less than `closeEnough` decades. Beyond that a
 * rival's error for each degree of freedom, plus `negligible`, must be below the share `better` of its own.
 */
const CHOICE = {
  // A tenth of a decade is under a tenth in modulus, and a change of law costs the user the constants that they know.
  working: {closeEnough: 0.1, negligible: 0, better: 0.7, ifSimpler: 0.7},
  // Plain least squares never changes the law, and only names the closest.
  named: {closeEnough: 0, negligible: 0.01, better: 0.8, ifSimpler: 1}
};

/** A law of the transition has a free temperature, which fits any kink unless this many shifts are left to test it. */
const SPARE_SHIFTS = 2;

/** What decides which laws are fitted, and how. */
export interface LawContext {
  readonly material: MaterialClass;
  readonly prior: Knowledge | null;
  readonly options: CheckedOptions;
}

/** Whether this many temperatures give a law. The reference's shift is 0 by definition, and a prior stands in for a shift. */
function isGivenBy(temperatures: number, {constants, priors = []}: ShiftLaw): boolean {
  return temperatures > 1 && constants.length - priors.length < temperatures;
}

export function lawsFor(temperatures: number, {material, prior, options}: LawContext): ShiftLaw[] {
  const suits = ({name, constants, throughTransition}: ShiftLaw): boolean =>
    !throughTransition ||
    name === options.shiftLaw ||
    (material === "polymer" && constants.length + SPARE_SHIFTS < temperatures);
  return SHIFT_LAWS.filter((law) => law !== table && suits(law))
    .map((law) => informedLaw(law, prior))
    .filter((law) => isGivenBy(temperatures, law));
}

/** The name of the law that suits the shifts best. */
export function bestLaw(shifts: readonly Shift[], context: LawContext): string | null {
  const [first, ...others] = lawsFor(shifts.length, {...context, options: {}});
  const works = usesPriors(context.options);
  const {closeEnough, negligible, better, ifSimpler} = CHOICE[works ? "working" : "named"];
  const residualsOf = (law: ShiftLaw): number[] => pivotLaw(law, shifts, shifts.length >> 1).residuals;
  const errorOf = (law: ShiftLaw): number => {
    const [residuals, freedom] = [residualsOf(law), shifts.length - 1 - law.constants.length];
    return freedom > 0 ? negligible + Math.sqrt(dot(residuals, residuals) / freedom) : Number.NaN;
  };
  if (!first || (!works && Number.isNaN(errorOf(first)))) return null;
  if (rootMeanSquare(residualsOf(first)) <= closeEnough) return first.name;
  const shareFor = (law: ShiftLaw): number => (law.constants.length < first.constants.length ? ifSimpler : better);
  const rival = least(others, (law) => errorOf(law) / shareFor(law));
  return rival && errorOf(rival) < shareFor(rival) * errorOf(first) ? rival.name : first.name;
}

/** The name of the law to work with when none is asked for. Plain least squares always takes the first. */
export function usualLaw(shifts: readonly Shift[], context: LawContext): string | null {
  return usesPriors(context.options)
    ? bestLaw(shifts, context)
    : (lawsFor(shifts.length, {...context, options: {}})[0]?.name ?? null);
}

/** The name of the law that carries shifts to unmeasured temperatures: the one asked for, if there are enough of them. */
export function lawToUse(
  temperatures: number,
  {options: {shiftLaw}, prior}: LawContext,
  usual: string | null
): string | null {
  return shiftLaw !== undefined && isGivenBy(temperatures, informedLaw(lawNamed(shiftLaw), prior)) ? shiftLaw : usual;
}

/** A law as an analysis fits it, with its priors, and as it goes on below the data. By default the one in use. */
export function lawIn(
  {
    lawInUse,
    prior,
    options,
    shifts
  }: Omit<LawContext, "material"> & {lawInUse: string | null; shifts: readonly Shift[]},
  name: string | null = lawInUse
): ShiftLaw | undefined {
  if (name === null) return undefined;
  const law = informedLaw(lawNamed(name), prior);
  return usesPriors(options) ? continuedBelow(law, shifts[0].temperature) : law;
}
