import {extent, median, quantile, scaleLinear} from "d3";
import {pavingBitumenAt} from "../../rheology/material-class/shape.js";
import type {ModulusKind} from "../../rheology/series.js";
import type {Reading} from "../points/reading.js";
import {anglesFromSlopes, type BlackPoint} from "../points/slopes.js";

/** What the measurements show of a material, whatever the unit of its moduli. */
export interface Shape {
  /** The largest modulus, in the unit of the readings. */
  readonly stiffest: number;
  readonly coldest: number;
  readonly warmest: number;
  /** Its phase passes 60°, as that of a binder or a melt does. */
  readonly flows: boolean;
  /** It flows at one end, and is a glass at the other. */
  readonly flowsFromGlass: boolean;
  /** A solid that levels off as it stiffens, at a pavement's temperatures: a mixture, or a polymer near its glass. */
  readonly isLikeMixture: boolean;
  /** A solid that stiffens more than tenfold and then loses its damping, as a polymer does in becoming a glass. */
  readonly becomesGlass: boolean;
  /** The phase at its stiff end, in degrees. */
  readonly stiffAngle: number;
  /** The factor by which a quarter of its moduli, taken as MPa, exceed the most that their phase allows. */
  readonly excess: number;
  /** Where it softens with temperature as a binder does: its moduli, taken as MPa, over a usual paving binder's. */
  readonly overBinder?: number;
}

/**
 * The largest log₁₀ modulus in MPa that goes with each phase: the more a material flows, the softer it is. The bounds
 * lie about ten times above the Black curves of asphalt mixtures (up to 45°) and of hard binders (beyond).
 */
const logCeiling = scaleLinear([0, 5, 30, 45, 60, 70, 80, 85, 88], [6, 5.5, 5, 4.3, 2.7, 2, 1, 0.3, -0.3]).clamp(true);

/** Glasses and metals flow above this, in °C, at moduli that the ceiling does not allow. */
const HOTTEST_POLYMER = 350;

/** °C. No binder is swept above this. */
const WARMEST_BINDER = 100;

function overBinder(readings: readonly Reading[], coldest: number, warmest: number): number | undefined {
  const fall = pavingBitumenAt(coldest).logModulus - pavingBitumenAt(warmest).logModulus;
  // Over less than half a decade, a binder cannot be told from a melt or a solution.
  if (fall < 0.5 || warmest > WARMEST_BINDER) return undefined;
  const logRatio = ({temperature, frequency, modulus}: Reading): number => {
    const {logModulus, slope} = pavingBitumenAt(temperature);
    return Math.log10(modulus) - logModulus - slope * Math.log10((2 * Math.PI * frequency) / 10);
  };
  const near = (celsius: number): number =>
    median(
      readings.filter(({temperature}) => Math.abs(temperature - celsius) < 2),
      logRatio
    )!;
  return Math.abs(near(coldest) - near(warmest)) < fall / 2 ? 10 ** median(readings, logRatio)! : undefined;
}

/** Leaves out a few values that are a hundred times beyond the rest, as when one cell was typed in another unit. */
function extentWithoutSlips(moduli: readonly number[]): [number, number] {
  const sorted = moduli.toSorted((a, b) => a - b);
  const few = Math.floor(0.15 * sorted.length);
  const [low, high] = [sorted[few] / 100, sorted.at(-1 - few)! * 100];
  return extent(sorted.filter((modulus) => modulus >= low && modulus <= high)) as [number, number];
}

/** A long log is thinned to about this many readings, in runs of this many rows, which show its shape as well. */
const [MOST_READINGS, RUN] = [1000, 7];

export function shapeOf(all: readonly Reading[], kind: ModulusKind): Shape {
  const step = Math.ceil(all.length / MOST_READINGS);
  // Whole runs of rows are kept, since every n-th row alone could be the same frequency of each sweep.
  const readings = all.filter((_, i) => Math.floor(i / RUN) % step === 0);
  const measured = readings.flatMap(({modulus, phase}): BlackPoint[] =>
    phase === null ? [] : [{modulus, angle: phase}]
  );
  const curve = (measured.length * 2 >= readings.length ? measured : anglesFromSlopes(readings)).toSorted(
    (a, b) => a.modulus - b.modulus
  );
  const quarter = Math.ceil(curve.length / 4);
  const angleOf = (points: readonly BlackPoint[]): number => median(points, ({angle}) => angle) ?? Number.NaN;
  const [softAngle, stiffAngle] = [angleOf(curve.slice(0, 2 * quarter)), angleOf(curve.slice(-quarter))];
  const [softest, stiffest] = extentWithoutSlips(readings.map(({modulus}) => modulus));
  const [coldest, warmest] = extent(readings, ({temperature}) => temperature) as [number, number];
  const flows = angleOf(curve.slice(0, quarter)) >= 60;
  const decades = Math.log10(stiffest / softest);
  const levelsOff = stiffAngle < 25 && softAngle > 1.3 * stiffAngle && decades > 0.5;
  const logExcess = quantile(curve, 0.75, ({modulus, angle}) => Math.log10(modulus) - logCeiling(angle));
  return {
    stiffest,
    coldest,
    warmest,
    flows,
    // A melt spans fewer decades between its flow and its rubbery plateau.
    flowsFromGlass: flows && decades > 4.5 && curve.at(-1)!.angle < 35,
    isLikeMixture: !flows && levelsOff && kind !== "G" && coldest >= -40 && coldest <= 25 && warmest <= 65,
    becomesGlass:
      !flows && decades > 1 && stiffAngle < 10 && quantile(curve, 0.9, ({angle}) => angle)! > 2 * stiffAngle,
    stiffAngle,
    overBinder: flows ? overBinder(readings, coldest, warmest) : undefined,
    excess: logExcess === undefined || warmest > HOTTEST_POLYMER ? 0 : 10 ** logExcess
  };
}
