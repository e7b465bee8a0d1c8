import {refusal} from "../messages/user-error.js";

const MEGABYTE = 1_000_000;

/** What one file may hold. A long test campaign is about a hundredth of each. */
export const LIMITS = {
  fileBytes: 50 * MEGABYTE,
  unpackedBytes: 150 * MEGABYTE,
  cells: 2_000_000,
  sheets: 2_000,
  tablesPerSheet: 2_000
} as const;

export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes) throw refusal("file-skipped/too-large", {limit: LIMITS.fileBytes / MEGABYTE});
}

export function checkUnpacked(bytes: number, sheets: number): void {
  if (sheets > LIMITS.sheets) throw refusal("file-skipped/sheets", {limit: LIMITS.sheets});
  if (bytes > LIMITS.unpackedBytes) throw refusal("file-skipped/unpacks", {limit: LIMITS.unpackedBytes / MEGABYTE});
}

export function checkCellCount(cells: number): void {
  if (cells > LIMITS.cells) throw refusal("file-skipped/cells", {limit: LIMITS.cells});
}

export function checkTableCount(tables: number): void {
  if (tables > LIMITS.tablesPerSheet) throw refusal("sheet-skipped/tables", {limit: LIMITS.tablesPerSheet});
}
