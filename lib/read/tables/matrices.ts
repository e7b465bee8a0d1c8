import {warning} from "../../messages/message.js";
import {areaText, enclosing, isFilled} from "../cells/grid.js";
import {checkTableCount} from "../limits.js";
import {isMagnitude} from "../roles/quantities.js";
import {type Matrix, matrixUnder} from "./matrix.js";
import {axesAt} from "./matrix-axes.js";
import type {Field, Fields, FoundTable, Sheet} from "./table.js";

/** The tables of temperature by frequency. A matrix of phases goes with the matrix of moduli before it. */
export function tablesInMatrices(sheet: Sheet): FoundTable[] {
  const tables: FoundTable[] = [];
  for (const {area, heading, captions, conditions, values} of findMatrices(sheet)) {
    const quantity = heading?.quantity ?? "modulus";
    const field: Field = {text: "", rank: 0, label: "", ...heading, quantity, ...values};
    if (isMagnitude(quantity)) {
      const notes = heading?.quantity ? [] : [{...warning("column-assumed/matrix"), cell: areaText(area)}];
      // An unnamed matrix after another may as well hold phases or deviations.
      if (heading?.quantity || tables.length === 0)
        tables.push({area, fields: {...conditions, [quantity]: field}, captions, unused: [], notes});
      continue;
    }
    const open = tables.filter(({fields}) => !fields[quantity]);
    const namesake = open.find(({fields}) => field.label && (fields.modulus ?? fields.storage)!.label === field.label);
    const owner = namesake ?? (open.length === 1 ? open[0] : undefined);
    if (!owner) continue;
    const fields = {...owner.fields, [quantity]: alignedTo(owner.fields, conditions, field)};
    tables[tables.indexOf(owner)] = {...owner, fields, area: enclosing([owner.area, area])};
  }
  return tables;
}

function findMatrices(sheet: Sheet): Matrix[] {
  const {rows} = sheet.grid;
  const matrices: Matrix[] = [];
  for (let at = 0; at < rows.length; at++) {
    let [side, taken] = [-1, -1];
    for (const axis of axesAt(sheet, at)) {
      // Matrices side by side may share the column of temperatures or frequencies on the left of the first.
      const before = axis.columns[0] - 1;
      if (side < 0 || (before > taken && isFilled(rows[at + 2]?.cells[before]))) side = before;
      taken = axis.columns.at(-1)!;
      const matrix = matrixUnder(sheet, at, axis, side);
      if (matrix) checkTableCount(matrices.push(matrix));
    }
  }
  return matrices;
}

/** The cells of a second matrix, in the order of the first one's temperatures and frequencies. */
function alignedTo(owner: Fields, conditions: Fields, field: Field): Field {
  const keysOf = ({temperature, frequency}: Fields): string[] =>
    temperature!.cells.map((cell, i) => `${cell}|${frequency!.cells[i]}`);
  const entries = new Map<string, number[]>();
  for (const [entry, key] of keysOf(conditions).entries()) {
    if (!entries.has(key)) entries.set(key, []);
    entries.get(key)!.push(entry);
  }
  const order = keysOf(owner).map((key) => entries.get(key)?.shift());
  return {
    ...field,
    cells: order.map((entry) => (entry === undefined ? undefined : field.cells[entry])),
    positionOf: (i) => (order[i] === undefined ? undefined : field.positionOf(order[i]))
  };
}
