import {type Message, warning} from "../../messages/message.js";
import {isothermsOf, type Point} from "../../rheology/series.js";

/** How many times off from its neighbours a modulus must be to count as a slip. */
const STRAY = 100;
/** How many neighbouring frequencies are compared. */
const WINDOW = 5;
/** The most that a modulus falls between two isotherms: through a whole glass transition, or a decade in 6 K. */
const [LARGEST_FALL, KELVIN_PER_DECADE] = [20_000, 6];

export type Doubt<P> = {point: P; note: Message};

/**
 * The points whose modulus is hundreds of times off from the rest of their isotherm, as when one is typed in Pa.
 * What the change of frequency explains is allowed for.
 */
export function strayPoints<P extends Point>(points: readonly P[]): Doubt<P>[] {
  const strays: Doubt<P>[] = [];
  for (const {points: sweep} of isothermsOf(points)) {
    sweep.forEach((point, i) => {
      const start = Math.max(0, Math.min(i - 2, sweep.length - WINDOW));
      const window = sweep.slice(start, start + WINDOW);
      const far = window.filter((other) => isFar(point, other));
      if (far.length < 2 || far.length * 2 < window.length) return;
      strays.push({point, note: warning("modulus-stray", {ratio: point.modulus / far[0].modulus})});
    });
  }
  return strays;
}

function isFar(a: Point, b: Point): boolean {
  const excess = spread(a.modulus, b.modulus) / STRAY;
  return excess > 1 && excess > spread(a.frequency, b.frequency) ** steepest(a, b);
}

/** Doubts about the unit of whole isotherms. Nothing is left out for them. */
export function strayIsotherms<P extends Point>(points: readonly P[]): Doubt<P>[] {
  const doubts: Doubt<P>[] = [];
  const middles = isothermsOf(points).map((isotherm) => isotherm.points[isotherm.points.length >> 1]);
  middles.slice(1).forEach((warm, i) => {
    const cold = middles[i];
    const ratio = warm.modulus / cold.modulus;
    const allowance = spread(warm.frequency, cold.frequency);
    const largestFall = Math.max(LARGEST_FALL, 10 ** ((warm.temperature - cold.temperature) / KELVIN_PER_DECADE));
    if (ratio < STRAY * allowance && 1 / ratio < largestFall * allowance) return;
    doubts.push({
      point: warm,
      note: warning("modulus-scale/isotherm", {ratio, warm: warm.temperature, cold: cold.temperature})
    });
  });
  return doubts;
}

/** The slope of log modulus over log frequency is about the phase over 90°, and never above 1. The 0.2 allows for noise. */
function steepest(a: Point, b: Point): number {
  return Math.min(1, 0.2 + Math.max(0, a.phase ?? 90, b.phase ?? 90) / 90);
}

function spread(a: number, b: number): number {
  return a > b ? a / b : b / a;
}
