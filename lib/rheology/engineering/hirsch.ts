import {numberWhere} from "../../messages/checks.js";
import {PSI_PER_MPA} from "../../units/units.js";
import type {Volumetrics} from "../series.js";

// The ranges reach from the densest base course to porous asphalt. They leave out fractions, and the two values swapped.
export const checkVma = numberWhere(
  "the voids in the mineral aggregate in percent, from 5 to 40 (about 15 is usual, not 0.15)",
  (value) => value >= 5 && value <= 40
);
export const checkVfa = numberWhere(
  "the voids filled with asphalt in percent, from 15 to 100 (about 70 is usual, not 0.7)",
  (value) => value >= 15 && value <= 100
);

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
