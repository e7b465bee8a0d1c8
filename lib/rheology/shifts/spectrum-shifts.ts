import {pairs} from "d3";
import {blendAt, blended} from "../interpolation.js";
import {evenlySpaced} from "../numerics.js";
import {isothermsOf, type Point, temperaturesOf} from "../series.js";
import {fitSpectrum, type SpectrumFit} from "../spectrum/fit-spectrum.js";
import {observationsOf} from "../spectrum/observations.js";
import type {TestType} from "../test.js";
import {areMany} from "./many-isotherms.js";
import {overlapStep} from "./overlap-step.js";
import {phaseStep} from "./phase-step.js";
import {sweepsOf} from "./sweep.js";

/** Decades. A step beyond this comes from noise on a flat curve, and is a poor start. */
const LONGEST_STEP = 8;

/** Shifts to start from, which are 0 at the anchor. Null where no two neighbouring isotherms can be shifted at all. */
function firstShifts(points: readonly Point[], anchor: number): number[] | null {
  const steps = pairs(sweepsOf(points), (cold, warm) => {
    const [overlap, phase] = [overlapStep(cold, warm), phaseStep(cold, warm)];
    const usable = [overlap?.bridged ? null : overlap, phase, overlap];
    return usable.find((step) => step && Math.abs(step.value) <= LONGEST_STEP)?.value;
  });
  if (steps.length > 0 && steps.every((step) => step === undefined)) return null;
  const logShifts = [0];
  for (const step of steps) logShifts.push(logShifts.at(-1)! + (step ?? 0));
  return logShifts.map((value) => value - logShifts[anchor]);
}

const SAMPLED_ISOTHERMS = 30;

/** Between isotherms a fraction of a kelvin apart a step is mostly noise, so the start comes from a fit to a few of them. */
function shiftsFromSample(points: readonly Point[], anchor: number, test: TestType): number[] | null {
  const isotherms = isothermsOf(points);
  const sample = evenlySpaced(0, isotherms.length - 1, SAMPLED_ISOTHERMS).map((place) => isotherms[Math.round(place)]);
  const fit = spectrumShifts(
    sample.flatMap((isotherm) => isotherm.points),
    0,
    test
  );
  if (!fit) return null;
  const {temperatures} = fit.problem.data;
  const logShifts = isotherms.map(({temperature}) => blended(blendAt(temperatures, temperature), (i) => fit.x[i]));
  return logShifts.map((value) => value - logShifts[anchor]);
}

/**
 * Fits one shift per isotherm together with a free spectrum. Modulus and phase then obey Kramers-Kronig, and no
 * model's shape can bend the shifts. Null where the isotherms give nothing to start from.
 */
export function spectrumShifts(points: readonly Point[], anchor: number, test: TestType = "sweep"): SpectrumFit | null {
  const start = (areMany(temperaturesOf(points).length) ? shiftsFromSample : firstShifts)(points, anchor, test);
  return start && fitSpectrum(observationsOf(points, test), start, {held: anchor});
}
