import {min} from "d3";
import type {CurvePoint} from "../fit/curve.js";
import type {SolvedFit} from "../fit/fit-model.js";
import {searchSpace} from "../fit/search-space.js";
import type {ShiftScatter} from "../laws/fit-law.js";
import {modelNamed} from "../models/index.js";
import type {Point} from "../series.js";
import type {FramedShifts} from "../shifts/frame-shifts.js";
import {areMany} from "../shifts/many-isotherms.js";
import type {SpectrumFit} from "../spectrum/fit-spectrum.js";
import {kramersKronig, phaseToSlopeRatio, typicalError} from "./kramers-kronig.js";
import {findMislabelled, type Mislabelled} from "./mislabelled.js";
import {findOutliers, findSpectrumOutliers, type Outlier} from "./outliers.js";
import {roughnessOf} from "./roughness.js";
import {type Neighbours, neighboursOf, withoutDrift} from "./superposition.js";

/** What the data says about itself, whatever the reference temperature. */
export interface Quality {
  /** The median of |φ/90° − slope| / (φ/90°). Null without phases at two frequencies. */
  readonly kramersKronigError: number | null;
  /** φ/90° over the slope, across all the sweeps: near 1 unless phase and modulus disagree throughout. */
  readonly phaseToSlope: number | null;
  /** The relative scatter from point to point. Null where there are too few points to tell. */
  readonly scatter: number | null;
  /** Their `index` counts the analysed points, without the excluded ones. */
  readonly outliers: readonly Outlier[];
  readonly errorWithoutOutliers: number | null;
  readonly neighbours: readonly Neighbours[];
  readonly mislabelled: Mislabelled | null;
}

/** The covariance of the shifts, as a fit's residuals imply it. Null where the fit took them as exact. */
export function shiftScatterOf(fit: SolvedFit | undefined): ShiftScatter | null {
  if (!fit || fit.covariance.length <= fit.values.length + 1) return null;
  const first = fit.values.length;
  return fit.covariance.slice(first).map((row) => row.slice(first));
}

/** What the points are held against: the free spectrum where there is one, or else the closest model. */
interface Yardsticks {
  readonly spectrum: SpectrumFit | null;
  readonly fit: SolvedFit | undefined;
  readonly ceiling: number;
}

export const UNASSESSED: Quality = {
  kramersKronigError: null,
  phaseToSlope: null,
  scatter: null,
  outliers: [],
  errorWithoutOutliers: null,
  neighbours: [],
  mislabelled: null
};

export function assessQuality(
  points: readonly Point[],
  {shifts, sensitivity}: Pick<FramedShifts, "shifts" | "sensitivity">,
  curve: readonly CurvePoint[],
  {fit, ceiling, spectrum}: Yardsticks
): Quality {
  const screening = spectrum
    ? findSpectrumOutliers(spectrum, curve)
    : fit && findOutliers(searchSpace(modelNamed(fit.model), ceiling), fit.values, curve, shifts.length);
  const outliers = screening?.outliers ?? [];
  const strays = new Set(outliers.map(({index}) => index));
  // A stray point is reported as such, and must not condemn its whole isotherm as well.
  const sound = points.filter((_, i) => !strays.has(i));
  // A model's misfit inflates the scatter about the fit, and a sharp bend between sparse points inflates the roughness.
  const scatter = min([screening?.scatter, roughnessOf(sound)], (each) => each) ?? null;
  const neighbours = neighboursOf(sound, shifts);
  const slopes = kramersKronig(points);
  return {
    kramersKronigError: typicalError(slopes),
    phaseToSlope: phaseToSlopeRatio(strays.size > 0 ? kramersKronig(sound) : slopes),
    scatter,
    outliers,
    errorWithoutOutliers: screening?.errorWithout ?? null,
    neighbours,
    mislabelled: areMany(shifts.length)
      ? null
      : findMislabelled(shifts, withoutDrift(shifts, neighbours), {sensitivity, scatter: scatter ?? 0})
  };
}
