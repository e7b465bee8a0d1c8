import {min, pairs} from "d3";
import {blendAt, blended} from "../interpolation.js";
import type {Shift} from "../laws/law.js";
import {rootMeanSquare} from "../numerics.js";
import type {Point} from "../series.js";
import {overlapStep} from "../shifts/overlap-step.js";
import {type Knot, type Sweep, sweepsOf} from "../shifts/sweep.js";

/** How two neighbouring isotherms meet on the master curve. It uses no model. */
export interface Neighbours {
  readonly cold: number;
  readonly warm: number;
  /** The RMS relative distance between their complex moduli where they overlap. Null where they do not. */
  readonly mismatch: number | null;
  /** The same, or less if laying their moduli on each other brings them closer: what no choice of shifts can mend. */
  readonly leastMismatch: number | null;
  /** The least distance between their moduli alone. */
  readonly modulusMismatch: number | null;
  /** Decades by which the step in log aT exceeds that of the overlap method. Null where that method has none. */
  readonly drift: number | null;
}

/** The distances from one sweep's points to the other sweep, which lies `offset` decades further on. */
function distances(from: Sweep, to: Sweep, offset: number, ofModulus: boolean): number[] {
  const frequencies = to.knots.map((knot) => knot.logFrequency + offset);
  const within = ({logFrequency}: Knot): boolean =>
    logFrequency >= frequencies[0] && logFrequency <= frequencies.at(-1)!;
  return from.knots.filter(within).map((knot) => {
    const blend = blendAt(frequencies, knot.logFrequency);
    const inModulus = Math.LN10 * (blended(blend, (i) => to.knots[i].logModulus) - knot.logModulus);
    const inPhase = blended(blend, (i) => to.knots[i].angle ?? Number.NaN) - (knot.angle ?? Number.NaN);
    return Math.hypot(inModulus, ofModulus || Number.isNaN(inPhase) ? 0 : inPhase);
  });
}

function mismatchAt(cold: Sweep, warm: Sweep, step: number, ofModulus = false): number | null {
  const gaps = [...distances(cold, warm, step, ofModulus), ...distances(warm, cold, -step, ofModulus)];
  return gaps.length > 0 ? rootMeanSquare(gaps) : null;
}

export function neighboursOf(points: readonly Point[], shifts: readonly Shift[]): Neighbours[] {
  const logShifts = new Map(shifts.map(({temperature, logShift}) => [temperature, logShift]));
  return pairs(sweepsOf(points), (cold, warm) => {
    const step = logShifts.get(warm.temperature)! - logShifts.get(cold.temperature)!;
    const mismatch = mismatchAt(cold, warm, step);
    const overlap = overlapStep(cold, warm);
    const leastOf = (ofModulus: boolean): number | null =>
      min([step, overlap?.value ?? step], (each) => mismatchAt(cold, warm, each, ofModulus)) ?? null;
    return {
      cold: cold.temperature,
      warm: warm.temperature,
      mismatch,
      leastMismatch: leastOf(false),
      modulusMismatch: leastOf(true),
      drift: overlap && step - overlap.value
    };
  });
}

/** The shifts with each pair's drift taken out, so that neither a model nor a hand has a part in them. */
export function withoutDrift(shifts: readonly Shift[], neighbours: readonly Neighbours[]): Shift[] {
  let drift = 0;
  return shifts.map(({temperature, logShift}) => {
    drift += neighbours.find(({warm}) => warm === temperature)?.drift ?? 0;
    return {temperature, logShift: logShift - drift};
  });
}
