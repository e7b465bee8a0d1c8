// What gives away a slip at the keyboard, however well a model fits.
import {cross, least, mean, pairs, sum} from "d3";
import type {ShiftScatter} from "../laws/fit-law.js";
import type {Shift} from "../laws/law.js";
import {arrhenius} from "../laws/linear-laws.js";
import {bisectRoot, propagate} from "../numerics.js";
import {isothermsOf, type Point, type Series} from "../series.js";
import type {Mislabelled} from "./mislabelled.js";

/** Whether two sweeps have the very same moduli, as no two measurements do. */
function areCopies(a: readonly Point[], b: readonly Point[]): boolean {
  return a.length > 1 && a.length === b.length && a.every(({modulus}, i) => modulus === b[i].modulus);
}

/** Two temperatures whose rows are the same, the colder first. */
export function repeatedIsotherms(points: readonly Point[]): [number, number] | null {
  const seen = new Map<number, ReturnType<typeof isothermsOf>[number]>();
  for (const isotherm of isothermsOf(points)) {
    const twin = seen.get(isotherm.points[0].modulus);
    if (twin && areCopies(twin.points, isotherm.points)) return [twin.temperature, isotherm.temperature];
    seen.set(isotherm.points[0].modulus, isotherm);
  }
  return null;
}

/** The names of the specimens that share a whole sweep with another. */
export function copiedSpecimens(specimens: readonly Series[]): string[] {
  const sweeps = specimens.map(({points}) => isothermsOf(points));
  const share = (i: number, j: number): boolean =>
    i !== j && cross(sweeps[i], sweeps[j]).some(([a, b]) => areCopies(a.points, b.points));
  return specimens.filter((_, i) => specimens.some((_other, j) => share(i, j))).map(({name}) => name);
}

/** kJ/mol: the apparent activation energy of a usual asphalt between two temperatures. It falls as they rise, as WLF has it. */
function usualEnergy(cold: number, warm: number): number {
  return 210 * Math.exp(-0.005 * (Math.max(10, (cold + warm) / 2) - 15));
}

/**
 * In ln of the energy: how far that of a sound asphalt lies from the usual one at most, and by how much more than usual it
 * changes from one step to the next. Towards the glass it may fall far, so a step colder than `glassy` °C is never too short.
 */
const SOUND = {above: 0.38, below: 0.55, bend: 0.5, glassy: 0};
/** Kelvin. Over less, the error of a chamber decides the energy. */
const SHORTEST_STEP = 5;
/** A step is given the benefit of this many standard errors. */
const ALLOWANCE = 1.5;

interface Step {
  /** ln of its energy over the usual one, and how much of that chance may explain. */
  readonly departure: number;
  readonly doubt: number;
  readonly isGlassy: boolean;
}

function stepsOf(shifts: readonly Shift[], places: readonly number[], scatter: ShiftScatter | null): Step[] {
  return pairs(places).flatMap(([i, j]) => {
    const [cold, warm] = [shifts[i], shifts[j]];
    if (warm.temperature - cold.temperature < SHORTEST_STEP) return [];
    const usual = arrhenius.value(
      [usualEnergy(cold.temperature, warm.temperature)],
      warm.temperature,
      cold.temperature
    );
    const contrast = shifts.map((_, k) => Number(k === i) - Number(k === j));
    const error = scatter ? Math.sqrt(Math.abs(propagate([contrast], scatter)[0][0])) : 0;
    const decades = Math.max(cold.logShift - warm.logShift, 0.01 * usual);
    return {
      departure: Math.log(decades / usual),
      doubt: (ALLOWANCE * error) / Math.max(decades, usual),
      isGlassy: (cold.temperature + warm.temperature) / 2 < SOUND.glassy
    };
  });
}

function areSound(steps: readonly Step[]): boolean {
  const bends = pairs(steps.filter(({isGlassy}) => !isGlassy));
  return (
    steps.every(
      ({departure, doubt, isGlassy}) =>
        departure - doubt <= SOUND.above && (isGlassy || departure + doubt >= -SOUND.below)
    ) && bends.every(([a, b]) => Math.abs(a.departure - b.departure) - Math.hypot(a.doubt, b.doubt) <= SOUND.bend)
  );
}

export interface UnusualShifts {
  /** kJ/mol, from the coldest isotherm to the warmest, and what is usual there. */
  readonly energy: number;
  readonly usual: number;
  /** The one isotherm without which the others are sound, if there is one. */
  readonly culprit: Mislabelled | null;
}

/** Null where the shifts are those of an asphalt. A few sweeps can be slid onto almost any curve, but not by any shifts. */
export function unusualShifts(shifts: readonly Shift[], scatter: ShiftScatter | null): UnusualShifts | null {
  const all = [...shifts.keys()];
  if (areSound(stepsOf(shifts, all, scatter))) return null;
  const stepsWithout = (place: number): Step[] => stepsOf(shifts, all.toSpliced(place, 1), scatter);
  const cures = shifts.length > 2 ? all.filter((place) => areSound(stepsWithout(place))) : [];
  const place = least(cures, (each) => sum(stepsWithout(each), ({departure}) => departure ** 2));
  const [cold, warm] = [shifts[0], shifts.at(-1)!];
  return {
    energy: (cold.logShift - warm.logShift) / arrhenius.value([1], warm.temperature, cold.temperature),
    usual: usualEnergy(cold.temperature, warm.temperature),
    culprit:
      place === undefined
        ? null
        : misplaced(shifts, place, Math.exp(mean(stepsWithout(place), ({departure}) => departure) ?? 0))
  };
}

/** Where the others would put an isotherm, if their energy is this many times the usual one. */
function misplaced(shifts: readonly Shift[], place: number, factor: number): Mislabelled {
  const {temperature, logShift} = shifts[place];
  const others = shifts.toSpliced(place, 1);
  const nearest = least(others, (other) => Math.abs(other.logShift - logShift))!;
  const departureAt = (at: number): number =>
    logShift -
    nearest.logShift -
    arrhenius.value([factor * usualEnergy(at, nearest.temperature)], nearest.temperature, at);
  return {
    temperature,
    behavesAs: bisectRoot(departureAt, temperature - 60, temperature + 60, 20),
    departure: departureAt(temperature)
  };
}
