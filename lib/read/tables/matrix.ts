import type {Origin} from "../../messages/facts.js";
import {type Area, areaText, type Cell, isFilled, isNumber, isText, type Row} from "../cells/grid.js";
import {type Heading, isUnitText} from "../roles/heading.js";
import {type Condition, isResponse} from "../roles/quantities.js";
import {statedAlone} from "../roles/stated.js";
import {CAPTION_ROWS, rowCaption} from "./captions.js";
import {type Axis, cornerParts} from "./matrix-axes.js";
import type {Field, Sheet} from "./table.js";
import {inColumn, inRow} from "./table.js";

/** One quantity, with temperatures along one side and frequencies along the other. */
export interface Matrix {
  readonly area: Area;
  /** Absent where nothing names the quantity. */
  readonly heading?: Heading;
  readonly captions: readonly string[];
  readonly conditions: Record<Condition, Field>;
  readonly values: Omit<Field, keyof Heading>;
}

/** The matrix under an axis in row `at`, whose other axis is in column `side`. */
export function matrixUnder(sheet: Sheet, at: number, axis: Axis, side: number): Matrix | undefined {
  const {rows} = sheet.grid;
  const {across, columns} = axis;
  const down = across === "frequency" ? "temperature" : "frequency";
  const [left, right] = [side === columns[0] - 1 ? side : columns[0], columns.at(-1)!];
  const isSideValue = (cell: Cell): boolean => isNumber(cell) || (isText(cell) && Boolean(statedAlone(cell, down)));
  const first = isSideValue(rows[at + 1]?.cells[side]) ? at + 1 : at + 2;
  let end = first;
  while (end < rows.length && isSideValue(rows[end].cells[side])) end++;
  const corners = [at, at - 1, first - 1].map((row) => rows[row]?.cells[side]).filter(isText);
  const sideHeading = corners
    .map((text) => sheet.headingOf(cornerParts(text)[0]))
    .find(({quantity}) => quantity === down);
  if (end === first || (!sideHeading && !isText(rows[first].cells[side]))) return undefined;
  const under = first > at + 1 ? [...new Set(columns.map((column) => rows[at + 1].cells[column]).filter(isText))] : [];
  if (under.length > 1) return undefined;

  let top = at;
  while (top > Math.max(0, at - CAPTION_ROWS) && !rows[top - 1].cells.slice(left, right + 1).some(isNumber)) top--;
  const above = rows.slice(top, at).reverse();
  const titles = above.flatMap(({cells}) =>
    cells.slice(left === side ? Math.max(0, side - 1) : left, right + 1).filter(isText)
  );
  const heading = headingOf(sheet, [...(left === side ? corners : []), ...titles], under[0]);
  const entries = rows
    .slice(first, end)
    .flatMap((row) => columns.filter((column) => isFilled(row.cells[column])).map((column): Entry => [row, column]));
  if (heading?.foreign || !entries.some(([row, column]) => isNumber(row.cells[column]))) return undefined;

  const area = {top: rows[at].index, bottom: rows[end - 1].index, left, right};
  const bare = (quantity: Condition): Heading => ({text: "", quantity, rank: 0, label: ""});
  const conditions = {
    [across]: {
      ...(axis.heading ?? bare(across)),
      ...cellsAt(
        inRow(area.top),
        entries.map(([, column]) => [rows[at], column])
      )
    },
    [down]: {
      ...(sideHeading ?? bare(down)),
      ...cellsAt(
        inColumn(side),
        entries.map(([row]) => [row, side])
      )
    }
  } as Matrix["conditions"];
  const values = cellsAt({in: "cells", at: areaText({...area, top: rows[first].index, left: columns[0]})}, entries);
  return {area, heading, captions: above.flatMap((row) => rowCaption(row, area)?.text ?? []), conditions, values};
}

type Entry = readonly [row: Row, column: number];

function cellsAt(place: Origin, entries: readonly Entry[]): Matrix["values"] {
  return {
    place,
    cells: entries.map(([row, column]) => row.cells[column]),
    positionOf: (entry) => ({row: entries[entry][0].index, column: entries[entry][1]})
  };
}

/** The nearest text that says what the matrix holds. `under` is what stands under the axis: a unit or a name. */
function headingOf({grid, headingOf}: Sheet, texts: readonly string[], under = ""): Heading | undefined {
  const isUnit = under !== "" && isUnitText(under);
  const titles = isUnit ? texts : [under, ...texts];
  const title = titles.map(headingOf).find(({quantity, foreign}) => foreign || isResponse(quantity));
  const heading = title ?? [headingOf(grid.name ?? "")].find(({quantity}) => isResponse(quantity));
  if (!isUnit) return heading;
  return headingOf(`${heading?.text ?? ""} (${under.replace(/[()[\]]/g, "")})`.trim());
}
