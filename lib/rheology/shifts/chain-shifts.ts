import {pairs} from "d3";
import {type Message, warning} from "../../messages/message.js";
import {refusal} from "../../messages/user-error.js";
import {difference} from "../numerics.js";
import type {Point} from "../series.js";
import {areMany} from "./many-isotherms.js";
import {overlapStep} from "./overlap-step.js";
import {phaseStep} from "./phase-step.js";
import {type Step, type Sweep, sweepsOf} from "./sweep.js";

/** One log aT per isotherm, from cold to warm, and 0 at the anchor isotherm. */
export interface Shifting {
  readonly logShifts: readonly number[];
  /** Each log aT's derivatives by the data: by ln modulus, then by phase in radians, point after point. See `areMany`. */
  readonly sensitivity: readonly Float64Array[];
  readonly notes: readonly Message[];
}

const WIDEST_SPAN = 100;

/** Shifts by the phase or the overlap method, which both add up steps between neighbouring isotherms. */
export function chainShifts(
  points: readonly Point[],
  anchor: number,
  method: "phase" | "overlap",
  frequencyIndex?: number
): Shifting {
  const sweeps = sweepsOf(points);
  const notes = frequencyIndex === undefined ? [] : checkFrequencyIndex(sweeps, frequencyIndex);
  const logShifts = [0];
  const sensitivity = [new Float64Array(2 * points.length)];
  const [bridged, phaseless]: {cold: number; warm: number}[][] = [[], []];
  for (const [cold, warm] of pairs(sweeps)) {
    const pair = {cold: cold.temperature, warm: warm.temperature};
    const byPhase = method === "phase" ? phaseStep(cold, warm, frequencyIndex) : null;
    const step = byPhase ?? overlapStep(cold, warm);
    if (!step) throw refusal("cannot-shift", pair);
    if (method === "phase" && !byPhase) phaseless.push(pair);
    if (step.bridged) bridged.push(pair);
    logShifts.push(logShifts.at(-1)! + step.value);
    if (!areMany(sweeps.length)) sensitivity.push(withStep(sensitivity.at(-1)!, step));
  }
  if (!(Math.max(...logShifts) - Math.min(...logShifts) <= WIDEST_SPAN))
    throw refusal("shifts-too-wide", {method, decades: WIDEST_SPAN});
  if (phaseless.length > 0) notes.push(warning("phase-method-unusable", {spans: phaseless}));
  if (bridged.length > 0) notes.push(warning("isotherms-bridged", {spans: bridged}));
  const zero = sensitivity[anchor] ?? sensitivity[0];
  return {
    logShifts: logShifts.map((value) => value - logShifts[anchor]),
    sensitivity: sensitivity.map((row) => difference(row, zero)),
    notes
  };
}

function withStep(before: Float64Array, {terms}: Step): Float64Array<ArrayBuffer> {
  const row = new Float64Array(before);
  for (const {knot, byLogModulus, byAngle} of terms)
    for (const i of knot.members) {
      row[2 * i] += byLogModulus / Math.LN10 / knot.members.length;
      row[2 * i + 1] += byAngle / knot.members.length;
    }
  return row;
}

function checkFrequencyIndex(sweeps: readonly Sweep[], index: number): Message[] {
  const short = sweeps.find(({knots}) => index >= knots.length);
  if (short) throw refusal("frequency-index-beyond", {index, at: short.temperature, count: short.knots.length});
  const chosen = sweeps.map(({knots}) => knots[index].logFrequency);
  if (Math.max(...chosen) - Math.min(...chosen) < 0.01) return [];
  return [warning("frequency-index-mismatch", {index})];
}
