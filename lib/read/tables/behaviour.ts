import {pairs} from "d3";
import {isNumber, type Row} from "../cells/grid.js";
import type {Reading} from "../points/reading.js";
import {anglesFromSlopes, isAboutOne, slopeOverPhase} from "../points/slopes.js";
import {mostly} from "./compare-columns.js";
import type {Column} from "./header.js";

/** The columns to try for each quantity. A modulus may be given as its two parts. */
export type Trial = Partial<
  Record<"temperature" | "frequency" | "modulus" | "phase" | "storage" | "loss", Pick<Column, "column" | "unit">>
>;

/** Wide enough for °C, °F and kelvin. */
const [COLDEST, HOTTEST] = [-200, 700];

/** What the rows would hold under these columns, leaving out those where that is impossible. */
export function trialReadings(trial: Trial, rows: readonly Row[]): Reading[] {
  return rows.flatMap(({cells}) => {
    const value = (quantity: keyof Trial): number => {
      const {column = -1, unit} = trial[quantity] ?? {};
      const cell = cells[column];
      return isNumber(cell) ? (unit?.convert(cell) ?? cell) : Number.NaN;
    };
    const [storage, loss, frequency] = [value("storage"), value("loss"), value("frequency")];
    const temperature = trial.temperature ? value("temperature") : 0;
    const modulus = trial.modulus ? value("modulus") : trial.loss ? Math.hypot(storage, loss) : storage;
    const phase = trial.phase ? value("phase") : trial.loss ? (Math.atan2(loss, storage) * 180) / Math.PI : null;
    const isPossible = temperature > COLDEST && temperature < HOTTEST && frequency > 0 && modulus > 0;
    return isPossible && (phase === null || (phase >= 0 && phase <= 90))
      ? {temperature, frequency, modulus, phase}
      : [];
  });
}

/** For each pair of neighbouring temperatures at one frequency, whether the warmer is the softer. */
export function softenings(readings: readonly Reading[]): boolean[] {
  return pairs(readings.toSorted((a, b) => a.frequency - b.frequency || a.temperature - b.temperature))
    .filter(([cold, warm]) => cold.frequency === warm.frequency && cold.temperature < warm.temperature)
    .map(([cold, warm]) => warm.modulus <= cold.modulus);
}

/**
 * Whether the columns act as a frequency sweep does: the modulus rises with frequency and falls with temperature,
 * and the phase suits its slope.
 */
export function behavesAsSweep(trial: Trial, rows: readonly Row[]): boolean {
  const readings = trialReadings(trial, rows);
  if (readings.length < 3 || readings.length < 0.8 * rows.length) return false;
  const slopes = anglesFromSlopes(readings);
  return (
    slopes.length >= readings.length / 3 &&
    mostly(slopes, ({angle}) => angle > 0) &&
    mostly(softenings(readings), Boolean) &&
    (readings[0].phase === null || isAboutOne(slopeOverPhase(readings)))
  );
}
