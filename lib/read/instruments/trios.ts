import type {Grid, Row} from "../cells/grid.js";
import {cutAt, type Instrument, mentions, valueAfter} from "./instrument.js";

const SIGNATURE = /^(?:TA Instruments LIMS export|Trios version|proceduresegments$)/i;
const STEP = /^\[step\]$/i;
const OTHER_STEP =
  /^(?:amplitude|strain|stress|time) sweep|^(?:oscillation[ -])?(?:amplitude|time)\b|^(?:flow|peak hold|conditioning)/i;

/** TA Instruments' TRIOS: a text file with a block for each step, or a workbook with a sheet for each. */
export const trios: Instrument = {
  name: "TA TRIOS",
  recognises: (grid, book) =>
    mentions(grid, SIGNATURE) ||
    (mentions(grid, STEP) && mentions(grid, /^(?:Instrument|Geometry|Procedure) (?:name|type)$/i)) ||
    book.some((other) => other.name === "Details" && mentions(other, /^(?:Geometry|Procedure) name$/i)),
  runsOf(grid, book) {
    const [details] = cutAt((book.find(({name}) => name === "Details") ?? grid).rows, STEP);
    const sample = sampleIn(details);
    const kind = kindOf({rows: details});
    return cutAt(grid.rows, STEP).map((rows) => {
      // The step's name stands on the line after its mark, or at the top of its own sheet.
      const title = valueAfter(rows, /^Step name$/i) ?? valueAfter(rows.slice(grid.name ? 0 : 1, 2), /^/);
      return {rows, sample, kind, titles: title && [title], isOtherStep: OTHER_STEP.test(title?.text ?? "")};
    });
  }
};

function sampleIn(details: readonly Row[]): string | undefined {
  const section = cutAt(details, /^\[.*\]$/).find(([{cells}]) => cells[0] === "[Sample]") ?? [];
  return (valueAfter(details, /^Sample name$/i) ?? valueAfter(section, /^Name$/))?.text;
}

/** TRIOS calls E′ and G′ alike “Storage modulus”, so only the geometry tells them apart. */
function kindOf({rows}: Grid): "E" | "G" | undefined {
  const geometry = [/^Geometry type$/i, /^Geometry name$/i].map((label) => valueAfter(rows, label)?.text).join(" ");
  // Plates serve in compression as well as in shear, so the way of loading comes first.
  if (/tension|cantilever|bend|compression/i.test(geometry)) return "E";
  if (/plate|cone|torsion|shear|cylinder/i.test(geometry)) return "G";
  return /film|fib(?:er|re)/i.test(geometry) ? "E" : undefined;
}
