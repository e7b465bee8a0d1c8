import {refusal} from "../../messages/user-error.js";
import {type Area, columnNumber, type Grid, isFilled, isNumber, type Row, type Workbook} from "./grid.js";

/** The cells that --range picks. */
export interface Selection {
  readonly sheet?: string;
  readonly areas: readonly Area[];
}

const CORNER = "\\$?([A-Z]{1,3})?\\$?([1-9]\\d*)?";
const AREA = new RegExp(`^(?:(?:'((?:[^']|'')+)'|([^'!]+))!)?${CORNER}:${CORNER}$`, "i");
/** A title, a name over two rows, and a unit. */
const HEADER_ROWS = 4;

/** Reads `B3:E40`, `B:E`, `3:40`, `'Mix A'!B3:E40`, or several with commas between. Anything else may be a name. */
export function parseRange(text: string): Selection | undefined {
  const areas: Area[] = [];
  let sheet: string | undefined;
  for (const part of text.match(/(?:'[^']*'|[^,;])+/g) ?? []) {
    const [, quoted, bare, left, top, right, bottom] = AREA.exec(part.trim()) ?? [];
    if (!(left && right) && !(top && bottom && !left && !right)) return undefined;
    sheet ??= quoted?.replaceAll("''", "'") ?? bare;
    const rows = [top ? Number(top) - 1 : 0, bottom ? Number(bottom) - 1 : Infinity];
    const columns = left ? [columnNumber(left), columnNumber(right)] : [0, Infinity];
    areas.push({
      top: Math.min(...rows),
      bottom: Math.max(...rows),
      left: Math.min(...columns),
      right: Math.max(...columns)
    });
  }
  return areas.length > 0 ? {sheet, areas} : undefined;
}

/** The cells that a name stands for. Each sheet may have its own range of that name. */
export function namedRanges(name: string, {names}: Workbook): Selection[] {
  const references = names.filter((each) => each.name.toLowerCase() === name.toLowerCase());
  const selections = references.flatMap(({reference}) => parseRange(reference) ?? []);
  if (selections.length > 0) return selections;
  if (references.length > 0) throw refusal("reading-option/not-cells", {name, text: references[0].reference});
  const known = [...new Set(names.map((each) => each.name))].filter((each) => !each.includes("_xlnm"));
  throw refusal("reading-option/no-range", {name, known: known.slice(0, 20)});
}

/** The grid with only the cells in `areas`. A range that starts among the numbers keeps the header above it. */
export function crop(grid: Grid, areas: readonly Area[]): Grid {
  const cut = ({index, cells}: Row, within: readonly Area[]): Row => ({
    index,
    cells: cells.map((cell, column) => (within.some((a) => column >= a.left && column <= a.right) ? cell : undefined))
  });
  const isUsed = (row: Row): boolean => row.cells.some(isFilled);
  const holdsNumbers = (row: Row): boolean => row.cells.filter(isNumber).length > 1;
  const rows = grid.rows
    .map((row) =>
      cut(
        row,
        areas.filter(({top, bottom}) => row.index >= top && row.index <= bottom)
      )
    )
    .filter(isUsed);
  if (rows.length === 0 || !holdsNumbers(rows[0])) return {...grid, rows};
  const above = grid.rows
    .filter(({index}) => index < rows[0].index)
    .map((row) => cut(row, areas))
    .filter(isUsed);
  const end = above.findLastIndex((row) => !holdsNumbers(row)) + 1;
  const start = above.slice(0, end).findLastIndex(holdsNumbers) + 1;
  const header = above.slice(Math.max(start, end - HEADER_ROWS), end);
  return {...grid, rows: [...header, ...rows]};
}
