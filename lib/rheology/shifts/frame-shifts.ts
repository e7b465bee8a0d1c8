import {info, type Message, warning} from "../../messages/message.js";
import {refusal} from "../../messages/user-error.js";
import {matchTemperature} from "../exclusions.js";
import type {Propagation} from "../fit/posterior.js";
import {fixedTemperature, hasFixedValues} from "../fixed-values.js";
import {type LawContext, lawIn, lawToUse, usualLaw} from "../laws/choose-law.js";
import type {Shift} from "../laws/law.js";
import {type ShiftEstimate, shiftEstimator} from "../laws/shift-at.js";
import {addScaled, difference} from "../numerics.js";
import type {CheckedOptions} from "../options.js";
import type {Shifting} from "./chain-shifts.js";
import {areMany, exactShifts} from "./many-isotherms.js";

export interface FramedShifts {
  readonly frame: number;
  readonly shifts: Shift[];
  readonly sensitivity: Float64Array[];
  readonly fromPriors?: Float64Array[];
  /** The shift law to use unless another is asked for. */
  readonly usualLaw: string | null;
  /** What was subtracted from every log aT. */
  readonly offset: number;
  readonly notes: Message[];
}

export function hasOffsets({shiftOffsets = []}: CheckedOptions): boolean {
  return shiftOffsets.some(({offset}) => offset !== 0);
}

const FURTHEST_SHIFT = 25;

/** Refuses a reference temperature that the shift law cannot reach. */
export function reachable(estimate: ShiftEstimate, tref: number): ShiftEstimate {
  if (Math.abs(estimate.value) <= FURTHEST_SHIFT) return estimate;
  throw refusal("tref-unreachable", {tref, decades: FURTHEST_SHIFT});
}

/**
 * Adds the offsets set by hand, and puts the zero at the anchor, so that results do not depend on the reference
 * temperature. With fixed parameters the zero goes to the temperature that they refer to.
 */
export function frameShifts(
  shifting: Shifting & Pick<Propagation, "fromPriors">,
  temperatures: readonly number[],
  anchor: number,
  context: LawContext
): FramedShifts {
  const {options, prior} = context;
  const notes: Message[] = [];
  const logShifts = [...shifting.logShifts];
  for (const {temperature, offset} of options.shiftOffsets ?? []) {
    const matched = temperatures.length > 1 ? matchTemperature(temperatures, temperature) : undefined;
    if (matched === undefined) notes.push(warning("shift-offset-unmatched", {at: temperature}));
    else if (offset !== 0) {
      logShifts[temperatures.indexOf(matched)] += offset;
      notes.push(info("shift-adjusted", {at: temperature, offset}));
    }
  }
  const unframed = temperatures.map((temperature, i) => ({temperature, logShift: logShifts[i]}));
  const frame = (temperatures.length > 1 ? fixedTemperature(options) : undefined) ?? temperatures[anchor];
  const usual = usualLaw(unframed, context);
  const law = lawIn({
    lawInUse: lawToUse(temperatures.length, context, usual),
    prior,
    options,
    shifts: unframed
  });
  const {value, shares} = reachable(shiftEstimator(unframed, law)(frame), frame);
  if (hasFixedValues(options)) notes.push(info("values-fixed", {models: Object.keys(options.fixed!), at: frame}));
  const fromFrame = (rows: readonly Float64Array[]): Float64Array[] => {
    const zero = new Float64Array(rows[0].length);
    for (let i = 0; i < shares.length; i++) addScaled(zero, rows[i], shares[i]);
    return rows.map((row) => difference(row, zero));
  };
  const many = areMany(temperatures.length);
  return {
    frame,
    shifts: unframed.map(({temperature, logShift}) => ({temperature, logShift: logShift - value})),
    sensitivity: many ? exactShifts(shifting.sensitivity[0].length / 2) : fromFrame(shifting.sensitivity),
    fromPriors: shifting.fromPriors && !many ? fromFrame(shifting.fromPriors) : undefined,
    usualLaw: usual,
    offset: value,
    notes
  };
}
