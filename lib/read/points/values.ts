import {type Cell, isFilled, isNumber} from "../cells/grid.js";
import {parseNumber} from "../cells/numbers.js";
import {isCondition, QUANTITIES} from "../roles/quantities.js";
import {statedAlone} from "../roles/stated.js";
import {parseUnit, plainText, type Unit} from "../roles/units.js";
import type {Field} from "../tables/table.js";

/** Blocks have two rows or more, so a condition written once for each fills half its column at most, bar a short block. */
const MOST_WRITTEN = 0.6;

/** A field's numbers in °C, Hz, MPa or degrees. */
export interface Values {
  readonly field: Field;
  /** Absent where a cell holds no number. */
  readonly numbers: readonly (number | undefined)[];
  /** The unit that the cells carry themselves, as in "25 Hz", if all do. */
  readonly ownUnit?: Unit;
}

/** Converts from `unit`, or from the unit in a cell that has one. With neither, a number stays as it is. */
export function valuesOf(field: Field, unit: Unit | undefined): Values {
  let ownUnit: Unit | undefined;
  let isBare = false;
  const numbers = field.cells.map((cell) => {
    if (cell === undefined) return undefined;
    const {value, unit: own} = isNumber(cell) ? {value: cell, unit: undefined} : (withUnit(cell, field) ?? {});
    if (value === undefined) return undefined;
    ownUnit ??= own;
    isBare ||= !own;
    const plain = field.logBase ? field.logBase ** value : value;
    const converted = (own ?? unit)?.convert(plain) ?? plain;
    return Number.isFinite(converted) ? converted : undefined;
  });
  // Bare numbers among ones with a unit have that unit too.
  if (ownUnit && isBare && !unit) return {...valuesOf(field, ownUnit), ownUnit};
  return {field, numbers, ownUnit: isBare ? undefined : ownUnit};
}

function withUnit(text: string, {quantity}: Field): {value?: number; unit?: Unit} | undefined {
  const stated = isCondition(quantity) ? statedAlone(text, quantity) : undefined;
  if (stated || text.length > 40) return stated;
  const [, number, symbol] = /^(.*?\d) ?([\p{L}°][\p{L}°/.]*2?)$/u.exec(plainText(text)) ?? [];
  if (!number) return undefined;
  if (symbol === "°" && quantity === "temperature") return {value: parseNumber(number)};
  const unit = parseUnit(symbol);
  return unit && unit.dimension === QUANTITIES[quantity!].dimension ? {value: parseNumber(number), unit} : undefined;
}

/**
 * Repeats a temperature or frequency that is written once for each block. Where most rows have their own,
 * an empty cell is a gap instead, and stays one.
 */
export function fillBlocks(own: Values, other: Values): Values {
  const {cells} = own.field;
  const written = cells.filter(isFilled).length;
  if (written === 0 || written > MOST_WRITTEN * cells.length) return own;
  const numbers = [...own.numbers];
  for (const [start, end] of blocksOf(cells, other.numbers)) {
    const source = cells.slice(start, end).findIndex(isFilled);
    if (source >= 0) numbers.fill(own.numbers[start + source], start, end);
  }
  return {...own, numbers};
}

/** Blocks start at the written values, or, where the first is written further down, wherever the sweep starts anew. */
function blocksOf(cells: readonly Cell[], sweep: Values["numbers"]): [number, number][] {
  const written = cells.flatMap((cell, i) => (isFilled(cell) ? [i] : []));
  const spans = (starts: number[]): [number, number][] =>
    starts.map((start, i) => [start, starts[i + 1] ?? cells.length]);
  const restarts = [0];
  let seen = new Set<number | undefined>();
  sweep.forEach((value, i) => {
    if (value !== undefined && seen.has(value) && value !== sweep[i - 1]) {
      restarts.push(i);
      seen = new Set();
    }
    seen.add(value);
  });
  const sweeps = spans(restarts);
  const isOneEach =
    sweeps.length === written.length && sweeps.every(([start, end], i) => written[i] >= start && written[i] < end);
  return written[0] > 0 && isOneEach ? sweeps : spans(written);
}
