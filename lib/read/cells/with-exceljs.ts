import type {CellValue} from "exceljs";
import {checkCellCount} from "../limits.js";
import type {Cell, Grid, Workbook} from "./grid.js";
import {typeCells} from "./numbers.js";

// exceljs expands several of these cell by cell, which takes minutes when they cover whole columns.
// Without mergeCells, a merged value stands in its first cell alone, as it does in every other format.
const IGNORED = ["mergeCells", "dataValidations", "conditionalFormatting", "cols", "hyperlinks", "extLst"];

export async function readWithExceljs(bytes: Uint8Array): Promise<Workbook> {
  const {default: ExcelJS} = await import("exceljs");
  // Its types ask for a Node Buffer, but it takes any bytes, also in the browser.
  const workbook = await new ExcelJS.Workbook().xlsx.load(bytes as unknown as ArrayBuffer, {ignoreNodes: IGNORED});
  let count = 0;
  const grids = workbook.worksheets.map((sheet): Grid => {
    const rows: {index: number; cells: Cell[]}[] = [];
    sheet.eachRow((row, rowNumber) => {
      const cells: Cell[] = [];
      row.eachCell((cell, columnNumber) => {
        // The value of a formula's cell leaves out a result of 0, so the result is asked for by itself.
        const isFormula = cell.type === ExcelJS.ValueType.Formula;
        cells[columnNumber - 1] = cellOf(isFormula ? (cell.result ?? `=${cell.formula ?? "…"}`) : cell.value);
      });
      count += cells.length;
      checkCellCount(count);
      rows.push({index: rowNumber - 1, cells});
    });
    return {name: sheet.name, hidden: /hidden/i.test(sheet.state ?? ""), ...typeCells(rows)};
  });
  return {grids, names: [], creator: workbook.creator};
}

function cellOf(value: CellValue): Cell {
  if (value === null || value === undefined) return undefined;
  if (typeof value === "number") return Number.isFinite(value) ? value : "#NUM!";
  if (typeof value !== "object") return String(value);
  if (value instanceof Date) return dateText(value);
  if ("richText" in value) return value.richText.map((run) => run.text).join("");
  return "error" in value ? value.error : undefined;
}

/** A date stays text, since a spreadsheet that took 1.5 for 1 May has lost the number. */
export function dateText(date: Date): string {
  return Number.isNaN(date.getTime()) ? "#DATE!" : date.toISOString().slice(0, 10);
}
