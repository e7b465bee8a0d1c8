import {info, type Message, phrase, warning} from "../../messages/message.js";
import {modulusRange} from "../fit/curve.js";
import {kindFactor} from "../kind-factor.js";
import type {CheckedOptions, MaterialClass} from "../options.js";
import {type Series, temperaturesOf, type Volumetrics} from "../series.js";
import {isPossible} from "./hirsch.js";
import {FEWEST_R84_POINTS, fitR84, type R84Fit} from "./r84.js";

/** A mixture's VMA and VFA: from the settings, or else from its file. Null unless both are known and possible. */
export function volumetricsOf(
  series: Series,
  options: CheckedOptions,
  material: MaterialClass
): {volumetrics: Required<Volumetrics> | null; notes: Message[]} {
  const {vma = series.volumetrics?.vma, vfa = series.volumetrics?.vfa} = options;
  const without = (note: Message): {volumetrics: null; notes: Message[]} => ({volumetrics: null, notes: [note]});
  if (vma === undefined && vfa === undefined) return {volumetrics: null, notes: []};
  if (material !== "mixture") return without(info("volumetrics-unused", {material}));
  if (vma === undefined || vfa === undefined)
    return without(warning("volumetrics-incomplete", {missing: vma === undefined ? "vma" : "vfa"}));
  const volumetrics = {vma, vfa};
  const of = (["vma", "vfa"] as const).find((key) => !isPossible(key, volumetrics[key]));
  if (!of) return {volumetrics, notes: []};
  return without(warning("volumetrics-impossible", {of, value: volumetrics[of], wanted: phrase(`wanted/${of}`)}));
}

/** The curve of AASHTO R 84, where the volumetrics and the points allow it. */
export function r84Of(
  series: Series,
  options: CheckedOptions,
  volumetrics: Required<Volumetrics> | null,
  specimens: readonly Float64Array[]
): {r84: R84Fit | null; notes: Message[]} {
  if (!volumetrics) return {r84: null, notes: []};
  const factor = kindFactor(series.kind, "E", options);
  const points = series.points.map((point) => ({...point, modulus: point.modulus * factor}));
  if (points.length < FEWEST_R84_POINTS || temperaturesOf(points).length < 2)
    return {r84: null, notes: [warning("r84-too-few-points", {needed: FEWEST_R84_POINTS})]};
  const r84 = fitR84(points, volumetrics, specimens);
  const [, stiffest] = modulusRange(points);
  if (stiffest <= r84.maxModulus) return {r84, notes: []};
  return {r84, notes: [warning("above-hirsch-limit", {stiffest, limit: r84.maxModulus, ...volumetrics})]};
}
