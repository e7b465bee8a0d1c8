import {strToU8, unzipSync, zipSync} from "fflate";
import {refusal, UserError} from "../../messages/user-error.js";
import {checkCellCount, checkUnpacked} from "../limits.js";

/** The parts of a workbook that hold no cells, and are not unpacked. */
const NO_CELLS = /(?:^|\/)(?:media|embeddings|printerSettings|pivotCache|Pictures|Thumbnails)\/|vbaProject|calcChain/;
const WORKSHEET = /worksheets\/[^/]+\.xml$/;
/** A quick test for whether the two patterns below can match at all. */
const HAS_EMPTY = /\/>\s*<(?:c |row |\/row>|\/sheetData>)|"><\/row>/;
const EMPTY_CELL = /<c r="[A-Z]+\d+"[^<>]*\/>/g;
const EMPTY_ROW = /<row r="\d+"[^<>]*(?:\/>|><\/row>)/g;
/** A formula whose saved result is empty text. */
const BLANK_RESULT = /( t="str"[^<>]*><f[^<>]*(?:\/>|>[^<]*<\/f>))<v ?(?:\/>|><\/v>)/g;

/** Other programs write names beyond Excel's 31 letters, and exceljs would cut them short. */
const LONG_SHEET_NAME = /<sheet [^<>]*name="[^"]{32}/;

export interface Unpacked {
  /** An xlsx file with none of what exceljs misreads: cells with no address, ISO dates and long sheet names. */
  readonly suitsExceljs: boolean;
  /** How many worksheets an xlsx file holds, to tell when a library has passed one over. */
  readonly sheets: number;
  /** The workbook as a zip with no compression, whose size is therefore known to be within the limits. */
  readonly bytes: Uint8Array;
}

/**
 * Checks a zipped workbook against the limits before a spreadsheet library sees it, and takes out what would
 * cost that library time for nothing: pictures, formatted empty cells and, unless they are wanted, named ranges.
 */
export function unpack(bytes: Uint8Array, keepNames: boolean): Unpacked {
  const parts = unzip(bytes);
  const isXlsx = "xl/workbook.xml" in parts;
  if (!isXlsx && !("xl/workbook.bin" in parts) && !("content.xml" in parts)) throw refusal("file-skipped/archive");
  let cells = 0;
  let suitsExceljs = isXlsx;
  for (const [name, part] of Object.entries(parts)) {
    if (!/\.(?:xml|rels)$/.test(name)) continue;
    // fflate's own decoder has been used in streaming mode, which keeps Node off its fast path.
    let xml = new TextDecoder().decode(part);
    refuseEntities(xml);
    if (name === "META-INF/manifest.xml" && xml.includes("encryption-data")) throw refusal("file-skipped/protected");
    const original = xml;
    if (name === "content.xml") cells += countOdsCells(xml);
    else if (WORKSHEET.test(name)) {
      // A cell or row with no address of its own is placed by those before it, which must then stay.
      const isAddressed = !/<(?:c|row)(?:>|\/| (?!r=))/.test(xml);
      suitsExceljs &&= isAddressed && !xml.includes(' t="d"');
      if (isAddressed && HAS_EMPTY.test(xml)) xml = xml.replace(EMPTY_CELL, "").replace(EMPTY_ROW, "");
      // exceljs cannot tell a formula that gives "" from one that was never computed.
      if (xml.includes("<f")) xml = xml.replace(BLANK_RESULT, "$1<v> </v>");
      const cell = /<(?:\w+:)?c[ >]/g;
      while (cell.test(xml)) cells++;
    } else if (name === "xl/workbook.xml") {
      suitsExceljs &&= !LONG_SHEET_NAME.test(xml);
      if (!keepNames) xml = xml.replace(/<definedNames>.*<\/definedNames>/s, "");
    }
    checkCellCount(cells);
    if (xml !== original) parts[name] = strToU8(xml);
  }
  const sheets = Object.keys(parts).filter((name) => WORKSHEET.test(name)).length;
  return {suitsExceljs, sheets, bytes: zipSync(parts, {level: 0})};
}

export function refuseEntities(xml: string): void {
  if (xml.includes("<!ENTITY")) throw refusal("file-skipped/entities");
}

function unzip(bytes: Uint8Array): Record<string, Uint8Array> {
  try {
    let [size, sheets] = [0, 0];
    unzipSync(bytes, {
      filter({name, originalSize, size: packedSize}) {
        if (!NO_CELLS.test(name)) size += Math.max(originalSize, packedSize);
        checkUnpacked(size, /worksheets\/[^/]+\.(?:xml|bin)$/.test(name) ? ++sheets : sheets);
        return false;
      }
    });
    // fflate writes no more than the size that an entry declares, so a false one cannot exhaust the memory.
    return unzipSync(bytes, {filter: ({name}) => !NO_CELLS.test(name) && !name.endsWith("/")});
  } catch (error) {
    throw error instanceof UserError ? error : refusal("file-skipped/damaged");
  }
}

/** In OpenDocument one element can stand for a million filled cells. */
export function countOdsCells(xml: string): number {
  let cells = 0;
  let rows = 1;
  for (const [tag, element] of xml.matchAll(/<table:table-(row|cell)(?=[ >])[^<>]*>/g)) {
    const repeats = Number(/-repeated="(\d+)"/.exec(tag)?.[1] ?? 1);
    if (element === "row") rows = repeats;
    else if (!tag.endsWith("/>") || tag.includes("value-type")) cells += rows * repeats;
  }
  return cells;
}
