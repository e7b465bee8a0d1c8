import {extent} from "d3";
import {type Message, phrase, warning} from "../../messages/message.js";
import type {Phrase} from "../../messages/phrase.js";
import {isNumber, type Row} from "../cells/grid.js";
import {behavesAsSweep} from "./behaviour.js";
import type {Block} from "./block.js";
import type {Sheet} from "./table.js";

/**
 * In a text file, a line with more numbers than its header has names may have slipped: an unquoted decimal comma, or a
 * header that lacks its first name, puts every later value under the wrong one. Where the values suit their headings,
 * the extra ones are a column with no heading.
 */
export function checkLineLengths(
  {grid, choices}: Sheet,
  {header, specimen}: Block,
  rows: readonly Row[]
): {rows: readonly Row[]; notes: Message[]; fault?: Phrase} {
  if (grid.name !== undefined) return {rows, notes: []};
  const isPlaced = Boolean((choices.modulus ?? choices.storage)?.column);
  const lengths = rows.map(({cells}) => cells.findLastIndex(isNumber) + 1).sort((a, b) => a - b);
  const band = grid.rows.slice(header.at, header.end).map(({cells}) => cells.length);
  const width = isPlaced || band.length === 0 ? lengths[lengths.length >> 1] : Math.max(...band);
  const isLong = ({cells}: Row): boolean => cells.findLastIndex(isNumber) >= width;
  const long = rows.filter(isLong);
  if (long.length * 2 > rows.length) {
    const isCutAtCommas =
      grid.commaSeparated && long.every(({cells}) => cells.filter(isNumber).every(Number.isInteger));
    if (!isCutAtCommas && behavesAsSweep(specimen.columns, rows)) return {rows, notes: []};
    const [{index, cells}] = long;
    const facts = {line: index + 1, count: cells.length, width, hasCommas: grid.commaSeparated === true};
    return {rows, notes: [], fault: phrase("table-skipped/long-lines", facts)};
  }
  if (!grid.commaSeparated || isPlaced || long.length === 0) return {rows, notes: []};
  const isInPlace = placeCheck(
    rows.filter((row) => !isLong(row)),
    width
  );
  const slipped = new Set(long.filter((row) => !isInPlace(row)));
  const notes = [...slipped].map(({index, cells}) => ({
    ...warning("line-too-long", {count: cells.length, width}),
    cell: `A${index + 1}`
  }));
  return {rows: rows.filter((row) => !slipped.has(row)), notes};
}

/** Tells a line whose first values are like those of the sound lines, and whose last one no comma can have cut short. */
function placeCheck(sound: readonly Row[], width: number): (row: Row) => boolean {
  const ranges = Array.from({length: width}, (_, column) =>
    extent(sound.map(({cells}) => cells[column]).filter(isNumber))
  );
  return ({cells}) =>
    !Number.isInteger(cells[width - 1]) &&
    ranges.every(([low, high], column) => {
      const cell = cells[column];
      if (!isNumber(cell) || low === undefined) return true;
      return cell >= low - Math.abs(low) / 2 && cell <= high + Math.abs(high);
    });
}
