import {isNumber, type Row} from "../cells/grid.js";
import type {Column} from "./header.js";

/** How many rows are enough to compare columns. */
export const SAMPLE_ROWS = 200;
/** Allows for rounding, as a fraction. */
const SAME = 0.02;

/** The values of some columns in each row that has all of them, in °C, Hz, MPa or degrees where the unit is known. */
export function valuesIn(columns: readonly Column[], rows: readonly Row[]): number[][] {
  return rows.flatMap(({cells}) => {
    const values = columns.map(({column}) => cells[column]);
    return values.every(isNumber) ? [values.map((value, i) => columns[i].unit?.convert(value) ?? value)] : [];
  });
}

/** Whether something holds in four rows of five, which leaves room for faulty cells. */
export function mostly<T>(items: readonly T[], holds: (item: T) => boolean): boolean {
  return items.filter(holds).length >= 0.8 * items.length;
}

/** Whether two columns hold the same values, perhaps in different units. Temperatures may differ by a degree. */
export function agree(a: Column, b: Column, rows: readonly Row[]): boolean {
  return mostly(
    valuesIn([a, b], rows),
    ([x, y]) => Math.abs(x - y) <= (a.quantity === "temperature" ? 1 : SAME * Math.abs(x))
  );
}

/** Whether the storage and loss moduli make up the modulus, within half a percent. */
export function arePartsOf(modulus: Column, storage: Column, loss: Column, rows: readonly Row[]): boolean {
  const values = valuesIn([modulus, storage, loss], rows);
  return (
    values.length > 2 &&
    mostly(values, ([whole, real, imaginary]) => Math.abs(Math.hypot(real, imaginary) / whole - 1) < SAME / 4)
  );
}

/** Whether the phase is that of the storage and loss moduli, within half a degree. */
export function isPhaseOf(phase: Column, storage: Column, loss: Column, rows: readonly Row[]): boolean {
  return mostly(
    valuesIn([phase, storage, loss], rows),
    ([degrees, real, imaginary]) => Math.abs((Math.atan2(imaginary, real) * 180) / Math.PI - degrees) < 0.5
  );
}
