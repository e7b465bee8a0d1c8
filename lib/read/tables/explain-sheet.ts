import {greatest} from "d3";
import {info, type Message, messageSaying, phrase, warning} from "../../messages/message.js";
import {type Area, areaText, enclosing, type Grid, isNumber, isText} from "../cells/grid.js";
import {parseHeading} from "../roles/heading.js";
import {isMagnitude, isResponse} from "../roles/quantities.js";
import type {Found} from "./find-tables.js";
import {headedColumn} from "./table.js";

/** How many headings a note quotes. */
const MOST_HEADINGS = 12;
/** Blocks of numbers beyond this many share one note. */
const MOST_BLOCKS = 50;

/** A note on each block of numbers outside the tables. */
export function explainLeftovers(grid: Grid, {tables, leftovers}: Found): Message[] {
  const blocks = leftovers.slice(0, MOST_BLOCKS);
  if (leftovers.length > MOST_BLOCKS) blocks.push(enclosing(leftovers.slice(MOST_BLOCKS)));
  // Numbers right under a table may be the rest of it.
  const isBelow = ({top, bottom, left, right}: Area): boolean =>
    bottom > top && tables.some(({area}) => top - area.bottom === 2 && left <= area.right && right >= area.left);
  const holdsVolumetrics = ({top, bottom}: Area): boolean =>
    bottom - top < 2 &&
    grid.rows.some(
      ({index, cells}) =>
        index >= top - 1 && index <= bottom && cells.some((cell) => isText(cell) && /\bVMA\b/i.test(cell))
    );
  return blocks
    .filter((block) => !holdsVolumetrics(block))
    .map((block) =>
      // Bare numbers at the end of a table's own rows are further columns of it.
      tables.some(({area}) => area.top <= block.top && area.bottom >= block.bottom && area.right + 1 === block.left)
        ? {...info("cells-skipped/columns"), cell: areaText(block)}
        : {...explainBlock(grid, block), ...(isBelow(block) && {level: "warning" as const})}
    );
}

/** Says what stands in a block of numbers that was not read. It warns unless the headings show it to be something else. */
function explainBlock({rows}: Grid, area: Area): Message {
  const at = rows.findIndex(({index}) => index >= area.top);
  const over = rows
    .slice(Math.max(0, at - 3), at + 1)
    .map(({cells}) =>
      cells.flatMap((text, column) =>
        isText(text) && column >= area.left - 1 && column <= area.right ? [{text, column}] : []
      )
    );
  const fullest = over.reduce((a, b) => (b.length >= a.length ? b : a));
  const names = fullest.length > 1 ? fullest : [];
  const quantities = over
    .flat()
    .slice(0, 500)
    .map(({text}) => parseHeading(text).quantity);
  const isNamedOtherwise =
    names.length > 0 &&
    (!quantities.some((quantity) => isResponse(quantity) || quantity === "frequency") ||
      names.some(({text}) => /^(?:fitted|error|residual|solver)/i.test(text)));
  const isSmall = area.bottom - area.top < 2 && !quantities.some(isMagnitude);
  const facts = {
    headings: names.slice(0, MOST_HEADINGS).map(headedColumn),
    more: Math.max(0, names.length - MOST_HEADINGS)
  };
  return {
    ...messageSaying(isNamedOtherwise || isSmall ? "info" : "warning", phrase("cells-skipped", facts)),
    cell: areaText(area)
  };
}

/** Why a sheet or text file gave no table. */
export function explainSheet(grid: Grid, blocks: readonly Area[]): Message {
  const of = grid.name === undefined ? "file" : "sheet";
  const size = ({top, bottom, left, right}: Area): number => (bottom - top + 1) * (right - left + 1);
  if (blocks.length > 0) return {...explainBlock(grid, greatest(blocks, size)!), code: "no-table"};
  if (grid.rows.length === 0) return info("no-table/empty", {of});
  const start = grid.rows.slice(0, 50);
  const header = start.find(
    ({cells}) =>
      cells.length > 2 && cells.slice(0, 50).some((cell) => isText(cell) && isMagnitude(parseHeading(cell).quantity))
  );
  if (header && !grid.rows.some(({index, cells}) => index > header.index && cells.some(isNumber)))
    return {...warning("no-table/header", {of}), cell: `A${header.index + 1}`};
  return info("no-table", {of});
}
