import {info, type Note, warning} from "../../messages/note.js";
import {formatShort} from "../../text/format.js";
import {isFilled} from "../grid.js";
import {cellAddress, quote} from "../layouts/table.js";
import {nounOf, RESPONSES} from "../words/quantities.js";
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
const LEFT_OUT = "so the point was left out";

/** The sound measurements among a table's entries, and a note with the cell for each of the others. */
export function readingsOf(values: Responses): {readings: Reading[]; notes: Note[]} {
  const temperatures = fillBlocks(values.temperature!, values.frequency!);
  const frequencies = fillBlocks(values.frequency!, values.temperature!);
  const notes: Note[] = [];
  const {polars, notes: contradictions} = moduliAndPhasesOf(withLagPositive(values, notes));
  const responses = RESPONSES.flatMap((quantity) => values[quantity] ?? []);
  const isMeasured = (entry: number): boolean => responses.some(({field}) => isFilled(field.cells[entry]));
  const unmeasured: number[] = [];
  const readings: Reading[] = [];
  const report = (code: string, {field}: Values, entry: number, message: string): void => {
    notes.push({...warning(code, message), cell: cellAddress(field, entry)});
  };
  const refuse = (from: Values, entry: number, value: number | undefined, wanted: string, outcome = LEFT_OUT): void => {
    const noun = nounOf(from.field);
    const cell = from.field.cells[entry];
    if (value === undefined)
      report("bad-cell", from, entry, `The ${noun} ${faultOf(cell)}, ${outcome}. ${remedyFor(cell)}`);
    else
      report(
        "impossible-value",
        from,
        entry,
        `The ${noun} is ${cell ?? formatShort(value)}, but ${wanted}, ${outcome}. Correct the cell.`
      );
  };

  polars.forEach(({modulus, phase, modulusFrom, phaseFrom}, i) => {
    const [temperature, frequency] = [temperatures.numbers[i], frequencies.numbers[i]];
    if (!isMeasured(i)) {
      // A row with the temperature alone heads a block.
      if (isFilled(frequencies.field.cells[i]) || !isFilled(temperatures.field.cells[i])) unmeasured.push(i);
    } else if (!(temperature! > ABSOLUTE_ZERO && temperature! < HOTTEST))
      refuse(temperatures, i, temperature, "no test runs at that");
    else if (!(frequency! > 0)) refuse(frequencies, i, frequency, "must be above 0");
    else if (!(modulus! > SMALLEST && modulus! < Infinity))
      refuse(modulusFrom, i, modulusFrom.numbers[i], "the modulus must be above 0");
    else {
      const isKept = phase !== undefined && phase >= -PHASE_NOISE && phase <= 90 + PHASE_NOISE;
      if (phaseFrom && phase === undefined) refuse(phaseFrom, i, undefined, "", "so the point has no phase");
      else if (phase !== undefined && !(phase >= -PHASE_SCATTER && phase <= 90 + PHASE_SCATTER)) {
        const outcome = isKept
          ? "It was kept as measured. Empty the cell to leave it out."
          : "The point was kept without it. Correct the cell.";
        report("impossible-phase", phaseFrom!, i, `The phase is ${formatShort(phase, 4)}°, outside 0–90°. ${outcome}`);
      }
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

function faultOf(cell: number | string | undefined): string {
  return cell === undefined ? "is missing" : `is ${quote(cell)}, not a number`;
}

function remedyFor(cell: number | string | undefined): string {
  if (String(cell).startsWith("=")) return "The formula has no saved result: open the workbook and save it again.";
  if (/^\d{4}-\d\d-\d\d$/.test(String(cell))) return "The spreadsheet has made a date of it: type the number again.";
  return cell === undefined ? "Fill in the cell." : "Correct the cell.";
}

/** Some instruments write the phase as a lead, so that every value is negative. */
function withLagPositive(values: Responses, notes: Note[]): Responses {
  const {phase} = values;
  const numbers = phase?.numbers.filter((value) => value !== undefined) ?? [];
  if (!phase || numbers.length < 3 || numbers.some((value) => value >= 0 || value < -90)) return values;
  const message = `Every phase in ${phase.field.place} is negative, which was taken for a sign convention and reversed.`;
  notes.push({...warning("phase-reversed", message), cell: cellAddress(phase.field, 0)});
  return {...values, phase: {...phase, numbers: phase.numbers.map((value) => value && -value)}};
}

/** One note for each run of entries that have a temperature or frequency and nothing else. */
function gapNotes(entries: readonly number[], {field}: Values): Note[] {
  const runs: number[][] = [];
  for (const entry of entries) {
    if (runs.at(-1)?.at(-1) === entry - 1) runs.at(-1)!.push(entry);
    else runs.push([entry]);
  }
  return runs.map((run) => {
    const [from, to] = [cellAddress(field, run[0]), cellAddress(field, run.at(-1)!)];
    if (run.length === 1) return {...warning("not-measured", `The modulus is missing, ${LEFT_OUT}.`), cell: from};
    return {
      ...info("not-measured", `These ${run.length} points have no values, and were left out.`),
      cell: `${from}:${to}`
    };
  });
}
