import {type Area, contains, type Grid, isFilled, isNumber, isText} from "../cells/grid.js";
import type {Instrument} from "../instruments/instrument.js";
import type {Choices} from "../roles/column-choices.js";
import {parseHeading} from "../roles/heading.js";
import {type HeadingReader, remembering} from "../roles/heading-reader.js";
import {complianceHeading, stressHeading, timeHeadings, withLogarithms} from "../roles/other-forms.js";
import {tablesAcross} from "./across.js";
import {tablesByUnits, unitHeading} from "./by-units.js";
import {tablesDown} from "./down.js";
import {findHeaders} from "./header.js";
import {tablesInMatrices} from "./matrices.js";
import type {FoundTable, Sheet} from "./table.js";
import {tablesUnnamed} from "./unnamed.js";

export interface Found {
  readonly tables: readonly FoundTable[];
  /** The blocks of numbers outside every table. */
  readonly leftovers: readonly Area[];
}

/** How far down a sheet the kind of test is looked for. */
const OPENING_ROWS = 40;

type Layout = (sheet: Sheet) => FoundTable[];

const tablesUnderHeaders: Layout = (sheet) => tablesDown(sheet, findHeaders(sheet));

/** The ways to read a sheet's headings. */
export interface HeadingReaders {
  readonly usual: HeadingReader;
  /** Those for logarithms, compliances, relaxation and creep, in the order in which to try them. */
  readonly others: (texts: string) => HeadingReader[];
}

/** `own` lists an instrument's headings with their usual names. */
export function headingReaders(own: Instrument["headings"] = []): HeadingReaders {
  const usual = remembering((text) => {
    const renaming = own.find(([pattern]) => pattern.test(text));
    return renaming ? {...parseHeading(text.replace(...renaming)), text} : parseHeading(text);
  });
  const others = (texts: string): HeadingReader[] => {
    const isCreep = /creep|fluage|kriech/i.test(texts.replace(/creep.?compliance/gi, ""));
    const isRelaxation = /relax/i.test(texts.replace(/relaxation.?modulus/gi, ""));
    // A modulus against time may also be that of an oscillation, but then something speaks of its frequency or phase.
    const oscillates = /\dhz|\bhz|rad\/s|frequen|phase|oscill|delta|δ|loss/i.test(texts);
    const transients = [
      timeHeadings("relaxation", isRelaxation ? "sure" : oscillates ? "none" : "guess"),
      timeHeadings("creep", "sure")
    ];
    const inTime = [...(isRelaxation && !isCreep ? transients : transients.reverse()), stressHeading];
    return [withLogarithms(parseHeading), complianceHeading, ...inTime.map(withLogarithms)].map(remembering);
  };
  return {usual, others};
}

/** Tries each layout on the cells that those before it have left. `stem` is the file's name, which may name the test. */
export function findTables(grid: Grid, choices: Choices, readers: HeadingReaders, stem: string): Found {
  const tables: FoundTable[] = [];
  let rest = grid;
  const take = (layout: Layout, headingOf: HeadingReader): void => {
    const all = layout({grid: rest, choices, headingOf});
    const found = headingOf === readers.usual ? all : all.filter(isInOtherForm);
    // A table that lacks a frequency may be a misreading of another layout, which gets its turn.
    const sound = found.filter(hasFrequency);
    const isReplaced = (table: FoundTable): boolean =>
      !hasFrequency(table) && sound.some((other) => overlap(other.area, table.area));
    tables.splice(0, tables.length, ...tables.filter((table) => !isReplaced(table)), ...found);
    rest = without(rest, sound);
  };
  // Where the user places columns, the quantities run down them.
  const isPlaced = Object.values(choices).some(({column}) => column);
  for (const layout of isPlaced ? [tablesUnderHeaders] : [tablesInMatrices, tablesUnderHeaders, tablesAcross])
    take(layout, readers.usual);
  if (blocksOfNumbers(rest).length > 0 && !(choices.modulus ?? choices.storage)?.column) {
    const opening = grid.rows.slice(0, OPENING_ROWS).flatMap(({cells}) => cells.filter(isText));
    for (const reader of readers.others([stem, grid.name, choices.frequency?.unit?.symbol, ...opening].join("\n")))
      take(tablesUnderHeaders, reader);
  }
  if (tables.length === 0 && !(choices.modulus ?? choices.storage)?.column)
    take(tablesByUnits, remembering(unitHeading));
  if (tables.length === 0) take(tablesUnnamed, readers.usual);
  return {tables, leftovers: blocksOfNumbers(without(rest, tables))};
}

function hasFrequency({fields}: FoundTable): boolean {
  return fields.frequency?.cells.some(isFilled) ?? false;
}

/** Whether a table is whole, and has something that the usual reader of headings could not have found. */
function isInOtherForm(table: FoundTable): boolean {
  return (
    hasFrequency(table) &&
    Boolean(table.fields.frequency!.isTime) === Boolean(table.fields.modulus?.test) &&
    Object.values(table.fields).some((field) => field.logBase || field.isCompliance || field.test || field.isByUnit)
  );
}

const overlap = (a: Area, b: Area): boolean =>
  a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;

function without(grid: Grid, tables: readonly FoundTable[]): Grid {
  if (tables.length === 0) return grid;
  const waiting = tables.map(({area}) => area).sort((a, b) => b.top - a.top);
  let open: Area[] = [];
  const rows = grid.rows.flatMap((row) => {
    while (waiting.length > 0 && waiting.at(-1)!.top <= row.index) open.push(waiting.pop()!);
    if (open.some(({bottom}) => bottom < row.index)) open = open.filter(({bottom}) => bottom >= row.index);
    if (open.length === 0) return [row];
    if (open.some((area) => area.left === 0 && contains(area, {row: row.index, column: row.cells.length - 1})))
      return [];
    const cells = [...row.cells];
    for (const {left, right} of open) cells.fill(undefined, left, right + 1);
    return cells.some((cell) => cell !== undefined) ? [{index: row.index, cells}] : [];
  });
  return {...grid, rows};
}

/** Runs of rows with two numbers or more. */
function blocksOfNumbers({rows}: Grid): Area[] {
  const blocks: Area[] = [];
  for (const {index, cells} of rows) {
    const [left, right] = [cells.findIndex(isNumber), cells.findLastIndex(isNumber)];
    // A name with a number or two is one of an instrument's settings.
    if (
      left === right ||
      (right - left === 1 && cells.findIndex(isFilled) < left && /:$/.test(`${cells.find(isFilled)}`))
    )
      continue;
    const last = blocks.at(-1);
    if (last && index - last.bottom <= 2)
      blocks[blocks.length - 1] = {
        top: last.top,
        bottom: index,
        left: Math.min(left, last.left),
        right: Math.max(right, last.right)
      };
    else blocks.push({top: index, bottom: index, left, right});
  }
  return blocks;
}
