/** A number, text that is not one, or nothing. */
export type Cell = number | string | undefined;

export interface Row {
  /** From 0. In a text file, the line less one. */
  readonly index: number;
  readonly cells: readonly Cell[];
}

export interface Position {
  readonly row: number;
  readonly column: number;
}

/** A rectangle of cells, counted from 0, with both ends included. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** A number such as 1,234 that its neighbours did not settle. */
export interface DoubtfulNumber extends Position {
  readonly text: string;
  readonly value: number;
}

/** The cells of a sheet or of a text file, whatever its format was. */
export interface Grid {
  /** The sheet's name. A text file has none. */
  readonly name?: string;
  readonly hidden?: boolean;
  /** Only the rows that hold something, from top to bottom. */
  readonly rows: readonly Row[];
  readonly doubtful?: readonly DoubtfulNumber[];
  /** Set where a stray comma would push the rest of its line into the wrong columns. */
  readonly commaSeparated?: boolean;
}

export interface Workbook {
  /** The program or person that made it, where the file says. */
  readonly creator?: string;
  readonly grids: readonly Grid[];
  /** Named ranges, with references such as `'Mix A'!$A$1:$D$31`. */
  readonly names: readonly {readonly name: string; readonly reference: string}[];
}

export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

export function columnNumber(letters: string): number {
  return [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

export function addressOf({row, column}: Position): string {
  return `${columnLetters(column)}${row + 1}`;
}

export function areaText({top, left, bottom, right}: Area): string {
  const [from, to] = [addressOf({row: top, column: left}), addressOf({row: bottom, column: right})];
  return from === to ? from : `${from}:${to}`;
}

export function contains(area: Area, {row, column}: Position): boolean {
  return row >= area.top && row <= area.bottom && column >= area.left && column <= area.right;
}

export function enclosing(areas: readonly Area[]): Area {
  return areas.reduce((a, b) => ({
    top: Math.min(a.top, b.top),
    left: Math.min(a.left, b.left),
    bottom: Math.max(a.bottom, b.bottom),
    right: Math.max(a.right, b.right)
  }));
}

export const isNumber = (cell: Cell): cell is number => typeof cell === "number";
export const isText = (cell: Cell): cell is string => typeof cell === "string";
export const isFilled = (cell: Cell): cell is number | string => cell !== undefined;
