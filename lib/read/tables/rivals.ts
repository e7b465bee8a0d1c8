import type {Message} from "../../messages/message.js";
import {messageSaying, phrase} from "../../messages/message.js";
import type {Row} from "../cells/grid.js";
import {RANK} from "../roles/heading.js";
import {QUANTITIES} from "../roles/quantities.js";
import {agree} from "./compare-columns.js";
import type {SpecimenColumns} from "./specimens.js";
import {headedColumn} from "./table.js";

/** Says which column was taken where another has as good a name and other values. */
export function rivalNotes({columns, rivals}: SpecimenColumns, rows: readonly Row[]): Message[] {
  return rivals.flatMap((rival) => {
    const taken = columns[rival.quantity!];
    if (!taken || agree(taken, rival, rows)) return [];
    const quantity = rival.quantity!;
    const facts = {quantity, key: QUANTITIES[quantity].key, taken: headedColumn(taken), rival: headedColumn(rival)};
    return [
      messageSaying(
        rival.rank === RANK.weak && taken.rank === RANK.plain ? "info" : "warning",
        phrase("column-chosen", facts)
      )
    ];
  });
}
