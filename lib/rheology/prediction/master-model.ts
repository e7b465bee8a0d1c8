import {type ComplexModulus, omegaOf} from "../complex.js";
import type {Fit} from "../fit/fit-at.js";
import {modelNamed} from "../models/index.js";
import {curveOf, liftedValues, type Model, responseBuffer, valuesOf} from "../models/model.js";
import type {Knowledge} from "../priors/knowledge.js";
import {priorsOf} from "../priors/model-priors.js";
import {NORMAL_QUANTILE} from "../priors/prior.js";
import type {FittedResults} from "../results.js";
import {hasPhase} from "../series.js";
import {type Maxwell, maxwellModulus} from "../spectrum/maxwell.js";
import {densityOf, SPECTRUM, type Spectrum, spectrumSlopes} from "../spectrum/spectrum.js";

/** The derivatives of ln modulus, and of the phase in radians: first by ln ω, then by each way that a curve can change. */
export type Slopes = readonly [lnModulus: readonly number[], angle: readonly number[]];

/** A fitted model or the free spectrum, as a curve at one temperature. Nothing that uses it needs to know which. */
export interface MasterModel {
  readonly name: string;
  /** M stands for E or G, and ^{…} for a superscript. */
  readonly equation: string;
  /** `modulus` where its phase means nothing, or none was measured. */
  readonly quantity: Model["quantity"];
  readonly rmsError: number;
  /** Takes the reduced ω in rad/s. */
  modulusAt(omega: number): ComplexModulus;
  /** Takes the reduced frequency in Hz. Each way of changing has the size that one would expect before the test. */
  slopesAt(frequency: number): Slopes;
  /** The relaxation spectrum H in MPa at a time in seconds, where it is known. */
  readonly spectrumAt?: (time: number) => number;
  /** Set where the curve is itself a generalised Maxwell model. */
  readonly maxwell?: Maxwell;
}

export function modelOfFit(
  {model: name, parameters, rmsError, fixed}: Pick<Fit, "model" | "parameters" | "rmsError" | "fixed">,
  knowledge: Knowledge | null = null
): MasterModel {
  const model = modelNamed(name);
  const values = valuesOf(model, parameters);
  const priors = priorsOf(model, knowledge);
  const deviations = model.parameters.map((parameter) => {
    const halfWidth = priors.find((prior) => prior.name === parameter.name)?.halfWidth ?? parameter.widest;
    return fixed.includes(parameter.name) ? 0 : halfWidth / NORMAL_QUANTILE;
  });
  const [response, out, sizes] = [
    model.response(liftedValues(model, values)),
    responseBuffer(model),
    [1, ...deviations]
  ];
  return {
    name,
    equation: model.equation,
    quantity: model.quantity,
    rmsError,
    modulusAt: curveOf(model, values),
    slopesAt(frequency) {
      response(Math.log(omegaOf(frequency)), out);
      const [re, im] = out;
      const norm = re * re + im * im;
      return [
        sizes.map((size, i) => (size * (out[2 + 2 * i] * re + out[3 + 2 * i] * im)) / norm),
        sizes.map((size, i) => (size * (out[3 + 2 * i] * re - out[2 + 2 * i] * im)) / norm)
      ];
    },
    spectrumAt: model.spectrum?.(values)
  };
}

export function modelOfSpectrum(spectrum: Spectrum, quantity: Model["quantity"]): MasterModel {
  return {
    name: SPECTRUM,
    equation: "M* = M₀ + Σ Mᵢ iωτᵢ / (1 + iωτᵢ)",
    quantity,
    rmsError: spectrum.rmsError,
    modulusAt: (omega) => maxwellModulus(spectrum, omega),
    slopesAt: spectrumSlopes(spectrum),
    spectrumAt: densityOf(spectrum),
    maxwell: spectrum
  };
}

/** The model of this name, by default the working one, at the reference temperature. Null where it was not fitted. */
export function masterModel(results: FittedResults, name: string | null = results.workingModel): MasterModel | null {
  const {spectrum, fits, points, prior} = results;
  if (name === null) return null;
  if (name === SPECTRUM)
    return (
      spectrum && modelOfSpectrum(spectrum, hasPhase(points.filter(({excluded}) => !excluded)) ? "complex" : "modulus")
    );
  const fit = fits.find(({model}) => model === modelNamed(name).name);
  return fit ? modelOfFit(fit, prior) : null;
}

/** Every model of an analysis, the working one first. */
export function masterModels(results: FittedResults): MasterModel[] {
  const names = new Set([results.workingModel, ...results.fits.map(({model}) => model), SPECTRUM]);
  return [...names].flatMap((name) => masterModel(results, name) ?? []);
}
