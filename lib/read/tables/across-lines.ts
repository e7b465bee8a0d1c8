import {type Cell, isFilled, isNumber, isText, type Row} from "../cells/grid.js";
import {type Heading, isUnitText, RANK} from "../roles/heading.js";
import {isMagnitude} from "../roles/quantities.js";
import {statedAlone} from "../roles/stated.js";
import type {Sheet} from "./table.js";

/** A row with a name at its start and values after it. `at` counts the grid's rows. */
export interface Line {
  readonly at: number;
  readonly heading: Heading;
  readonly column: number;
}

/** The columns of "25 Hz | 10 Hz" or of "Frequency (Hz) | 25 | 10". */
export function frequencyColumns({headingOf}: Sheet, {cells}: Row): number[] {
  if (!cells.some(isText)) return [];
  const stated = cells.flatMap((cell, column) => (isText(cell) && statedAlone(cell, "frequency") ? [column] : []));
  if (stated.length > 1) return stated;
  const name = cells.findIndex((cell) => isNumber(cell) || (isText(cell) && headingOf(cell).quantity === "frequency"));
  if (!isText(cells[name])) return [];
  return cells.flatMap((cell, column) => (column > name && isNumber(cell) ? [column] : []));
}

/** A name with one value is a setting, not a line. */
export function lineAt({grid, headingOf}: Sheet, at: number, columns: readonly number[]): Line | undefined {
  const {cells} = grid.rows[at];
  const texts = cells.slice(0, columns[0]).filter(isText);
  const isValue = (cell: Cell): boolean =>
    isNumber(cell) || (isText(cell) && Boolean(statedAlone(cell, "temperature")));
  if (texts.length === 0 || columns.filter((column) => isValue(cells[column])).length < 2) return undefined;
  const text = texts
    .map((each, i) => (i > 0 && isUnitText(each) && !/^[([]/.test(each) ? `(${each})` : each))
    .join(" ");
  return {at, heading: headingOf(text), column: cells.findIndex(isFilled)};
}

/** A new group starts where a modulus is named again: the next temperature or specimen under the same frequencies. */
export function linesBySpecimen(lines: readonly Line[]): Line[][] {
  const first = lines.find(({heading}) => heading.quantity && heading.rank < RANK.weak)?.heading.quantity;
  const lastModulus = lines.findLastIndex(({heading}) => isMagnitude(heading.quantity));
  const groups: Line[][] = [[]];
  for (const [i, line] of lines.entries()) {
    const {quantity} = line.heading;
    const named = groups.at(-1)!.map(({heading}) => heading.quantity);
    const isRepeat = named.includes(quantity) && (quantity === first || isMagnitude(quantity));
    if (isRepeat && named.some(isMagnitude) && i <= lastModulus) groups.push([line]);
    else groups.at(-1)!.push(line);
  }
  return lastModulus < 0 ? [] : groups;
}
