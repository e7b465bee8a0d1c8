import {info, type Message, warning} from "../../messages/message.js";
import {addressOf, type Cell, isFilled, isNumber, isText, type Row} from "../cells/grid.js";
import {checkTableCount} from "../limits.js";
import {MEASURED} from "../roles/quantities.js";
import {withoutConditions} from "../roles/stated.js";
import {fold} from "../roles/units.js";
import {PLACEHOLDER, SUMMARY} from "../roles/vocabulary.js";
import type {Block} from "./block.js";
import {type Caption, rowCaption} from "./captions.js";
import {excerpt} from "./table.js";

/** A run of rows under a header, with the captions that stand between it and the run before, nearest first. */
export interface Section {
  readonly captions: Caption[];
  readonly rows: Row[];
  /** The first cell of each row of totals or statistics. */
  readonly summaries: Caption[];
  readonly notes: Message[];
}

/** How many rows of text between two runs of numbers are kept as captions. */
const MOST_CAPTIONS = 20;
const STARTS_AS_A_NUMBER = /^[<>~≈]? ?[+\-−]?[.,]?\d/;

/** Sorts the rows under a header into measurements, captions and totals, up to the header of something else. */
export function sectionsOf({body, specimen: {columns, right}, isAlone, margin}: Block): Section[] {
  const used = MEASURED.flatMap((quantity) => columns[quantity]?.column ?? []);
  const span = {left: isAlone ? margin : Math.min(...used), right};
  const sections: Section[] = [{captions: [], rows: [], summaries: [], notes: []}];
  let captions: Caption[] = [];
  /** The columns with words in the last row that had several and no number. */
  let named: number[] = [];
  for (const row of body) {
    const {cells, index} = row;
    const section = sections.at(-1)!;
    const numeric = used.filter((column) => isNumber(cells[column]));
    const worded = numeric.length === used.length ? [] : used.filter((column) => isWord(cells[column]));
    const summary =
      numeric.length > 0
        ? summaryColumn(row, section.rows.at(-1), span.left, numeric.length === used.length)
        : undefined;
    if (summary !== undefined) {
      section.summaries.push({text: String(cells[summary]), row: index, column: summary});
    } else if (
      isMeasurement(cells, used, numeric, worded) &&
      !(numeric.length === 1 && isSetting(row, section.rows.at(-1), span.left, numeric[0] === used[0]))
    ) {
      // Words over every one of these numbers were the header of another table, so this one has ended.
      if (named.length > 0 && numeric.every((column) => named.includes(column))) break;
      if (captions.length > 0 && section.rows.length > 0)
        checkTableCount(sections.push({captions, rows: [row], summaries: [], notes: []}));
      else {
        section.captions.push(...captions);
        section.rows.push(row);
      }
      if (captions.length > 0 || named.length > 0) [captions, named] = [[], []];
    } else {
      if (section.rows.length > 0 && numeric.length === 0 && new Set(worded.map((column) => cells[column])).size > 1)
        named = [...new Set([...named, ...worded])];
      const caption = rowCaption(row, span);

      if (numeric.length > 0 && worded.length > 1 && withoutConditions(caption?.text ?? "?") !== "") {
        const text = excerpt(caption?.text ?? cells[worded[0]]);
        section.notes.push({...warning("bad-row", {text}), cell: addressOf({row: index, column: worded[0]})});
      } else if (caption && cells.slice(caption.column, right + 1).some(isWord))
        captions = [caption, ...captions.slice(0, MOST_CAPTIONS)];
    }
  }
  return sections;
}

export function summaryNotes({summaries}: Section): Message[] {
  if (summaries.length === 0) return [];
  const names = [...new Set(summaries.map(({text}) => excerpt(text)))];
  return [{...info("summary-row", {count: summaries.length, names}), cell: addressOf(summaries[0])}];
}

function isWord(cell: Cell): cell is string {
  return isText(cell) && !PLACEHOLDER.test(cell);
}

/** Where a row starts with a word such as "Mean". In a full row, that word among other names is a specimen's, but for a total. */
function summaryColumn({cells}: Row, before: Row | undefined, left: number, isFull: boolean): number | undefined {
  const column = firstFilled(cells, left);
  const label = cells[column];
  if (!isText(label)) return undefined;
  if (isFull && (!before || isText(before.cells[column])) && !/^(?:total|sum)/i.test(label)) return undefined;
  return SUMMARY.test(fold(label)) ? column : undefined;
}

/** "Number of points: | 17" between two blocks: a name where the rows before have none, and one number. */
function isSetting({cells}: Row, before: Row | undefined, left: number, mayHeadBlock: boolean): boolean {
  const column = firstFilled(cells, left);
  const name = cells[column];
  return (
    isWord(name) && (name.endsWith(":") || (!mayHeadBlock && before !== undefined && !isText(before.cells[column])))
  );
}

function firstFilled(cells: readonly Cell[], from: number): number {
  let column = from;
  while (column < cells.length && !isFilled(cells[column])) column++;
  return column;
}

/** A row counts, and its faults are reported cell by cell, unless it is words with at most a number after them. */
function isMeasurement(
  cells: readonly Cell[],
  used: readonly number[],
  numeric: readonly number[],
  worded: readonly number[]
): boolean {
  if (worded.length === 0) return used.some((column) => isFilled(cells[column]));
  const values = numeric.length + worded.filter((column) => STARTS_AS_A_NUMBER.test(cells[column] as string)).length;
  return values > 1 || (numeric[0] === used[0] && numeric[0] < Math.min(...worded));
}
