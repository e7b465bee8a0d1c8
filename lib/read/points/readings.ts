import {info, type Message, warning} from "../../messages/message.js";
import {isFilled} from "../cells/grid.js";
import type {Condition} from "../roles/quantities.js";
import {RESPONSES} from "../roles/quantities.js";
import {cellAddress, excerpt, heldIn} from "../tables/table.js";
import {moduliAndPhasesOf, type Responses} from "./complex-modulus.js";
import type {Reading} from "./reading.js";
import {fillBlocks, type Values} from "./values.js";

/** Noise and inertia take a measured phase this far past 0° or 90°. Further out, it is no measurement. */
const PHASE_NOISE = 20;
/** Scatter of this many degrees is usual on a plateau or in flow, and needs no remark. */
const PHASE_SCATTER = 2;
const ABSOLUTE_ZERO = -273.15;
/** In °C. A larger number is a code for a failed thermocouple, or another quantity. */
const HOTTEST = 2000;
/** Anything less would become 0 when a missing unit is taken to be Pa. */
const SMALLEST = 1e-300;

/** The sound measurements among a table's entries, and a note with the cell for each of the others. */
export function readingsOf(values: Responses): {readings: Reading[]; notes: Message[]} {
  const temperatures = fillBlocks(values.temperature!, values.frequency!);
  const frequencies = fillBlocks(values.frequency!, values.temperature!);
  const notes: Message[] = [];
  const {polars, notes: contradictions} = moduliAndPhasesOf(withLagPositive(values, notes));
  const responses = RESPONSES.flatMap((quantity) => values[quantity] ?? []);
  const isMeasured = (entry: number): boolean => responses.some(({field}) => isFilled(field.cells[entry]));
  const unmeasured: number[] = [];
  const readings: Reading[] = [];
  const report = (note: Message, {field}: Values, entry: number): void => {
    notes.push({...note, cell: cellAddress(field, entry)});
  };
  const refuse = (from: Values, entry: number, value: number | undefined, as: Condition | "modulus"): void => {
    const text = String(from.field.cells[entry] ?? value);
    report(
      value === undefined
        ? badCell(from, entry, false)
        : warning("impossible-value", {...heldIn(from.field), text, as}),
      from,
      entry
    );
  };

  polars.forEach(({modulus, phase, modulusFrom, phaseFrom}, i) => {
    const [temperature, frequency] = [temperatures.numbers[i], frequencies.numbers[i]];
    if (!isMeasured(i)) {
      // A row with the temperature alone heads a block.
      if (isFilled(frequencies.field.cells[i]) || !isFilled(temperatures.field.cells[i])) unmeasured.push(i);
    } else if (!(temperature! > ABSOLUTE_ZERO && temperature! < HOTTEST))
      refuse(temperatures, i, temperature, "temperature");
    else if (!(frequency! > 0)) refuse(frequencies, i, frequency, "frequency");
    else if (!(modulus! > SMALLEST && modulus! < Infinity)) refuse(modulusFrom, i, modulusFrom.numbers[i], "modulus");
    else {
      const isKept = phase !== undefined && phase >= -PHASE_NOISE && phase <= 90 + PHASE_NOISE;
      if (phaseFrom && phase === undefined) report(badCell(phaseFrom, i, true), phaseFrom, i);
      else if (phase !== undefined && !(phase >= -PHASE_SCATTER && phase <= 90 + PHASE_SCATTER))
        report(warning("impossible-phase", {phase, isKept}), phaseFrom!, i);
      const cell = cellAddress(modulusFrom.field, i);
      readings.push({
        temperature: temperature!,
        frequency: frequency!,
        modulus: modulus!,
        phase: isKept ? phase : null,
        cell
      });
    }
  });
  return {readings, notes: [...contradictions, ...notes, ...gapNotes(unmeasured, responses[0])]};
}

function badCell({field}: Values, entry: number, isPointKept: boolean): Message {
  const cell = field.cells[entry];
  const text = excerpt(cell ?? "");
  const holds =
    cell === undefined ? "empty" : text.startsWith("=") ? "formula" : /^\d{4}-\d\d-\d\d$/.test(text) ? "date" : "text";
  return warning("bad-cell", {...heldIn(field), text, holds, isPointKept});
}

/** Some instruments write the phase as a lead, so that every value is negative. */
function withLagPositive(values: Responses, notes: Message[]): Responses {
  const {phase} = values;
  const numbers = phase?.numbers.filter((value) => value !== undefined) ?? [];
  if (!phase || numbers.length < 3 || numbers.some((value) => value >= 0 || value < -90)) return values;
  notes.push({...warning("phase-reversed", {place: phase.field.place}), cell: cellAddress(phase.field, 0)});
  return {...values, phase: {...phase, numbers: phase.numbers.map((value) => value && -value)}};
}

/** One note for each run of entries that have a temperature or frequency and nothing else. */
function gapNotes(entries: readonly number[], {field}: Values): Message[] {
  const runs: number[][] = [];
  for (const entry of entries) {
    if (runs.at(-1)?.at(-1) === entry - 1) runs.at(-1)!.push(entry);
    else runs.push([entry]);
  }
  return runs.map((run) => {
    const [from, to] = [cellAddress(field, run[0]), cellAddress(field, run.at(-1)!)];
    if (run.length === 1) return {...warning("not-measured"), cell: from};
    return {...info("not-measured/run", {count: run.length}), cell: `${from}:${to}`};
  });
}
