import type {CellObject, WorkBook} from "@e965/xlsx";
import {refusal} from "../../messages/user-error.js";
import {checkCellCount} from "../limits.js";
import type {Cell, Grid, Workbook} from "./grid.js";
import {typeCells} from "./numbers.js";
import {dateText} from "./with-exceljs.js";

/** Reads xls, xlsb, ods and xlsx from bytes, and XML or HTML workbooks from their text. */
export async function readWithSheetjs(content: Uint8Array | string): Promise<Workbook> {
  const workbook = await parse(content);
  if (workbook.SheetNames.length === 0) throw refusal("file-skipped/damaged");
  let count = 0;
  const grids = workbook.SheetNames.map((name, i): Grid => {
    const sheet = workbook.Sheets[name];
    if (!sheet) throw refusal("file-skipped/damaged");
    const data: CellObject[][] = sheet["!data"] ?? [];
    // By keys, since the last row may be the millionth.
    const rows = Object.keys(data).map((key) => {
      const cells = data[Number(key)] ?? [];
      count += cells.length;
      checkCellCount(count);
      return {index: Number(key), cells: cells.map(cellOf)};
    });
    return {name, hidden: Boolean(workbook.Workbook?.Sheets?.[i]?.Hidden), ...typeCells(rows)};
  });
  return {
    grids,
    creator: workbook.Props?.Author,
    names: (workbook.Workbook?.Names ?? []).map(({Name, Ref}) => ({name: Name, reference: Ref}))
  };
}

async function parse(content: Uint8Array | string): Promise<WorkBook> {
  const sheetjs = await import("@e965/xlsx");
  const isZip = content[0] === 0x50;
  if (!isZip) sheetjs.set_cptable(await import("@e965/xlsx/dist/cpexcel.full.mjs"));
  // SheetJS prints its doubts, which would spoil --json. The call is synchronous, so nothing else is silenced.
  const {log, error, warn} = console;
  Object.assign(console, {log() {}, error() {}, warn() {}});
  try {
    const type = typeof content === "string" ? "string" : "array";
    return sheetjs.read(content, {type, dense: true, raw: true, cellDates: true, cellText: false, cellHTML: false});
  } catch (fault) {
    throw refusal(/password|encrypt/i.test(String(fault)) ? "file-skipped/protected" : "file-skipped/damaged");
  } finally {
    Object.assign(console, {log, error, warn});
  }
}

function cellOf(cell: CellObject | undefined): Cell {
  if (!cell) return undefined;
  const {t: type, v: value, f: formula} = cell;
  if (type === "e") return "#ERROR!";
  if (type === "z" || value === undefined || value === null) return formula ? `=${formula}` : undefined;
  if (typeof value === "number") return Number.isFinite(value) ? value : "#NUM!";
  return value instanceof Date ? dateText(value) : String(value);
}
