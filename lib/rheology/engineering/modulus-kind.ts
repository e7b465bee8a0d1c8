import {phrase} from "../../messages/message.js";
import type {Phrase} from "../../messages/phrase.js";
import {kindFactor} from "../kind-factor.js";
import {DEFAULTS} from "../options.js";
import type {Curve} from "../prediction/curve.js";
import type {FittedResults} from "../results.js";

/** The curve as E* or as G*. */
export function inKind({series, options}: FittedResults, curve: Curve, wanted: "E" | "G"): Curve {
  const factor = kindFactor(series.kind, wanted, options);
  return {
    model: curve.model,
    valueAt(...place) {
      const found = curve.valueAt(...place);
      return found && {...found, modulus: factor * found.modulus};
    },
    at(...place) {
      const found = curve.at(...place);
      if (!found) return null;
      const [modulus, low, high] = [found.modulus, ...found.interval.modulus].map((each) => factor * each);
      return {...found, modulus, interval: {...found.interval, modulus: [low, high]}};
    }
  };
}

/** A sentence on what `inKind` assumes, if anything. */
export function kindAssumption({series, options}: FittedResults, wanted: "E" | "G"): Phrase | null {
  if (series.kind === wanted) return null;
  if (series.kind === "M") return phrase("modulus-kind-assumed/unstated", {kind: wanted});
  const {poisson = DEFAULTS.poisson} = options;
  return phrase("modulus-kind-assumed/converted", {kind: wanted, measured: series.kind, poisson});
}
