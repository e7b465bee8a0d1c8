import {textTable as layOut, type TextTableOptions} from "../report/text-table.js";
import {printable} from "../text/format.js";

/** Aligned columns that are safe to print in a terminal. */
export function textTable(rows: string[][], options: TextTableOptions = {}): string {
  return layOut(
    rows.map((row) => row.map(printable)),
    {...options, header: options.header?.map(printable)}
  );
}
