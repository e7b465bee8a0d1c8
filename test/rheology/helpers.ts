import {expect} from "vitest";
import {analyseSeries} from "../../lib/analysis/analyse.js";
import {worded} from "../../lib/messages/words.js";
import {curveIn} from "../../lib/rheology/prediction/curve.js";
import {comparePoints} from "../../lib/rheology/series.js";
import {checkOptions} from "../../lib/settings/check-options.js";

export const analyse = (series, options = {}, depth = undefined) => analyseSeries(series, checkOptions(options), depth);

/** The series with each point changed by `change`, which returns the fields to replace, if any. */
export const altered = (series, change) => ({
  ...series,
  points: series.points.map((point, i) => ({...point, ...change(point, i)})).sort(comparePoints)
});

export const at = (temperature, frequency, change) => (point) =>
  point.temperature === temperature && (frequency ?? point.frequency) === point.frequency ? change(point) : {};

/** The best estimate, with the interval of the mean. */
export function meanPredictor(analysis) {
  const {at} = curveIn(analysis);
  return (temperature, frequency) => at(temperature, frequency, "mean");
}

/** Half the width of the band that a figure draws, in ln modulus, at a reduced frequency. */
export function bandAt(analysis, frequency, model = analysis.workingModel) {
  const [low, high] = curveIn(analysis, model, "model's own").at(analysis.referenceTemperature, frequency, "mean")
    .interval.modulus;
  return Math.log(high / low) / 2;
}

export const fitOf = (analysis, model = "2S2P1D") => analysis.fits.find((fit) => fit.model === model);
export const codesOf = (analysis) => analysis.notes.map(({code}) => code);
export const textOf = (analysis, topic) =>
  analysis.verdict.findings
    .filter((finding) => finding.topic === topic)
    .map(({text}) => worded(text).replace(/[\u00a0\u202f]/g, " "))
    .join(" ");
export const seeds = (count) => Array.from({length: count}, (_, i) => i + 1);

export function expectNear(actual, expected, relative, what = undefined) {
  expect(Math.abs(actual / expected - 1), what ?? `${actual} against ${expected}`).toBeLessThanOrEqual(relative);
}

/** The places of the numbers that are not finite, and of the texts that show a slip in formatting. */
export function flawsIn(value, place = "") {
  if (typeof value === "number") return Number.isFinite(value) ? [] : [place];
  if (typeof value === "string") return /NaN|undefined|Infinity|null/.test(value) ? [`${place}: ${value}`] : [];
  return Object.entries(value ?? {}).flatMap(([key, item]) => flawsIn(item, `${place}.${key}`));
}
