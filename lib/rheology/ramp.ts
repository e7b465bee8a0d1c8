import {bisectLeft, extent, groups, median, pairs, range} from "d3";
import type {Sample} from "./engineering/polymer-landmarks.js";
import {linearLeastSquares} from "./numerics.js";
import {isothermsOf, loggedTemperatureOf, type Point, temperaturesOf} from "./series.js";
import {SWEEP, type Test} from "./test.js";

/** A test at fewer temperatures is one of set points, such as a binder's grading at 10 rad/s. */
const FEWEST_TEMPERATURES = 20;
/** An instrument holds its frequency to this factor. */
const SAME_FREQUENCY = 1.05;

/** Tells from the temperatures and frequencies whether the complex modulus was measured in a ramp. */
export function sweepOrRamp(points: readonly Point[]): Test {
  const temperatures = temperaturesOf(points);
  if (temperatures.length < FEWEST_TEMPERATURES) return SWEEP;
  const [lowest = 0, highest = 0] = extent(points, ({frequency}) => frequency);
  if (highest <= SAME_FREQUENCY * lowest) return {type: "ramp", frequency: median(points, ({frequency}) => frequency)!};
  // In a ramp the temperature moves nearly as far within a sweep as from one sweep to the next.
  const drift = median(isothermsOf(points), (isotherm) => {
    const [coldest = 0, warmest = 0] = extent(isotherm.points, loggedTemperatureOf);
    return warmest - coldest;
  })!;
  return drift >= median(pairs(temperatures, (cold, warm) => warm - cold))! / 3
    ? {type: "sweep", whileRamping: true}
    : SWEEP;
}

/**
 * Carries each point of a ramp from its logged temperature to its isotherm's, along the readings at its own frequency.
 * Otherwise the warming during a sweep would pass for an effect of frequency.
 */
export function alignedToIsotherms(points: readonly Point[]): Point[] {
  const aligned = [...points];
  const isochrones = groups(points.keys(), (i) => Math.round(Math.log(points[i].frequency) / Math.log(SAME_FREQUENCY)));
  for (const [, places] of isochrones) {
    places.sort((a, b) => loggedTemperatureOf(points[a]) - loggedTemperatureOf(points[b]));
    places.forEach((place, k) => {
      const [point, cold, warm] = [place, places[k - 1] ?? place, places[k + 1] ?? place].map((i) => points[i]);
      const share =
        (point.temperature - loggedTemperatureOf(point)) / (loggedTemperatureOf(warm) - loggedTemperatureOf(cold));
      if (!(Math.abs(share) <= 1)) return;
      const turn = cold.phase === null || warm.phase === null ? 0 : share * (warm.phase - cold.phase);
      aligned[place] = {
        ...point,
        modulus: point.modulus * (warm.modulus / cold.modulus) ** share,
        phase: point.phase === null ? null : point.phase + turn
      };
    });
  }
  return aligned;
}

/** Kelvin either side. A glass transition's peaks are 10 K wide or more, so a parabola over this does not move them. */
const SMOOTHING = 3;
const SAMPLE_STEP = 0.5;

/** A ramp at one frequency, smoothed by local parabolas, from warm to cold. Empty where it has no phases. */
export function smoothedRamp(all: readonly Point[]): Sample[] {
  const points = all
    .filter(({phase}) => phase !== null)
    .sort((a, b) => loggedTemperatureOf(a) - loggedTemperatureOf(b));
  const temperatures = points.map(loggedTemperatureOf);
  if (new Set(temperatures).size < FEWEST_TEMPERATURES / 2) return [];
  return range(temperatures.at(-1)!, temperatures[0] - 1e-9, -SAMPLE_STEP).map((x) => {
    // Sparse readings widen the window, until it holds the few nearest on either side.
    const reach = Math.max(SMOOTHING, 1.01 * nearestDistances(temperatures, x)[3]);
    const near = points.slice(bisectLeft(temperatures, x - reach), bisectLeft(temperatures, x + reach));
    const offsets = near.map((point) => (loggedTemperatureOf(point) - x) / reach);
    const weights = offsets.map((offset) => 1 - offset * offset);
    const columns = [0, 1, 2].map((power) => offsets.map((offset, i) => weights[i] * offset ** power));
    const smooth = (pick: (point: Point) => number): number =>
      linearLeastSquares(
        columns,
        near.map((point, i) => weights[i] * pick(point))
      )[0];
    return {x, modulus: Math.exp(smooth(({modulus}) => Math.log(modulus))), phase: smooth(({phase}) => phase!)};
  });
}

function nearestDistances(ascending: readonly number[], x: number): number[] {
  const place = bisectLeft(ascending, x);
  return ascending
    .slice(Math.max(0, place - 4), place + 4)
    .map((each) => Math.abs(each - x))
    .sort((a, b) => a - b);
}
