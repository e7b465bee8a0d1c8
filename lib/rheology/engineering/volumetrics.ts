import {info, type Note, warning} from "../../messages/note.js";
import {UserError} from "../../messages/user-error.js";
import {formatCount, formatNumber, formatShort} from "../../text/format.js";
import {modulusRange} from "../fit/curve.js";
import {kindFactor} from "../kind-factor.js";
import type {CheckedOptions, MaterialClass} from "../options.js";
import {type Series, temperaturesOf, type Volumetrics} from "../series.js";
import {checkVfa, checkVma} from "./hirsch.js";
import {FEWEST_R84_POINTS, fitR84, type R84} from "./r84.js";

/** A mixture's VMA and VFA: from the settings, or else from its file. Null unless both are known and possible. */
export function volumetricsOf(
  series: Series,
  options: CheckedOptions,
  material: MaterialClass
): {volumetrics: Required<Volumetrics> | null; notes: Note[]} {
  const {vma = series.volumetrics?.vma, vfa = series.volumetrics?.vfa} = options;
  const without = (note: Note): {volumetrics: null; notes: Note[]} => ({volumetrics: null, notes: [note]});
  if (vma === undefined && vfa === undefined) return {volumetrics: null, notes: []};
  if (material !== "mixture")
    return without(
      info(
        "volumetrics-unused",
        `VMA and VFA are not used, since this is taken for a ${material}. If it is a mixture, say so with --material.`
      )
    );
  if (vma === undefined || vfa === undefined) {
    const [given, missing] = vma === undefined ? ["VFA", "--vma"] : ["VMA", "--vfa"];
    return without(
      warning(
        "volumetrics-incomplete",
        `Only ${given} is known, and AASHTO R 84 needs both VMA and VFA. Give the other with ${missing}.`
      )
    );
  }
  try {
    return {volumetrics: {vma: checkVma(vma, "The file's VMA"), vfa: checkVfa(vfa, "The file's VFA")}, notes: []};
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return without(
      warning("volumetrics-impossible", `${error.message} Mend the file, or give both with --vma and --vfa.`)
    );
  }
}

/** The curve of AASHTO R 84, where the volumetrics and the points allow it. */
export function r84Of(
  series: Series,
  options: CheckedOptions,
  volumetrics: Required<Volumetrics> | null,
  specimens: readonly Float64Array[]
): {r84: R84 | null; notes: Note[]} {
  if (!volumetrics) return {r84: null, notes: []};
  const factor = kindFactor(series.kind, "E", options);
  const points = series.points.map((point) => ({...point, modulus: point.modulus * factor}));
  if (points.length < FEWEST_R84_POINTS || temperaturesOf(points).length < 2) {
    const message = `AASHTO R 84 needs at least ${formatCount(FEWEST_R84_POINTS, "point")} at two temperatures. Measure at three temperatures and three frequencies.`;
    return {r84: null, notes: [warning("r84-too-few-points", message)]};
  }
  const r84 = fitR84(points, volumetrics, specimens);
  const [, stiffest] = modulusRange(points);
  if (stiffest <= r84.maxModulus) return {r84, notes: []};
  const message = `The mixture reaches ${formatNumber(stiffest)}\u00a0MPa, above the Hirsch limit of ${formatNumber(r84.maxModulus)}\u00a0MPa for a VMA of ${formatShort(r84.vma)}\u00a0% and a VFA of ${formatShort(r84.vfa)}\u00a0%, so the R 84 curve cannot follow its stiffest points. Check both values, or exclude the coldest isotherm.`;
  return {r84, notes: [warning("above-hirsch-limit", message)]};
}
