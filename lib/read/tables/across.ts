import {isNumber, isText, type Row} from "../cells/grid.js";
import {checkTableCount} from "../limits.js";
import {isMagnitude, type Quantity} from "../roles/quantities.js";
import {withoutConditions} from "../roles/stated.js";
import {frequencyColumns, type Line, lineAt, linesBySpecimen} from "./across-lines.js";
import {CAPTION_ROWS, rowCaption, SETTING_ROWS, settingIn, statementIn} from "./captions.js";
import {
  constantField,
  excerpt,
  type Field,
  type Fields,
  type FoundTable,
  inCell,
  inRow,
  type Sheet,
  type Statement
} from "./table.js";

/** How many rows of other things may stand between two lines that are read. */
const REACH = 30;

/** The tables whose frequencies run across the page, with a row for each quantity, as an AMPT writes them. */
export function tablesAcross(sheet: Sheet): FoundTable[] {
  const {rows} = sheet.grid;
  const tables: FoundTable[] = [];
  let floor = 0;
  for (let at = 0; at < rows.length; at++) {
    const columns = frequencyColumns(sheet, rows[at]);
    if (columns.length < 2) continue;
    const name = sheet.headingOf(rows[at].cells.slice(0, columns[0]).filter(isText).join(" "));
    const heading = name.quantity === "frequency" ? name : {...sheet.headingOf("f"), text: ""};
    for (const lines of linesBySpecimen(linesAround(sheet, at, floor, columns))) {
      const above = rows.slice(Math.max(floor, lines[0].at - SETTING_ROWS), lines[0].at).reverse();
      // The start of the row of frequencies may be a caption too.
      const trimmed = above.map((row) =>
        row === rows[at] ? {...row, cells: name.quantity ? [] : row.cells.slice(0, columns[0])} : row
      );
      checkTableCount(tables.push(tableOf(sheet, {at, heading, column: lines[0].column}, lines, columns, trimmed)));
      floor = Math.max(at, lines.at(-1)!.at) + 1;
    }
  }
  return tables;
}

/** The lines that belong to the frequencies in row `at`, without those of whatever comes next. */
function linesAround(sheet: Sheet, at: number, floor: number, columns: readonly number[]): Line[] {
  const {rows} = sheet.grid;
  const lines: Line[] = [];
  const before = at > floor ? lineAt(sheet, at - 1, columns) : undefined;
  if (before?.heading.quantity === "temperature") lines.push(before);
  let known = at;
  for (let i = at + 1; i < rows.length && i < known + REACH && frequencyColumns(sheet, rows[i]).length < 2; i++) {
    const line = lineAt(sheet, i, columns);
    if (line) lines.push(line);
    if (line?.heading.quantity) known = i;
  }
  let end = lines.findLastIndex((line) => line.at <= known) + 1;
  while (end > 0 && end < lines.length && rows[lines[end].at].index === rows[lines[end - 1].at].index + 1) end++;
  // Where the temperatures stand over the frequencies, those at the end are the next table's.
  const isNext = before && end > 1 && lines[end - 1].heading.quantity === "temperature";
  return lines.slice(0, isNext ? end - 1 : end);
}

function tableOf(
  sheet: Sheet,
  frequency: Line,
  lines: readonly Line[],
  columns: readonly number[],
  above: readonly Row[]
): FoundTable {
  const {rows} = sheet.grid;
  const fieldOf = ({at, heading}: Line): Field => ({
    ...heading,
    place: inRow(rows[at].index),
    cells: columns.map((column) => rows[at].cells[column]),
    positionOf: (entry) => ({row: rows[at].index, column: columns[entry]})
  });
  const taken = new Map<Quantity, Line>([["frequency", frequency]]);
  for (const line of lines.toSorted((a, b) => a.heading.rank - b.heading.rank)) {
    const {quantity} = line.heading;
    if (quantity && quantity !== "specimen" && !taken.has(quantity) && !sheet.choices[quantity]?.none)
      taken.set(quantity, line);
  }
  const fields: Fields = Object.fromEntries([...taken].map(([quantity, line]) => [quantity, fieldOf(line)]));
  const lead = lines.find(({heading}) => isMagnitude(heading.quantity))!;
  const right = columns.at(-1)!;
  const captions = above.slice(0, CAPTION_ROWS).flatMap((row) => rowCaption(row, {left: 0, right}) ?? []);
  const own = withoutConditions(lead.heading.text) === lead.heading.text ? lead.heading.label : lead.heading.text;
  if (own) captions.unshift({text: own, row: rows[lead.at].index, column: lead.column});
  const statement = fields.temperature
    ? undefined
    : (besideLines(sheet, frequency, lines, columns[0]) ??
      statementIn(captions, "temperature") ??
      settingIn(sheet, above, "temperature"));
  if (statement) fields.temperature = constantField("temperature", statement, columns.length);
  const top = above.some(({index}) => index === rows[frequency.at].index) ? frequency : lines[0];
  const unused = lines.filter((line) => ![...taken.values()].includes(line));
  return {
    area: {top: rows[top.at].index, bottom: rows[lines.at(-1)!.at].index, left: frequency.column, right},
    fields,
    captions: captions.map(({text}) => text),
    unused: unused.map(({at, heading}) => ({place: inRow(rows[at].index), text: excerpt(heading.text)})),
    notes: []
  };
}

/** The temperature in a column of its own, left of the lines' names. */
function besideLines(
  {grid: {rows}, headingOf}: Sheet,
  frequency: Line,
  lines: readonly Line[],
  before: number
): Statement | undefined {
  const names = rows[frequency.at].cells.slice(0, before);
  const column = names.findIndex((cell) => isText(cell) && headingOf(cell).quantity === "temperature");
  const row = lines.map(({at}) => rows[at]).find(({cells}) => isNumber(cells[column]));
  if (!row) return undefined;
  const {text, unit} = headingOf(names[column] as string);
  const position = {row: row.index, column};
  return {value: row.cells[column] as number, unit, text, position, place: inCell(position)};
}
