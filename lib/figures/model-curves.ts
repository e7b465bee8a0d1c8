import {type ComplexModulus, omegaOf} from "../rheology/complex.js";
import {type Band, bandAlong} from "../rheology/intervals.js";
import {modelNamed} from "../rheology/models/index.js";
import {valuesOf} from "../rheology/models/model.js";
import {evenlySpaced} from "../rheology/numerics.js";
import {masterModel} from "../rheology/predict.js";
import type {Results} from "../rheology/results.js";
import {densityOf, SPECTRUM} from "../rheology/spectrum/spectrum.js";

/** A fitted master curve, as a figure needs it. Frequencies are reduced ones, in Hz. */
export interface ModelCurve {
  readonly name: string;
  readonly rmsError: number;
  /** False for a model of the modulus alone. */
  readonly givesPhase: boolean;
  modulusAt(frequency: number): ComplexModulus;
  bandAt(frequency: number): Band;
  /** The relaxation spectrum H in MPa at a time in seconds, where the model has one. */
  readonly spectrumAt?: (time: number) => number;
}

function spectrumOf({fits, spectrum}: Results, name: string): ModelCurve["spectrumAt"] {
  if (name === SPECTRUM) return densityOf(spectrum!);
  const model = modelNamed(name);
  return model.spectrum?.(valuesOf(model, fits.find((fit) => fit.model === name)!.parameters)) ?? undefined;
}

/** The curve of a model or of the free spectrum, by default the working one. No figure gets a curve in any other way. */
export function curveNamed(analysis: Results, name = analysis.workingModel): ModelCurve | null {
  const model = masterModel(analysis, name);
  return (
    model && {
      name: model.name,
      rmsError: model.rmsError,
      givesPhase: model.quantity === "complex",
      modulusAt: (frequency) => model.modulusAt(omegaOf(frequency)),
      bandAt: bandAlong(analysis, model.name),
      spectrumAt: spectrumOf(analysis, model.name)
    }
  );
}

/** Every curve of an analysis, the working one first. */
export function curvesOf(analysis: Results): ModelCurve[] {
  const names = new Set([analysis.workingModel, ...analysis.fits.map(({model}) => model), SPECTRUM]);
  return [...names].flatMap((name) => curveNamed(analysis, name) ?? []);
}

/** "2S2P1D", but "the free spectrum". */
export function inSentence(name: string): string {
  return name === SPECTRUM ? `the ${name}` : name;
}

export function logSpaced([from, to]: readonly [number, number], count: number): number[] {
  return evenlySpaced(Math.log10(from), Math.log10(to), count).map((power) => 10 ** power);
}

export interface Sample extends ComplexModulus {
  /** Hz. */
  readonly frequency: number;
}

/** Enough for a smooth line through a polymer's transition, however many decades the curve spans. */
const SAMPLES = {perDecade: 6, fewest: 60, most: 240};

/** A curve over the measured reduced frequencies. No figure draws one beyond them unmarked. */
export function samplesOf({measuredRange}: Results, {modulusAt}: Pick<ModelCurve, "modulusAt">): Sample[] {
  const wanted = Math.round(SAMPLES.perDecade * Math.log10(measuredRange[1] / measuredRange[0]));
  const count = Math.min(SAMPLES.most, Math.max(SAMPLES.fewest, wanted));
  return logSpaced(measuredRange, count).map((frequency) => ({frequency, ...modulusAt(frequency)}));
}
