import {formatShort} from "../../text/format.js";
import type {IntervalPredictor} from "../intervals.js";
import {kindFactor} from "../kind-factor.js";
import {DEFAULTS} from "../options.js";
import type {FittedResults} from "../results.js";

/** The predictions as E* or as G*, and a sentence on what that assumes, if anything. */
export function inKind(
  {series, options}: FittedResults,
  predict: IntervalPredictor,
  wanted: "E" | "G"
): {predict: IntervalPredictor; assumption: string | null} {
  if (series.kind === wanted) return {predict, assumption: null};
  if (series.kind === "M")
    return {
      predict,
      assumption: `The file does not say whether the modulus is E* or G*; the engineering values take it as ${wanted}*.`
    };
  const factor = kindFactor(series.kind, wanted, options);
  return {
    predict(temperature, frequency) {
      const found = predict(temperature, frequency);
      if (!found) return null;
      const [modulus, low, high] = [found.modulus, ...found.interval.modulus].map((each) => each * factor);
      return {...found, modulus, interval: {...found.interval, modulus: [low, high]}};
    },
    assumption: `For the engineering values, ${wanted}* was converted from the measured ${series.kind}* by E* = 2(1 + ν) G*, with a Poisson ratio ν of ${formatShort(options.poisson ?? DEFAULTS.poisson)}.`
  };
}
