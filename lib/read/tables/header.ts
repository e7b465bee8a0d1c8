import {type Cell, isNumber, isText, type Row} from "../cells/grid.js";
import {type Heading, isUnitText, RANK} from "../roles/heading.js";
import type {HeadingReader} from "../roles/heading-reader.js";
import {isCondition, isMagnitude, isResponse} from "../roles/quantities.js";
import {statedAlone} from "../roles/stated.js";
import {PLACEHOLDER} from "../roles/vocabulary.js";
import type {Sheet} from "./table.js";

export interface Column extends Heading {
  readonly column: number;
}

/** The rows of text over a table's numbers. `at` and `end` count the grid's rows, not the sheet's. */
export interface Header {
  /** The row with the names. */
  readonly at: number;
  /** The first row after the names and units. */
  readonly end: number;
  /** Every column that has a text over it, from left to right. */
  readonly columns: readonly Column[];
}

/** The first half of a name that is broken over two rows. */
const FIRST_HALF =
  /^(?:storage|loss|phase|complex|dynamic|angular|ang\.?|reduced|raw|tan|log|shear|module|m[oó]dulo)$/i;
/** How many rows above or below the names may belong to the header. */
const REACH = 2;

/** The headers that name a modulus and something to go with it. */
export function findHeaders(sheet: Sheet): Header[] {
  const {grid, headingOf} = sheet;
  const namesModulus = (cell: Cell): boolean => isText(cell) && isMagnitude(headingOf(cell).quantity);
  const headers: Header[] = [];
  for (let at = 0; at < grid.rows.length; at++) {
    const {cells} = grid.rows[at];
    if (!cells.some(namesModulus)) continue;
    if (!cells.some((cell, column) => namesModulus(cell) && !isNumber(cells[column + 1]))) {
      // A number right after the name is its value, unless other names stand in the same row.
      if (cells.filter((cell) => isText(cell) && headingOf(cell).quantity).length < 3) continue;
    }
    if (isCaptionRow(sheet, at)) continue;
    const header = headerAt(sheet, at);
    const has = (test: (column: Column) => boolean): boolean => header.columns.some(test);
    const hasCompanion = has(({quantity}) => isCondition(quantity) || (isResponse(quantity) && !isMagnitude(quantity)));
    if (!hasCompanion || !has(({quantity}) => isMagnitude(quantity))) continue;
    headers.push(header);
    at = header.end - 1;
  }
  return headers;
}

/** Whether a row is a title such as "Complex modulus", which shows by the fuller header under it. */
function isCaptionRow({grid: {rows}, headingOf}: Sheet, at: number): boolean {
  const names = (row: Row | undefined): Heading[] =>
    (row?.cells ?? [])
      .filter(isText)
      .filter((text) => !isUnitText(text))
      .map(headingOf)
      .filter(({quantity}) => quantity);
  return [1, 2].some((down) => {
    if (rows.slice(at + 1, at + down + 1).some(({cells}) => cells.some(isNumber))) return false;
    const below = names(rows[at + down]);
    const isFuller = below.length >= names(rows[at]).length;
    return below.some(({quantity}) => isMagnitude(quantity)) && (isFuller || below.length > 2);
  });
}

/** Reads the header whose names are in row `at`, with the units under them and names that are merged from above. */
export function headerAt(sheet: Sheet, at: number): Header {
  const {rows} = sheet.grid;
  const named = rows[at].cells.flatMap((cell, column) => (isText(cell) ? [column] : []));
  const known = named.filter((column) => sheet.headingOf(rows[at].cells[column] as string).quantity);
  let end = at + 1;
  while (end <= at + REACH && end < rows.length && continuesHeader(rows[end], known.length > 0 ? known : named, sheet))
    end++;
  const band = rows.slice(Math.max(0, at - REACH), end);
  const columns: Column[] = [];
  for (let column = 0; column < Math.max(...band.map(({cells}) => cells.length)); column++) {
    const heading = headingOver(sheet, column, at, end);
    if (heading) columns.push({...heading, column});
  }
  // E1 and E2 are the two parts of a modulus, unless there is an E3.
  const isSeries = columns.some(({text}) => /^[EG]3\b/i.test(text));
  return {
    at,
    end,
    columns: columns.map((c) => (isSeries && /^[EG][12]\b/i.test(c.text) ? {...c, quantity: undefined} : c))
  };
}

function continuesHeader({cells}: Row, columns: readonly number[], {headingOf}: Sheet): boolean {
  const own = columns.map((column) => cells[column]);
  // The unit of a ratio is sometimes written as 1.
  if (own.some((cell) => isNumber(cell) && cell !== 1)) return false;
  const isLabels = !own.some(isNumber) && cells.slice(columns.at(-1)).filter(isText).length > 1 && !isText(own[0]);
  const texts = own.filter(isText).filter((text) => !PLACEHOLDER.test(text));
  if (texts.some((text) => statedAlone(text, "temperature") ?? statedAlone(text, "frequency"))) return false;
  return (
    isLabels ||
    texts.some((text) => isUnitText(text) || headingOf(text).quantity) ||
    (texts.length > 1 && !own.some(isNumber))
  );
}

function headingOver({grid: {rows}, headingOf}: Sheet, column: number, at: number, end: number): Heading | undefined {
  if (isNumber(rows[at].cells[column])) return undefined;
  const own = (rows[at].cells[column] as string | undefined) ?? mergedFromLeft(rows.slice(at, end), column, headingOf);
  const textIn = (row: number): string | undefined => [rows[row]?.cells[column]].find(isText);
  const below = rows
    .slice(at + 1, end)
    .map(({cells}) => cells[column])
    .filter(isText);
  const names = [own, ...below].filter(isText);
  const unit = below.findLast(isUnitText);
  const words = names.filter((text) => text !== unit);
  const over = rows[at - 1]?.index === rows[at].index - 1 ? textIn(at - 1) : undefined;
  if (over && own && FIRST_HALF.test(over) && !headingOf(own).kind) words.unshift(over);
  if (words.length === 0 || (words.length === 1 && isUnitText(words[0]))) {
    const merged = over ?? (rows[at - 2]?.index === rows[at].index - 2 ? textIn(at - 2) : undefined);
    const heading = merged === undefined ? undefined : headingOf(merged);
    const isSure = heading?.quantity && (heading.rank === RANK.plain || words.length > 0);
    if (merged && (words.length > 0 || (isSure && !isNumber(rows[at - 1].cells[column + 1])))) words.unshift(merged);
  }
  if (words.length === 0 && !unit) return undefined;
  const bracketed = unit && (/^[([]/.test(unit) ? unit : `(${unit})`);
  return headingOf([...words, bracketed].filter(Boolean).join(" "));
}

/** The name of a quantity that spans several columns, each with a specimen's label under it. */
function mergedFromLeft([names, labels]: readonly Row[], column: number, headingOf: HeadingReader): string | undefined {
  const label = labels?.cells[column];
  if (!isText(label) || (headingOf(label).quantity && headingOf(label).rank < RANK.weak && !isUnitText(label)))
    return undefined;
  let left = column;
  while (left > 0 && names.cells[left] === undefined && isText(labels.cells[left - 1])) left--;
  const name = names.cells[left];
  return isText(name) && isResponse(headingOf(name).quantity) ? name : undefined;
}
