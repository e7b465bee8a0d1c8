import type {Interval} from "../numerics.js";
import type {Curve} from "../prediction/curve.js";
import type {Prediction} from "../prediction/predict.js";
import type {FittedResults} from "../results.js";

/** How far beyond the data a value is given unasked, in kelvin and in decades. */
const REACH = {temperature: 30, decades: 3};
const ROUNDING = 1e-9;

/** The temperatures, and the logarithms of the reduced frequencies, that are within reach of the data. */
export function reachOf({shifts, measuredRange}: FittedResults): {temperatures: Interval; powers: Interval} {
  return {
    temperatures: [shifts[0].temperature - REACH.temperature, shifts.at(-1)!.temperature + REACH.temperature],
    powers: [Math.log10(measuredRange[0]) - REACH.decades, Math.log10(measuredRange[1]) + REACH.decades]
  };
}

/** Gives nothing where an extrapolation could be off several times over. */
export function withinReach(results: FittedResults, {model, valueAt, at}: Curve): Curve {
  const {temperatures, powers} = reachOf(results);
  const holds = ([from, to]: Interval, value: number): boolean => value >= from - ROUNDING && value <= to + ROUNDING;
  const reached = <P extends Prediction>(temperature: number, found: P | null): P | null =>
    found && holds(temperatures, temperature) && holds(powers, Math.log10(found.reducedFrequency)) ? found : null;
  return {
    model,
    valueAt: (...place) => reached(place[0], valueAt(...place)),
    at: (...place) => reached(place[0], at(...place))
  };
}
