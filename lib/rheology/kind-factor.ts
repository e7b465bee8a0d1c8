import {type CheckedOptions, DEFAULTS} from "./options.js";
import type {ModulusKind} from "./series.js";

/** What turns a measured modulus into the kind that is wanted. One of unstated kind is taken to be that already. */
export function kindFactor(
  measured: ModulusKind,
  wanted: "E" | "G",
  {poisson = DEFAULTS.poisson}: CheckedOptions
): number {
  return measured === wanted || measured === "M" ? 1 : (2 * (1 + poisson)) ** (wanted === "E" ? 1 : -1);
}
