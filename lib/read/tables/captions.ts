import {type Cell, isFilled, isNumber, isText, type Row} from "../cells/grid.js";
import {RANK} from "../roles/heading.js";
import type {Condition} from "../roles/quantities.js";
import {statedAlone, statedIn} from "../roles/stated.js";
import {fold, parseUnit} from "../roles/units.js";
import type {Sheet, Statement} from "./table.js";
import {inCell} from "./table.js";

/** How many rows above a table may hold its titles, and how many a setting such as its temperature. */
export const [CAPTION_ROWS, SETTING_ROWS] = [4, 200];

/** A text near a table, with its cell. */
export interface Caption {
  readonly text: string;
  readonly row: number;
  readonly column: number;
}

interface Span {
  readonly left: number;
  readonly right: number;
}

/** Temperatures that a file gives but that are not the test's. */
const OTHER_CONDITION =
  /aged|aging|ageing|vieilli|alter(?:ung|t)|envejec|rtfo|pav\b|compact|mixing|cur(?:ed|ing)|condition(?:ing|ed)|room|ambient|stor(?:ed|age) at|soft|glass|\btg\b|start|end\b|\bmin|\bmax|step \d|calibr|sampling/;

/** The whole of a row that stands over or inside a lone table, as in "Sample | Mix A". */
export function rowCaption({index, cells}: Row, {left, right}: Span): Caption | undefined {
  const filled = cells.flatMap((cell, column) => (isFilled(cell) && column >= left && column <= right ? [column] : []));
  if (filled.length === 0 || filled.length > 4) return undefined;
  return {text: filled.map((column) => cells[column]).join(" "), row: index, column: filled[0]};
}

/** The text over one of several specimens: within its columns, or merged across them from the left. */
export function spanCaption({index, cells}: Row, span: Span, lead: number): Caption | undefined {
  let column = lead;
  while (column >= span.left && !isFilled(cells[column])) column--;
  if (column < span.left) {
    const inside = cells.slice(lead, span.right + 1).findIndex(isFilled);
    column = inside >= 0 ? lead + inside : cells.slice(0, span.left).findLastIndex(isFilled);
  }
  if (column < 0) return undefined;
  // A name and its value may take a cell each, as in "T = | 10 | °C".
  const isName = (cell: Cell): boolean => isText(cell) && /[:=]$|^temp/i.test(cell) && !/\d/.test(cell);
  const start = isName(cells[column - 1]) && !isName(cells[column]) ? column - 1 : column;
  const [name, value, unit] = cells.slice(start, start + 3);
  const parts =
    isName(name) && !isName(value) ? [name, value, isText(unit) && parseUnit(unit) ? unit : undefined] : [name];
  return {text: parts.filter(isFilled).join(" "), row: index, column: start};
}

/** The temperature or frequency in the nearest caption that gives one. */
export function statementIn(captions: readonly Caption[], condition: Condition): Statement | undefined {
  for (const {text, ...position} of captions) {
    const stated = statedIn(text, condition);
    if (stated && !OTHER_CONDITION.test(fold(text))) return {...stated, text, position, place: inCell(position)};
  }
  return undefined;
}

/** The temperature or frequency in a list of settings such as "Test temperature (°C) | 21", if it gives just one. */
export function settingIn(
  sheet: Sheet,
  rows: readonly Row[],
  condition: Condition,
  reference = false
): Statement | undefined {
  const found: Statement[] = [];
  for (const {index, cells} of rows) {
    cells.forEach((cell, column) => {
      if (!isText(cell) || OTHER_CONDITION.test(fold(cell))) return;
      const isReference = /(?<!\p{L})(?:t ?_?)?(?:ref|bezug)/u.test(fold(cell));
      if (isReference !== reference) return;
      const [next, after] = [cells[column + 1], cells[column + 2]];
      const [key, inline] = cell.split(/[:=](?=\s*\S)/);
      const heading = sheet.headingOf(key.replace(/r[eé]f(?:[eé]renc(?:e|ia)|erenz)?\.?|bezugs|[:=]$/gi, " ").trim());
      if (heading.quantity !== condition || heading.rank > RANK.weak || isNumber(after)) return;
      const value = inline?.trim() ?? next;
      const stated = isText(value) ? (statedAlone(value, condition) ?? statedIn(cell, condition)) : undefined;
      const number = isNumber(value) ? value : stated?.value;
      const unit = stated?.unit ?? heading.unit ?? (isText(after) ? parseUnit(after) : undefined);
      if (number === undefined || (unit && unit.dimension !== condition)) return;
      const position = {row: index, column: inline ? column : column + 1};
      found.push({
        value: number,
        unit,
        text: inline ? cell : `${cell} ${next}`,
        position,
        place: inCell(position)
      });
    });
  }
  return found.every(({value}) => Math.abs(value - found[0].value) <= (condition === "temperature" ? 1 : 0))
    ? found[0]
    : undefined;
}
