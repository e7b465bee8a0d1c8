import {least, min} from "d3";
import {RADIANS_PER_DEGREE} from "../complex.js";

/** A point of a smooth curve. Lists of them are evenly spaced in `x`, and run from soft to stiff. */
export interface Sample {
  /** The log of the frequency along a master curve, or the temperature along a ramp. */
  readonly x: number;
  /** MPa. */
  readonly modulus: number;
  /** Degrees. */
  readonly phase: number;
}

export interface Landmarks {
  /** The `x` of the glass transition's peak in tan δ, and of that in the loss modulus. */
  readonly tanDeltaPeak: number | null;
  readonly lossPeak: number | null;
  /** The stiff end, if the material is a glass there. */
  readonly glassy: Sample | null;
  /** Where tan δ is least on the soft side of the transition, if the material is a rubber there. */
  readonly rubbery: Sample | null;
}

export function storageOf({modulus, phase}: Sample): number {
  return modulus * Math.cos(phase * RADIANS_PER_DEGREE);
}

export function lossOf({modulus, phase}: Sample): number {
  return modulus * Math.sin(phase * RADIANS_PER_DEGREE);
}

/** A peak counts only if the curve falls to this share of it on both sides before rising higher. */
const PROMINENCE = 0.95;

function peaksOf(values: readonly number[]): number[] {
  const falls = (peak: number, side: number): boolean => {
    for (let i = peak + side; values[i] <= values[peak]; i += side)
      if (values[i] < PROMINENCE * values[peak]) return true;
    return false;
  };
  return [...values.keys()].filter((i) => values[i] > values[i - 1] && falls(i, -1) && falls(i, 1));
}

/** The top of the parabola through a peak and its neighbours. */
function summit(samples: readonly Sample[], values: readonly number[], peak: number | undefined): number | null {
  if (peak === undefined) return null;
  const [before, top, after] = values.slice(peak - 1, peak + 2);
  const share = (before - after) / (before - 2 * top + after) / 2;
  return samples[peak].x + share * (samples[peak + 1].x - samples[peak].x);
}

/** MPa. Peaks of softer material are those of flow or of a network, and a glass is stiffer than the second. */
const [SOFTEST_TRANSITION, SOFTEST_GLASS] = [0.3, 200];
/** MPa. In a glass this stiff, a loss that stays high is that of a secondary transition. */
const SURELY_GLASS = 1000;
/** The modulus changes by more than this factor across a glass transition, and by less across a secondary one. */
const LEAST_FALL = 3;
/** The phase rises by more than this factor from the glass to its transition. Less is a ripple. */
const OUT_OF_GLASS = 1.5;
/** A glass has left its transition behind where its loss modulus is under this share of the peak's. */
const PAST_THE_PEAK = 0.7;
/** Degrees: tan δ is under 0.1 in a glass, and under 0.5 on a rubbery plateau. */
const [GLASSY_PHASE, RUBBERY_PHASE] = [5.7, 26.6];
/** Degrees. Where tan δ is still falling at the end of the data, the curve counts as a plateau only below this. */
const LEVELLING_PHASE = 10;
/** MPa. Without its transition in view, only material softer than this is surely a rubber. */
const STIFFEST_RUBBER = 50;

/** The rubbery plateau: where the phase is least, if that is small, or else in the deepest dip of the phase. */
function plateauIn(samples: readonly Sample[]): Sample | null {
  const flattest = least(samples, ({phase}) => phase);
  if (!flattest || flattest.phase <= LEVELLING_PHASE) return flattest ?? null;
  const dips = peaksOf(samples.map(({phase}) => 1 / phase)).map((i) => samples[i]);
  const deepest = least(dips, ({phase}) => phase);
  return deepest && deepest.phase <= RUBBERY_PHASE ? deepest : null;
}

export function landmarksOf(samples: readonly Sample[]): Landmarks {
  const [phases, losses] = [samples.map(({phase}) => phase), samples.map(lossOf)];
  const [softEnd, stiffEnd] = [samples[0], samples.at(-1)!];
  const inTransition = (i: number): boolean =>
    samples[i].modulus >= SOFTEST_TRANSITION &&
    samples[i].modulus * Math.sqrt(LEAST_FALL) < stiffEnd.modulus &&
    phases[i] > OUT_OF_GLASS * min(phases.slice(i))!;
  const fallen = stiffEnd.modulus > LEAST_FALL * softEnd.modulus;
  const tanDelta = fallen ? least(peaksOf(phases).filter(inTransition), (i) => -phases[i]) : undefined;
  // The transition's loss peak is the first on the stiff side of tan δ's. A secondary one beyond it may be higher.
  const loss = peaksOf(losses).find(
    (i) => i >= (tanDelta ?? 0) && samples[i].modulus > Math.max(SOFTEST_GLASS / 4, LEAST_FALL * softEnd.modulus)
  );
  const soft = samples.slice(0, tanDelta).filter(({modulus}) => tanDelta !== undefined || modulus < STIFFEST_RUBBER);
  const isPastPeak =
    loss === undefined || losses.at(-1)! < PAST_THE_PEAK * losses[loss] || stiffEnd.modulus > SURELY_GLASS;
  return {
    tanDeltaPeak: summit(samples, phases, tanDelta),
    lossPeak: summit(samples, losses, loss),
    glassy: stiffEnd.modulus >= SOFTEST_GLASS && stiffEnd.phase <= GLASSY_PHASE && isPastPeak ? stiffEnd : null,
    rubbery: plateauIn(soft)
  };
}
