import {fromPolar, omegaOf} from "../rheology/complex.js";
import {rootMeanSquare} from "../rheology/numerics.js";
import type {Results} from "../rheology/results.js";
import {temperatureIn} from "../rheology/series.js";
import {type Maxwell, maxwellModulus, responseInTime} from "../rheology/spectrum/maxwell.js";
import {isInTime} from "../rheology/test.js";
import {type CardShift, logShiftOf} from "./card-shift.js";

/** The RMS relative error of what a solver will compute, on what was measured: sweeps, or readings in time. */
export function cardError({points, test}: Results, maxwell: Maxwell, shift: CardShift | null): number {
  const logShiftAt = logShiftOf(shift);
  const inTime = isInTime(test) && {readings: test.readings, valueAt: responseInTime(maxwell, test.type)};
  return rootMeanSquare(
    points.flatMap((point, i) => {
      const {excluded, frequency, modulus, phase} = point;
      if (excluded || phase === null) return [];
      const factor = 10 ** logShiftAt(temperatureIn(test, point));
      if (inTime) return inTime.valueAt(inTime.readings[i].time / factor) / inTime.readings[i].value - 1;
      const [measured, {re, im}] = [fromPolar(modulus, phase), maxwellModulus(maxwell, omegaOf(frequency) * factor)];
      return Math.hypot(re - measured.re, im - measured.im) / modulus;
    })
  );
}

/** The same in the loss modulus alone, which a small phase hides in the other. Null for a test in time, which measures none. */
export function cardLossError({points, test}: Results, maxwell: Maxwell, shift: CardShift | null): number | null {
  const logShiftAt = logShiftOf(shift);
  const errors = points.flatMap((point) => {
    const {excluded, frequency, modulus, phase} = point;
    if (excluded || !(phase! > 0) || isInTime(test)) return [];
    const {im} = maxwellModulus(maxwell, omegaOf(frequency) * 10 ** logShiftAt(temperatureIn(test, point)));
    // In logarithms, so that a loss which was measured near 0 does not outweigh all the rest.
    return Math.log(im / fromPolar(modulus, phase!).im);
  });
  return errors.length > 0 ? rootMeanSquare(errors) : null;
}
