import {info, type Note, warning} from "../../messages/note.js";
import {UserError} from "../../messages/user-error.js";
import {formatCelsius, formatFixed, formatList} from "../../text/format.js";
import {matchTemperature} from "../exclusions.js";
import type {Propagation} from "../fit/uncertainty.js";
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
  readonly notes: Note[];
}

export function hasOffsets({shiftOffsets = []}: CheckedOptions): boolean {
  return shiftOffsets.some(({offset}) => offset !== 0);
}

const FURTHEST_SHIFT = 25;

/** Refuses a reference temperature that the shift law cannot reach. */
export function reachable(estimate: ShiftEstimate, tref: number): ShiftEstimate {
  if (Math.abs(estimate.value) <= FURTHEST_SHIFT) return estimate;
  throw new UserError(
    `The shift law cannot reach a reference temperature of ${formatCelsius(tref)}: that is at or beyond its pole, its turning point or the end of its table, or over ${FURTHEST_SHIFT} decades from the data. Choose one nearer the measured temperatures.`
  );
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
  const notes: Note[] = [];
  const logShifts = [...shifting.logShifts];
  for (const {temperature, offset} of options.shiftOffsets ?? []) {
    const matched = temperatures.length > 1 ? matchTemperature(temperatures, temperature) : undefined;
    const isotherm = `${formatCelsius(temperature)} isotherm`;
    if (matched === undefined)
      notes.push(
        warning(
          "shift-offset-unmatched",
          `The settings adjust the shift of a ${isotherm}, but no such isotherm is shifted. Correct or remove that entry.`
        )
      );
    else if (offset !== 0) {
      logShifts[temperatures.indexOf(matched)] += offset;
      notes.push(
        info("shift-adjusted", `The shift of the ${isotherm} was moved by hand, by ${formatFixed(offset, 2)} decades.`)
      );
    }
  }
  const unframed = temperatures.map((temperature, i) => ({temperature, logShift: logShifts[i]}));
  const frame = (temperatures.length > 1 ? fixedTemperature(options) : undefined) ?? temperatures[anchor];
  const usual = usualLaw(unframed, context);
  const law = lawIn({lawInUse: lawToUse(temperatures.length, options.shiftLaw, usual), prior});
  const {value, shares} = reachable(shiftEstimator(unframed, law)(frame), frame);
  if (hasFixedValues(options))
    notes.push(
      info(
        "values-fixed",
        `The settings fix parameters of ${formatList(Object.keys(options.fixed!))}, as values at ${formatCelsius(frame)}.`
      )
    );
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
