import {UserError} from "../messages/user-error.js";

const MEGABYTE = 1_000_000;

/** What one file may hold. A long test campaign is about a hundredth of each. */
export const LIMITS = {
  fileBytes: 50 * MEGABYTE,
  unpackedBytes: 150 * MEGABYTE,
  cells: 2_000_000,
  tablesPerSheet: 2_000
} as const;

const REMEDY = "Save the measurements alone in a smaller file.";

export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new UserError(`The file is larger than the limit of ${LIMITS.fileBytes / MEGABYTE} MB. ${REMEDY}`);
}

export function checkUnpackedSize(bytes: number): void {
  if (bytes <= LIMITS.unpackedBytes) return;
  throw new UserError(
    `The workbook unpacks to more than the limit of ${LIMITS.unpackedBytes / MEGABYTE} MB. ${REMEDY}`
  );
}

export function checkCellCount(cells: number): void {
  if (cells <= LIMITS.cells) return;
  throw new UserError(`The file has more than the limit of ${LIMITS.cells.toLocaleString("en")} cells. ${REMEDY}`);
}

export function checkTableCount(tables: number): void {
  if (tables <= LIMITS.tablesPerSheet) return;
  const limit = LIMITS.tablesPerSheet.toLocaleString("en");
  throw new UserError(`There are more than the limit of ${limit} tables here. Pick some with --range.`);
}
