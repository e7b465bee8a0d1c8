import {info, type Note, warning} from "../../messages/note.js";
import {columnLetters, type Row} from "../grid.js";
import {RANK} from "../words/heading.js";
import {QUANTITIES} from "../words/quantities.js";
import {agree} from "./compare-columns.js";
import type {Column} from "./header.js";
import type {SpecimenColumns} from "./specimens.js";
import {quote} from "./table.js";

/** Says which column was taken where another has as good a name and other values. */
export function rivalNotes({columns, rivals}: SpecimenColumns, rows: readonly Row[]): Note[] {
  const describe = ({column, text}: Column): string => `${columnLetters(column)} ${quote(text)}`;
  return rivals.flatMap((rival) => {
    const taken = columns[rival.quantity!];
    if (!taken || agree(taken, rival, rows)) return [];
    const {noun, key} = QUANTITIES[rival.quantity!];
    const message =
      `The ${noun} was taken from column ${describe(taken)}, though ${describe(rival)} has other values. ` +
      `To take those, give --columns ${key}=${columnLetters(rival.column)}.`;
    return [(rival.rank === RANK.weak && taken.rank === RANK.plain ? info : warning)("column-chosen", message)];
  });
}
