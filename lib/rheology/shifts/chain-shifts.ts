import {pairs} from "d3";
import {type Note, warning} from "../../messages/note.js";
import {UserError} from "../../messages/user-error.js";
import {formatCelsius, formatCount, formatFew, formatSpan} from "../../text/format.js";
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
  readonly notes: readonly Note[];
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
  const [bridged, phaseless]: string[][] = [[], []];
  for (const [cold, warm] of pairs(sweeps)) {
    const pair = formatSpan(cold.temperature, warm.temperature);
    const byPhase = method === "phase" ? phaseStep(cold, warm, frequencyIndex) : null;
    const step = byPhase ?? overlapStep(cold, warm);
    if (!step)
      throw new UserError(
        `The isotherms cannot be shifted from ${pair}: their moduli neither overlap nor rise with frequency. Measure several frequencies at each temperature, or exclude one of the two.`
      );
    if (method === "phase" && !byPhase) phaseless.push(pair);
    if (step.bridged) bridged.push(pair);
    logShifts.push(logShifts.at(-1)! + step.value);
    if (!areMany(sweeps.length)) sensitivity.push(withStep(sensitivity.at(-1)!, step));
  }
  if (!(Math.max(...logShifts) - Math.min(...logShifts) <= WIDEST_SPAN))
    throw new UserError(
      `The ${method} method spreads the isotherms over more than ${WIDEST_SPAN} decades, which no material does. Check ${method === "phase" ? "that the phase is in degrees" : "that the modulus rises with frequency"}, or choose another shift method.`
    );
  if (phaseless.length > 0)
    notes.push(
      warning(
        "phase-method-unusable",
        `From ${formatFew(phaseless)} the isotherms share no frequency with a phase above 0°, so the overlap method was used there. Test them at a common frequency.`
      )
    );
  if (bridged.length > 0)
    notes.push(
      warning(
        "isotherms-bridged",
        `From ${formatFew(bridged)} the moduli do not overlap, so the gap was bridged by the isotherms' slopes. Add a temperature between them, or widen the sweeps.`
      )
    );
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

function checkFrequencyIndex(sweeps: readonly Sweep[], index: number): Note[] {
  const short = sweeps.find(({knots}) => index >= knots.length);
  if (short)
    throw new UserError(
      `Frequency index ${index} is beyond the ${formatCelsius(short.temperature)} isotherm, which has ${formatCount(short.knots.length, "frequency", "frequencies")}. The index counts from 0: choose at most ${short.knots.length - 1}.`
    );
  const chosen = sweeps.map(({knots}) => knots[index].logFrequency);
  if (Math.max(...chosen) - Math.min(...chosen) < 0.01) return [];
  return [
    warning(
      "frequency-index-mismatch",
      `Frequency index ${index} picks different frequencies on different isotherms, which makes the shifts wrong. Leave it out, so that the shared frequencies are used.`
    )
  ];
}
