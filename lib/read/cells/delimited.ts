import {mode} from "d3";
import Papa from "papaparse";
import {checkCellCount} from "../limits.js";
import {splitAligned} from "./aligned.js";
import type {Cell, Grid} from "./grid.js";
import {parseNumber, typeCells} from "./numbers.js";

/** The delimiter is chosen from about this many lines, taken in runs of `SAMPLE_RUN`. */
const SAMPLE_LINES = 300;
const SAMPLE_RUN = 30;
/** Stands for any run of spaces. */
const ALIGNED = " ";

/** The cells of a text whose columns are parted by tabs, semicolons, commas, bars or spaces. */
export function textGrid(whole: string): Grid {
  // A spreadsheet writes a line of bare separators for each formatted row.
  const text = whole.replace(/^[,;\t ]+$/gm, "");
  checkCellCount(countMatches(text, /[^\n]\n/g));
  const lines = text.split(/\n+/);
  const delimiter = /^"?sep=(.)"?$/i.exec(lines[0])?.[1] ?? findDelimiter(lines);
  checkCellCount(countMatches(text, delimiter === ALIGNED ? /\S+/g : new RegExp(`[\\${delimiter}]|[^\\n]\\n`, "g")));
  const rows =
    delimiter === ALIGNED
      ? splitAligned(text)
      : splitDelimited(delimiter === "\t" ? withTabsOnly(text) : text, delimiter);
  return {...typeCells(rows), commaSeparated: delimiter === ","};
}

/** Mends the lines of a table of tabs in which some were typed as spaces, and a header that has spaces alone. */
function withTabsOnly(text: string): string {
  if (!/\d +[-+.\d]|^[^\t\n]* [^\t\n]*\n[-+. \d]+\t/m.test(text)) return text;
  const lines = text.split("\n");
  const areNumbers = (cells: readonly string[]): boolean =>
    cells.every((cell) => parseNumber(cell.trim()) !== undefined);
  const cellsIn = (line: string): string[] => line.trimEnd().split("\t");
  const widths = lines.map(cellsIn).flatMap((cells) => (cells.length > 1 && areNumbers(cells) ? cells.length : []));
  const width = widths.length > 0 ? mode(widths) : 0;
  const mended = lines.map((line, i) => {
    if (cellsIn(line).length >= width) return line;
    const words: string[] = line.match(/\S+(?: [([][^)\]]*[)\]])?/g) ?? [];
    const isHeader = !/[\t:=]|(?:^| )[-+]?\d/.test(line) && areNumbers((lines[i + 1] ?? "").trim().split(/\s+/));
    return words.length === width && (isHeader || areNumbers(words)) ? words.join("\t") : line;
  });
  return mended.join("\n");
}

function countMatches(text: string, pattern: RegExp): number {
  let count = 0;
  while (pattern.test(text)) count++;
  return count;
}

/** The delimiter that frees the most numbers. Papa's own guess is misled by title lines and decimal commas. */
function findDelimiter(lines: readonly string[]): string {
  // Runs of lines from all over the file: every n-th line alone could fall on the header of each block.
  const step = Math.ceil(lines.length / SAMPLE_LINES);
  const sample = lines.filter((_, i) => Math.floor(i / SAMPLE_RUN) % step === 0).map((line) => line.slice(0, 2000));
  const score = (delimiter: string) => {
    let total = 0;
    for (const line of sample) {
      const cells = delimiter === ALIGNED ? line.trim().split(/\s+/) : splitLine(line, delimiter);
      const numbers = cells.filter((cell) => parseNumber(cell.trim()) !== undefined).length;
      if (numbers > 1) total += numbers;
    }
    // Commas and spaces also stand inside numbers, so they have to win clearly.
    return total * (delimiter === ALIGNED ? 0.6 : delimiter === "," ? 0.9 : 1);
  };
  const scores = [";", "\t", ",", "|", ALIGNED].map((delimiter) => ({delimiter, score: score(delimiter)}));
  const best = scores.reduce((a, b) => (b.score > a.score ? b : a));
  // With no numbers to go by, the first line decides.
  return best.score > 0 ? best.delimiter : (/[;\t,]/.exec(lines[0])?.[0] ?? ";");
}

function splitLine(line: string, delimiter: string): string[] {
  if (!line.includes('"')) return line.split(delimiter);
  const {data, errors} = Papa.parse<string[]>(line, {delimiter, newline: "\n"});
  return errors.length > 0 ? line.split(delimiter) : data[0];
}

function splitDelimited(text: string, delimiter: string): {index: number; cells: Cell[]}[] {
  const rows: {index: number; cells: Cell[]}[] = [];
  let index = 0;
  let strayQuote = false;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    fastMode: false,
    step({data, errors}, parser) {
      const breaks = data.reduce((sum, cell) => sum + (cell.includes("\n") ? cell.split("\n").length - 1 : 0), 0);
      // Two stray quotes would swallow the lines of numbers between them as one cell.
      strayQuote ||= errors.length > 0 || (breaks > 1 && data.some((cell) => /\n[-\d.]+[,;\t|][-\d]/.test(cell)));
      if (strayQuote) return parser.abort();
      if (data.length > 1 || data[0]) rows.push({index, cells: data.map(withoutQuotes)});
      index += 1 + breaks;
    }
  });
  if (!strayQuote) return rows;
  return text.split("\n").flatMap((line, index) => (line ? [{index, cells: splitLine(line, delimiter)}] : []));
}

/** Quotes that the parser leaves on: those after a space, and Excel's ="…". */
function withoutQuotes(cell: string): string {
  return cell.endsWith('"') ? cell.replace(/^(?:\s+|=)"(.*)"$/, "$1") : cell;
}
