import {omegaOf, RADIANS_PER_DEGREE} from "./complex.js";
import {furtherAngle, furtherSoftening, SHARE_OF_CHANGE} from "./extrapolation.js";
import type {Fit} from "./fit/fit-at.js";
import {lawIn} from "./laws/choose-law.js";
import {shiftEstimator} from "./laws/shift-at.js";
import {shiftScatterIn} from "./laws/shift-scatter.js";
import {modelNamed} from "./models/index.js";
import {liftedValues, type Model, responseBuffer, type Values, valuesOf} from "./models/model.js";
import type {Interval} from "./numerics.js";
import {clamp, propagate} from "./numerics.js";
import {type MasterModel, masterModel, type Prediction, predictor} from "./predict.js";
import {NORMAL_QUANTILE} from "./priors/prior.js";
import {shiftScatterOf} from "./quality/quality.js";
import type {FittedResults} from "./results.js";
import {SPECTRUM, type Spectrum, spectrumBand} from "./spectrum/spectrum.js";

/** The covariance of ln modulus and of the phase in radians, scaled so that one standard error is half a 95 % interval. */
export type Covariance = readonly (readonly number[])[];

export interface PredictionWithInterval extends Prediction {
  /** 95 %, in MPa and degrees. For a group it is that of the material's mean, and includes the specimens' scatter. */
  readonly interval: {readonly modulus: Interval; readonly phase: Interval | null};
  readonly spread: Covariance;
}

export type IntervalPredictor = (temperature: number, frequency: number) => PredictionWithInterval | null;

/** The derivatives of ln modulus, then of the phase in radians: first by ln ω, then by each parameter's coordinate. */
function slopesOf(model: Model, values: Values): (frequency: number) => number[][] {
  const response = model.response(liftedValues(model, values));
  const out = responseBuffer(model);
  const places = Array.from({length: model.parameters.length + 1}, (_, i) => 2 + 2 * i);
  return (frequency) => {
    response(Math.log(omegaOf(frequency)), out);
    const [re, im] = out;
    const norm = re * re + im * im;
    return [
      places.map((at) => (out[at] * re + out[at + 1] * im) / norm),
      places.map((at) => (out[at + 1] * re - out[at] * im) / norm)
    ];
  };
}

/** In ln modulus. An interval this wide says that nothing is known, and a wider one could overflow. */
const WIDEST = Math.log(1e6);

interface Widened {
  readonly spread: Covariance;
  /** In ln modulus: how far the interval reaches below the value, which can be further than above it. */
  readonly below: number;
  /** In radians: how far it reaches above the phase, which can be further than below it. */
  readonly higher: number;
}

/** Adds the doubt about the model's own shape, which begins where the measured reduced frequencies end. */
function widenedBeyond(
  {measuredRange, material}: FittedResults,
  {modulusAt}: MasterModel
): (spread: Covariance, frequency: number) => Widened {
  return ([[ofModulus, shared], [, ofPhase]], frequency) => {
    const edge = clamp(frequency, ...measuredRange);
    const [there, here] = [frequency, edge].map((each) => modulusAt(omegaOf(each)));
    const decades = Math.log10(edge / frequency);
    const inModulus = Math.min(
      WIDEST ** 2,
      Math.abs(ofModulus) + (SHARE_OF_CHANGE * Math.log(there.modulus / here.modulus)) ** 2
    );
    const turn = SHARE_OF_CHANGE * (there.phase - here.phase) * RADIANS_PER_DEGREE;
    const inPhase = Math.abs(ofPhase) + turn ** 2;
    const spread = [
      [inModulus, shared],
      [shared, inPhase]
    ];
    return {
      spread,
      below: Math.sqrt(inModulus + furtherSoftening(material, decades) ** 2),
      higher: Math.sqrt(inPhase + furtherAngle(material, decades) ** 2)
    };
  };
}

/** Half the 95 % interval of a quantity with these derivatives by ln modulus and by the phase in radians. */
export function halfWidthOf(spread: Covariance, slopes: readonly number[]): number {
  return Math.sqrt(Math.abs(propagate([slopes], spread)[0][0]));
}

/** How far the 95 % band reaches from a fitted curve. */
export interface Band {
  /** Upwards, in ln modulus. */
  readonly lnModulus: number;
  /** Downwards, in ln modulus. */
  readonly below: number;
  /** Either way, in radians. */
  readonly angle: number;
}

/** Takes a reduced frequency in Hz, and the material's temperature in °C. */
type SpreadAt = (frequency: number, temperature: number) => Covariance;

function spectrumSpread(spectrum: Spectrum): SpreadAt {
  const bandAt = spectrumBand(spectrum);
  return (frequency, temperature) => {
    const {lnModulus, angle} = bandAt(frequency, temperature);
    return [
      [lnModulus ** 2, 0],
      [0, angle ** 2]
    ];
  };
}

function fitSpread(fit: Fit): SpreadAt {
  const model = modelNamed(fit.model);
  const slopesAt = slopesOf(model, valuesOf(model, fit.parameters));
  return (frequency) =>
    propagate(
      slopesAt(frequency).map((row) => row.slice(1)),
      fit.spread
    );
}

/**
 * The band on the master curve of a fit, or of the model with this name, which may be `SPECTRUM`. It takes a reduced
 * frequency in Hz. The free spectrum's band is narrowest for the temperature that measured it, which can be given too.
 */
export function bandAlong(curves: FittedResults, of: Fit | string): (frequency: number, temperature?: number) => Band {
  const model = masterModel(curves, typeof of === "string" ? of : of.model)!;
  const fit = curves.fits.find((each) => each.model === model.name);
  const [spreadAt, widened] = [fit ? fitSpread(fit) : spectrumSpread(curves.spectrum!), widenedBeyond(curves, model)];
  return (frequency, temperature = curves.referenceTemperature) => {
    const {spread, below, higher} = widened(spreadAt(frequency, temperature), frequency);
    return {lnModulus: halfWidthOf(spread, [1, 0]), below, angle: higher};
  };
}

/** The doubt about a prediction, before that about the model's shape. Takes °C, the frequency and the reduced one. */
type PredictionSpread = (temperature: number, frequency: number, reducedFrequency: number) => Covariance;

function fitPredictionSpread(curves: FittedResults, name: string): PredictionSpread {
  const {solution} = curves;
  const solved = solution.fits.find(({model}) => model === name)!;
  const shiftAt = shiftEstimator(solution.shifts, lawIn(curves), shiftScatterOf(solved));
  const slopesAt = slopesOf(modelNamed(name), solved.values);
  return (temperature, frequency) => {
    const shift = shiftAt(temperature);
    const slopes = slopesAt(frequency * 10 ** shift.value);
    const byShift = slopes.map(([byLnOmega]) => byLnOmega * Math.LN10);
    const rows = slopes.map((row, i) => [...row.slice(1), ...shift.shares.map((share) => share * byShift[i])]);
    return propagate(rows, solved.covariance).map((row, i) =>
      row.map((entry, j) => solved.quantile ** 2 * (entry + byShift[i] * byShift[j] * shift.variance))
    );
  };
}

/** The spectrum's band, which has the measured shifts' errors, and what the shift law adds between or beyond them. */
function spectrumPredictionSpread(curves: FittedResults, {modulusAt}: MasterModel): PredictionSpread {
  const spreadAt = spectrumSpread(curves.spectrum!);
  const shiftAt = shiftEstimator(curves.shifts, lawIn(curves), shiftScatterIn(curves.solution));
  return (temperature, _, reducedFrequency) => {
    const step = 10 ** (NORMAL_QUANTILE * Math.sqrt(shiftAt(temperature).variance));
    const [low, high] = [reducedFrequency / step, reducedFrequency * step].map((each) => modulusAt(omegaOf(each)));
    const moves = [Math.log(high.modulus / low.modulus) / 2, ((high.phase - low.phase) * RADIANS_PER_DEGREE) / 2];
    return spreadAt(reducedFrequency, temperature).map((row, i) => row.map((entry, j) => entry + moves[i] * moves[j]));
  };
}

/** Like `predictor`, with intervals from the fit, from the shift at that temperature and from the reach of the data. */
export function intervalPredictor(curves: FittedResults, name: string | null = curves.workingModel): IntervalPredictor {
  const model = masterModel(curves, name);
  if (!model) return () => null;
  const [predict, widened] = [predictor(curves, name), widenedBeyond(curves, model)];
  const spreadAt =
    name === SPECTRUM ? spectrumPredictionSpread(curves, model) : fitPredictionSpread(curves, model.name);
  return (temperature, frequency) => {
    const found = predict(temperature, frequency);
    if (!found) return null;
    const {modulus, phase, reducedFrequency} = found;
    const {spread, below, higher} = widened(spreadAt(temperature, frequency, reducedFrequency), reducedFrequency);
    const [down, up] = [halfWidthOf(spread, [0, 1]), higher].map((angle) => angle / RADIANS_PER_DEGREE);
    const interval = {
      modulus: [modulus * Math.exp(-below), modulus * Math.exp(halfWidthOf(spread, [1, 0]))] as const,
      phase: phase === null ? null : ([Math.max(0, phase - down), Math.min(Math.max(90, phase), phase + up)] as const)
    };
    return {...found, interval, spread};
  };
}
