import {isNumber, isText, type Row} from "../cells/grid.js";
import {type Instrument, OPENING_ROWS, valueAfter} from "./instrument.js";

const ENTRY = /^[#\s]*(?:sig(?:nal)?|col(?:umn|onne|umna)?|spalte|channel)\.? ?(\d+)\s*[:=]?\s*(\D.*)$/i;

/** The headings in lines such as “Sig1 Time (min)”, and the place of the first row with a number for each. */
function signalsIn(rows: readonly Row[]): {headings: string[]; start: number} | undefined {
  const headings: string[] = [];
  for (const [start, {cells}] of rows.slice(0, OPENING_ROWS).entries()) {
    if (headings.length > 1 && cells.filter(isNumber).length === headings.length) return {headings, start};
    const [, number, text] = ENTRY.exec(cells.filter(isText).join(" ").slice(0, 200)) ?? [];
    if (Number(number) === headings.length + 1) headings.push(text);
  }
  return undefined;
}

/** A list of signals over bare numbers, as TA Instruments' Universal Analysis writes for its DMAs. */
export const signalList: Instrument = {
  name: "DMA signal list",
  recognises: ({rows}) => signalsIn(rows) !== undefined,
  runsOf({rows}) {
    const {headings, start} = signalsIn(rows)!;
    const opening = rows.slice(0, start - 1);
    const settings = opening.filter(({cells}) => !ENTRY.test(cells.filter(isText).join(" ")));
    const header = {index: rows[start].index - 1, cells: headings};
    return [{rows: [...settings, header, ...rows.slice(start)], sample: valueAfter(opening, /^Sample$/)?.text}];
  }
};
