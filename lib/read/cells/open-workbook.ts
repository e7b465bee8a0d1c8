import {refusal, UserError} from "../../messages/user-error.js";
import {checkCellCount, checkFileSize} from "../limits.js";
import {decodeText} from "./decode-text.js";
import {textGrid} from "./delimited.js";
import type {Workbook} from "./grid.js";
import {countOdsCells, refuseEntities, unpack} from "./unpack.js";
import {readWithExceljs} from "./with-exceljs.js";
import {readWithSheetjs} from "./with-sheetjs.js";

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
/** Excel 2 to 4, which some instruments still write. */
const BARE_BIFF = [0x00, 0x02, 0x04, 0x08].map((version) => [0x09, version]);

/** The cells of a file, whose format is told by its content. Named ranges are read only `withNames`. */
export async function openWorkbook(bytes: Uint8Array, withNames = false): Promise<Workbook> {
  checkFileSize(bytes.length);
  const startsWith = (signature: readonly number[]) => signature.every((byte, i) => bytes[i] === byte);
  if (bytes.length === 0) throw refusal("file-skipped/empty");
  if (startsWith(ZIP)) return openZipped(bytes, withNames);
  if (startsWith(COMPOUND_FILE) || (BARE_BIFF.some(startsWith) && bytes[2] <= 16 && bytes[2] !== 9 && bytes[3] === 0))
    return readWithSheetjs(bytes);

  const text = await decodeText(bytes);
  if (text.trim() === "") throw refusal("file-skipped/empty");
  // The tables in a page of ours are results.
  if (/^\s*</.test(text) && /content="viscobook|data-block="table-/.test(text))
    return {creator: "viscobook", grids: [], names: []};
  if (/^\s*<(?:\?xml|!doctype|html|table|workbook)/i.test(text)) return openMarkup(text);
  return {grids: [textGrid(text)], names: []};
}

async function openZipped(bytes: Uint8Array, withNames: boolean): Promise<Workbook> {
  const unpacked = unpack(bytes, withNames);
  // exceljs lists every cell of a named range, and a name may cover whole columns.
  if (unpacked.suitsExceljs && !withNames) {
    try {
      const workbook = await readWithExceljs(unpacked.bytes);
      if (workbook.grids.length === unpacked.sheets) return workbook;
    } catch (error) {
      // It throws on many ordinary workbooks, such as those with a chart. SheetJS has the last word.
      if (error instanceof UserError) throw error;
    }
  }
  return readWithSheetjs(unpacked.bytes);
}

/** Instruments often write XML or HTML under the name of an xls file. */
function openMarkup(text: string): Promise<Workbook> {
  refuseEntities(text);
  if (!/<(?:\w+:)?table[\s>]/i.test(text)) throw refusal("file-skipped/markup");
  // SheetJS would read what is there, and say nothing of the rest.
  const isWhole = /<(?:\w+:)?workbook[\s>]|<office:/i.test(text)
    ? /<\/(?:(?:\w+:)?workbook|office:document)>/i.test(text)
    : text.match(/<table[\s>]/gi)?.length === text.match(/<\/table>/gi)?.length;
  if (!isWhole) throw refusal("file-skipped/damaged");
  let cells = countOdsCells(text);
  const cell = /<(?:td|(?:ss:)?cell)[\s>]/gi;
  while (cell.test(text)) cells++;
  checkCellCount(cells);
  return readWithSheetjs(text.trimStart());
}
