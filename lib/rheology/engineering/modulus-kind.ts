import {phrase} from "../../messages/message.js";
import type {Phrase} from "../../messages/phrase.js";
import type {IntervalPredictor} from "../intervals.js";
import {kindFactor} from "../kind-factor.js";
import {DEFAULTS} from "../options.js";
import type {FittedResults} from "../results.js";

/** The predictions as E* or as G*, and a sentence on what that assumes, if anything. */
export function inKind(
  {series, options}: FittedResults,
  predict: IntervalPredictor,
  wanted: "E" | "G"
): {predict: IntervalPredictor; assumption: Phrase | null} {
  if (series.kind === wanted) return {predict, assumption: null};
  if (series.kind === "M") return {predict, assumption: phrase("modulus-kind-assumed/unstated", {kind: wanted})};
  const {poisson = DEFAULTS.poisson} = options;
  const factor = kindFactor(series.kind, wanted, options);
  return {
    predict(temperature, frequency) {
      const found = predict(temperature, frequency);
      if (!found) return null;
      const [modulus, low, high] = [found.modulus, ...found.interval.modulus].map((each) => each * factor);
      return {...found, modulus, interval: {...found.interval, modulus: [low, high]}};
    },
    assumption: phrase("modulus-kind-assumed/converted", {kind: wanted, measured: series.kind, poisson})
  };
}
