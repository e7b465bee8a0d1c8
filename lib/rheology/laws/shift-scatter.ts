import {shiftScatterOf} from "../quality/quality.js";
import {areMany} from "../shifts/many-isotherms.js";
import {closestFit, type Solution} from "../solve.js";
import type {ShiftScatter} from "./fit-law.js";

/** The covariance of a solution's shifts: by the free spectrum where there is one, or else by the closest model. */
export function shiftScatterIn({spectrum, fits, shifts}: Solution): ShiftScatter | null {
  if (!spectrum || areMany(shifts.length)) return shiftScatterOf(closestFit(fits));
  // Errors add up from the coldest isotherm on, so two shifts share all of the colder one's.
  const variances = spectrum.shiftVariances;
  return variances.map((a) => variances.map((b) => Math.min(a, b)));
}
