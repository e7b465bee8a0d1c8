import type {CurvePoint} from "../fit/curve.js";
import {descend, ROUGH} from "../fit/descend.js";
import {search} from "../fit/search.js";
import type {SearchSpace} from "../fit/search-space.js";
import type {Values} from "../models/model.js";
import {rootMeanSquare, smallSampleFactor} from "../numerics.js";
import type {SpectrumFit} from "../spectrum/fit-spectrum.js";
import {TESTS} from "../test.js";
import {departureFrom, type Placed, worstDeletion} from "./deletion.js";
import {departures, fromParabola, type Sample} from "./departures.js";
import {robustDeviation} from "./roughness.js";

export interface Outlier {
  readonly index: number;
  /** How far it lies from the trend of its neighbours: in ln modulus, and in radians. */
  readonly lnModulus: number;
  readonly angle: number;
}

export interface Screening {
  readonly outliers: Outlier[];
  /** The scatter from point to point, as a relative error of the complex modulus. */
  readonly scatter: number;
  /** About the `rmsError` that is left without the outliers. Null where there are none. */
  readonly errorWithout: number | null;
}

/** An outlier lies this many robust standard deviations off: those of all the data, and those of its own sweep. */
const DEVIATIONS = {pooled: 6, own: 4};
/** It also lies far enough to matter. Here and below, part 0 is ln modulus and part 1 the phase in radians. */
const LEAST_DEPARTURE = [0.06, 0.045];
/** From this many points a sweep shows its own trend and scatter. */
const LONG_SWEEP = 8;
/** Each refit costs the cube of the number of isotherms. */
const MOST_ISOTHERMS_DELETED_FROM = 30;

/**
 * The share of its departure from the model that an outlier keeps against a parabola through its nearest neighbours.
 * One through five points is less noisy, and one through three follows a sharp bend, so both must agree.
 */
const PARABOLAS = [
  {points: 5, leastShare: 1 / 2},
  {points: 3, leastShare: 1 / 3}
];

interface Scored {
  readonly point: CurvePoint;
  readonly fromTrend: number;
  readonly fromLevel: number;
}

function deviationOf(scored: readonly Scored[]): number {
  return robustDeviation(scored.map(({fromTrend}) => fromTrend));
}

/** How many standard deviations off an outlier must lie, where that deviation was estimated from `count` values. */
function deviationsNeeded(count: number): number {
  return DEVIATIONS.pooled * smallSampleFactor(count);
}

/**
 * Whether a point also departs from the smooth curve through its measured neighbours. If it does not, it only looks
 * odd because the model bends away from the data, as it may at the end of a master curve.
 */
function leavesNeighbours(point: CurvePoint, others: readonly CurvePoint[], part: number, departure: number): boolean {
  const sample = ({lnOmega, modulus, sin, cos}: CurvePoint): Sample => [
    lnOmega,
    part === 0 ? Math.log(modulus) : Math.atan2(sin, cos)
  ];
  const measured = others.filter(({hasPhase}) => part === 0 || hasPhase).map(sample);
  const share = (count: number): number => (fromParabola(sample(point), measured, count) ?? departure) / departure;
  return PARABOLAS.every(({points, leastShare}) => share(points) > leastShare);
}

/** How far a point lies above a fit: in ln modulus, and in radians where the fit has a phase. */
interface Departures {
  readonly departureOf: (point: CurvePoint) => readonly number[];
  readonly phased: boolean;
}

function fromModel(space: SearchSpace, fit: Placed): Departures {
  return {departureOf: departureFrom(space, fit), phased: space.model.quantity === "complex"};
}

function byIsotherm(curve: readonly CurvePoint[], isotherms: number): CurvePoint[][] {
  const sweeps = Array.from({length: isotherms}, (): CurvePoint[] => []);
  for (const point of curve) sweeps[point.isotherm].push(point);
  return sweeps;
}

function screen(
  {departureOf, phased}: Departures,
  sweeps: readonly CurvePoint[][],
  ownDeviations: number
): Omit<Screening, "errorWithout"> {
  const found = new Map<number, number[]>();
  const deviations = [0, 1].map((part) => {
    const scored = sweeps.map((all): Scored[] => {
      const sweep = all.filter((point) => part === 0 || (point.hasPhase && phased));
      const samples = sweep.map((point): Sample => [point.lnOmega, departureOf(point)[part]]);
      return sweep.length < 3 ? [] : departures(samples).map((departure, i) => ({...departure, point: sweep[i]}));
    });
    const pooled = scored.flat();
    const deviation = deviationOf(pooled);
    const usual = Math.max(deviationsNeeded(pooled.length) * deviation, LEAST_DEPARTURE[part]);
    for (const sweep of scored) {
      const limit = Math.max(usual, sweep.length < LONG_SWEEP ? 0 : ownDeviations * deviationOf(sweep));
      const beyond = ({fromTrend, fromLevel}: Scored): boolean =>
        fromTrend * fromLevel > 0 && Math.min(Math.abs(fromTrend), Math.abs(fromLevel)) > limit;
      const others = sweep.filter((each) => !beyond(each)).map(({point}) => point);
      for (const {point, fromTrend} of sweep.filter(beyond))
        if (leavesNeighbours(point, others, part, fromTrend))
          found.set(point.index, (found.get(point.index) ?? [0, 0]).with(part, fromTrend));
    }
    return deviation;
  });
  const outliers = [...found].map(([index, [lnModulus, angle]]) => ({index, lnModulus, angle}));
  return {outliers: outliers.sort((a, b) => a.index - b.index), scatter: Math.hypot(...deviations)};
}

/** A short sweep has too few neighbours to show up a stray point, so the fit is repeated without each suspect in turn. */
function screenByDeletion(
  space: SearchSpace,
  values: Values,
  curve: readonly CurvePoint[],
  sweeps: readonly CurvePoint[][]
): Screening | null {
  const worst = worstDeletion(space, values, curve, sweeps.length);
  if (!worst) return null;
  const {point, part, departure, deviations, freedom, refit} = worst;
  const others = sweeps[point.isotherm].filter((other) => other !== point);
  const stray = deviations > deviationsNeeded(freedom) && Math.abs(departure) > LEAST_DEPARTURE[part];
  if (!stray || others.length < 2 || !leavesNeighbours(point, others, part, departure)) return null;
  const [lnModulus, angle] = [0, 0].with(part, departure);
  const errorWithout = Math.sqrt(refit.cost / (curve.length - 1));
  return {outliers: [{index: point.index, lnModulus, angle}], scatter: errorWithout, errorWithout};
}

/** Finds the points that stand out from their isotherm. A gross one bends the fit, so the search is repeated without it. */
export function findOutliers(
  space: SearchSpace,
  values: Values,
  curve: readonly CurvePoint[],
  isotherms: number
): Screening {
  const sweeps = byIsotherm(curve, isotherms);
  // Until it is left out, a stray point also spoils the scatter of its own sweep.
  let found: Screening = {...screen(fromModel(space, {values, corrections: []}), sweeps, 0), errorWithout: null};
  if (found.outliers.length > 0) {
    const suspects = new Set(found.outliers.map(({index}) => index));
    const kept = curve.filter(({index}) => !suspects.has(index));
    const start = search(space, kept, {hints: [values]})?.values ?? values;
    const refit = descend(space, kept, start, ROUGH, {count: isotherms, anchor: 0});
    found = {
      ...screen(fromModel(space, refit), sweeps, DEVIATIONS.own),
      errorWithout: Math.sqrt(refit.cost / kept.length)
    };
  }
  if (found.outliers.length > 0) return found;
  const short = curve.length < LONG_SWEEP * isotherms && isotherms <= MOST_ISOTHERMS_DELETED_FROM;
  return (short && screenByDeletion(space, values, curve, sweeps)) || {...found, errorWithout: null};
}

/** The same against the free spectrum, whose fit a stray point does not bend. */
export function findSpectrumOutliers(
  {problem: {data}, residuals}: SpectrumFit,
  curve: readonly CurvePoint[]
): Screening {
  const departureOf = ({index}: CurvePoint): number[] => [-residuals[2 * index], -residuals[2 * index + 1]];
  const sweeps = byIsotherm(curve, data.temperatures.length);
  const found = screen({departureOf, phased: TESTS[data.test].against !== "time"}, sweeps, DEVIATIONS.own);
  const strays = new Set(found.outliers.map(({index}) => index));
  const errors = curve.filter(({index}) => !strays.has(index)).map((point) => Math.hypot(...departureOf(point)));
  return {...found, errorWithout: strays.size > 0 ? rootMeanSquare(errors) : null};
}
