import {deviation, mean} from "d3";
import {omegaOf} from "../complex.js";
import {nearestPlace} from "../laws/fit-law.js";
import {type MasterModel, modelOfFit} from "../prediction/master-model.js";
import type {FittedResults} from "../results.js";
import {isothermsOf} from "../series.js";
import type {Fit} from "./fit-at.js";

export interface LossMisfit {
  readonly temperature: number;
  /** The isotherm's mean phase, in degrees. */
  readonly measured: number;
  readonly modelled: number;
}

const LARGEST_RATIO = 1.5;
/** Degrees: instruments do not resolve less. */
const LEAST_DIFFERENCE = 0.5;
const STANDARD_ERRORS = 4;

/**
 * The isotherms whose phase, and so loss modulus, a model misses by a large factor. At a phase of a degree or two that
 * hardly shows in `rmsError`.
 */
export function lossMisfits({points}: Pick<FittedResults, "points">, fit: Fit | MasterModel): LossMisfit[] {
  const {quantity, modulusAt} = "modulusAt" in fit ? fit : modelOfFit(fit);
  if (quantity !== "complex") return [];
  return isothermsOf(points.filter(({excluded, phase}) => !excluded && phase !== null)).flatMap(
    ({temperature, points: own}) => {
      const gaps = own.map(({phase, reducedFrequency}) => modulusAt(omegaOf(reducedFrequency!)).phase - phase!);
      const [measured, gap] = [mean(own, ({phase}) => phase)!, mean(gaps)!];
      const modelled = measured + gap;
      const noise = (STANDARD_ERRORS * (deviation(gaps) ?? 0)) / Math.sqrt(gaps.length);
      const isFar = Math.max(measured, modelled) > LARGEST_RATIO * Math.min(measured, modelled);
      return isFar && Math.abs(gap) > Math.max(LEAST_DIFFERENCE, noise) ? [{temperature, measured, modelled}] : [];
    }
  );
}

/** Whether a model misses the phase of the isotherm nearest to this temperature. */
export function missesPhaseAt(
  curves: Pick<FittedResults, "points" | "shifts">,
  fit: Fit | MasterModel,
  temperature: number
): boolean {
  const temperatures = curves.shifts.map((shift) => shift.temperature);
  const nearest = temperatures[nearestPlace(temperatures, temperature)];
  return lossMisfits(curves, fit).some((misfit) => misfit.temperature === nearest);
}
