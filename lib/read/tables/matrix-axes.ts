import {type Cell, isFilled, isNumber, isText} from "../cells/grid.js";
import type {Heading} from "../roles/heading.js";
import {CONDITIONS, type Condition, isCondition} from "../roles/quantities.js";
import {statedAlone} from "../roles/stated.js";
import type {Sheet} from "./table.js";

/** The temperatures or frequencies along the top of a matrix. */
export interface Axis {
  readonly across: Condition;
  readonly columns: readonly number[];
  /** The name of bare numbers. */
  readonly heading?: Heading;
}

/** A corner such as "T (°C) \ f (Hz)" names the side first and the top second. */
export function cornerParts(text: string): string[] {
  return text.split(/\\| \/ /).map((part) => part.trim());
}

/** Runs of "10 °C | 20 °C", or of bare numbers that the cell before or above them names. */
export function axesAt(sheet: Sheet, at: number): Axis[] {
  const {cells} = sheet.grid.rows[at];
  const axes: Axis[] = [];
  for (let start = 1; start < cells.length; start++) {
    const axis = isNumber(cells[start - 1]) && isNumber(cells[start]) ? undefined : axisFrom(sheet, at, start);
    if (!axis) continue;
    start = axis.columns.at(-1)!;
    // Where the values start again, so does another matrix.
    const values = axis.columns.map((column) => cells[column]);
    const period = values.indexOf(values[0], 1) < 0 ? values.length : values.indexOf(values[0], 1);
    if (
      period < 2 ||
      new Set(values.slice(0, period)).size < period ||
      values.some((value, i) => value !== values[i % period])
    )
      continue;
    for (let i = 0; i < values.length; i += period) axes.push({...axis, columns: axis.columns.slice(i, i + period)});
  }
  return axes;
}

function axisFrom({grid: {rows}, headingOf}: Sheet, at: number, start: number): Axis | undefined {
  const {cells} = rows[at];
  const [first, corner] = [cells[start], cells[start - 1]];
  const runOf = (test: (cell: Cell) => boolean): number[] => {
    const columns: number[] = [];
    while (test(cells[start + columns.length])) columns.push(start + columns.length);
    return columns;
  };
  if (isText(first)) {
    const across = CONDITIONS.find((condition) => statedAlone(first, condition));
    return across && {across, columns: runOf((cell) => isText(cell) && Boolean(statedAlone(cell, across)))};
  }
  if (!isNumber(first)) return undefined;
  const columns = runOf(isNumber);
  const over = (rows[at - 1]?.cells.slice(start, start + columns.length) ?? []).filter(isFilled);
  const names = [isText(corner) ? cornerParts(corner)[1] : undefined, over.length === 1 ? over[0] : undefined];
  const heading = names
    .filter(isText)
    .map(headingOf)
    .find(({quantity}) => isCondition(quantity));
  return heading && {across: heading.quantity as Condition, columns, heading};
}
