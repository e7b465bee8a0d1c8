import {RANK} from "../roles/heading.js";
import {CONDITIONS, isCondition, isMagnitude, isResponse, type Quantity} from "../roles/quantities.js";
import type {Column} from "./header.js";

/** A panel is a run of columns with one temperature and one frequency. A new one starts where the names come again. */
export function panelsOf(header: readonly Column[]): Column[][] {
  const all = withoutNeighbours(header);
  const known = all.filter(({quantity}) => quantity);
  const lastOf = new Map(known.map((column) => [column.quantity, column.column]));
  const lastCondition = Math.max(...CONDITIONS.map((quantity) => lastOf.get(quantity) ?? -1));
  const panels: Column[][] = [[]];
  let firsts = new Map<Quantity | undefined, Column>();
  let next = 0;
  for (const [i, column] of all.entries()) {
    const {quantity} = column;
    if (quantity) next++;
    const comesAgain = (["modulus", "storage"] as const).some((q) => firsts.has(q) && lastOf.get(q)! >= column.column);
    const afterGap = i > 0 && all[i - 1].column < column.column - 1;
    const twin = quantity && firsts.get(quantity);
    // A panel opens with a temperature or frequency that comes again, or, where those stand last, with its first name.
    const opensPanel = isCondition(quantity)
      ? afterGap || (twin && (stemOf(twin) === stemOf(column) || isMagnitude(known[next]?.quantity)))
      : column.column < lastCondition &&
        (isResponse(quantity)
          ? twin === firsts.values().next().value && (twin?.rank === RANK.weak) === (column.rank === RANK.weak)
          : afterGap || twin);
    if (comesAgain && opensPanel) {
      panels.push([]);
      firsts = new Map();
    }
    panels.at(-1)!.push(column);
    if (quantity && !firsts.has(quantity)) firsts.set(quantity, column);
  }
  return panels;
}

/** A heading without the number or letter of its specimen. */
function stemOf({text}: Column): string {
  return text.toLowerCase().replace(/\d+|\b[a-d]\b(?!\))/g, "");
}

/** Leaves out the tables beyond an empty column that have no modulus, and no temperature or frequency to lend. */
function withoutNeighbours(all: readonly Column[]): Column[] {
  const runs: Column[][] = [];
  for (const [i, column] of all.entries()) {
    if (all[i - 1]?.column === column.column - 1) runs.at(-1)!.push(column);
    else runs.push([column]);
  }
  const measured = runs.filter((run) => run.some(({quantity}) => isResponse(quantity)));
  const wanted = CONDITIONS.filter((condition) =>
    measured.some((run) => !run.some(({quantity}) => quantity === condition))
  );
  const lends = (run: readonly Column[]): boolean =>
    run.some(({quantity}) => wanted.some((each) => each === quantity) || (quantity === "specimen" && run.length < 3));
  return runs.filter((run) => measured.length === 0 || measured.includes(run) || lends(run)).flat();
}
