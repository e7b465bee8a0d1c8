import {numberWhere} from "../../messages/checks.js";
import {phrase} from "../../messages/message.js";
import {PSI_PER_MPA} from "../../units/units.js";
import type {Volumetrics} from "../series.js";

// The ranges reach from the densest base course to porous asphalt. They leave out fractions, and the two values swapped.
const POSSIBLE = {vma: [5, 40], vfa: [15, 100]};

export function isPossible(key: keyof Volumetrics, percent: number): boolean {
  return percent >= POSSIBLE[key][0] && percent <= POSSIBLE[key][1];
}

export const checkVma = numberWhere(phrase("wanted/vma"), (value) => isPossible("vma", value));
export const checkVfa = numberWhere(phrase("wanted/vfa"), (value) => isPossible("vfa", value));

/** psi: the Hirsch model's modulus of the aggregate, and that of a glassy binder, which is three times a G* of 1 GPa. */
const AGGREGATE = 4.2e6;
const GLASSY_BINDER = 435_000;

/** MPa: a mixture's largest |E*| by the Hirsch model, in the form that AASHTO R 84 uses. */
export function hirschLimit({vma, vfa}: Required<Volumetrics>): number {
  const x = (GLASSY_BINDER * vfa) / vma;
  const contactShare = (20 + x) ** 0.58 / (650 + x ** 0.58);
  const aggregateShare = 1 - vma / 100;
  const inParallel = AGGREGATE * aggregateShare + (GLASSY_BINDER * vfa * vma) / 10_000;
  const inSeries = 1 / (aggregateShare / AGGREGATE + vma / (GLASSY_BINDER * vfa));
  return (contactShare * inParallel + (1 - contactShare) * inSeries) / PSI_PER_MPA;
}
