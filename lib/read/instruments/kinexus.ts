import {groups} from "d3";
import {isNumber, isText, type Row} from "../cells/grid.js";
import {type Instrument, mentions} from "./instrument.js";

const SIGNATURE = /^(?:Shear modulus \((?:complex|elastic) component\)|Time \((?:action|sequence)\))/i;
const OTHER_ACTION = /amplitude|strain sweep|stress sweep|LVE/i;

function columnOf({cells}: Row, heading: RegExp): number {
  return cells.findIndex((cell) => isText(cell) && heading.test(cell));
}

/** The Kinexus rheometer's rSpace program. All the actions of a sequence share one table, and a column names them. */
export const kinexus: Instrument = {
  name: "Kinexus",
  recognises: (grid) => mentions(grid, SIGNATURE),
  runsOf({rows}) {
    const headers = rows.filter((row) => columnOf(row, SIGNATURE) >= 0);
    const action = columnOf(headers[0], /^Action name$/i);
    if (action < 0 || headers.length > 1) return [{rows, kind: "G"}];
    const end = rows.indexOf(headers[0]) + 1;
    const sample = columnOf(headers[0], /^Sample description$/i);
    const frequency = columnOf(headers[0], /frequency/i);
    return groups(rows.slice(end), ({cells}) => `${cells[sample]}\n${cells[action]}`).map(([, own]) => {
      const [{index, cells}] = own;
      const name = String(cells[action] ?? "");
      return {
        rows: [...rows.slice(0, end), ...own],
        sample: cells[sample]?.toString(),
        titles: [{text: name, row: index, column: action}],
        kind: "G",
        isOtherStep: OTHER_ACTION.test(name) || (frequency >= 0 && !own.some((row) => isNumber(row.cells[frequency])))
      };
    });
  }
};
