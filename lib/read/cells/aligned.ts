import type {Cell} from "./grid.js";
import {parseNumber} from "./numbers.js";

interface Word {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

interface Line {
  readonly index: number;
  readonly text: string;
  readonly words: readonly Word[];
  readonly isData: boolean;
}

const WORD = /"[^"]*"(?!\S)|\S+/g;
const PHRASE = /\S+(?: \S+)*/g;
const WORD_WITH_UNIT = /"[^"]*"(?!\S)|\S+(?: [([][^)\]]*[)\]])?/g;

function wordsOf(text: string, pattern: RegExp): Word[] {
  return Array.from(text.matchAll(pattern), ({0: word, index}) => ({
    text: word.replace(/^"(.*)"$/, "$1"),
    start: index,
    end: index + word.length
  }));
}

/** Splits text whose columns are parted by spaces. A line with a gap is placed by where its words stand. */
export function splitAligned(text: string): {index: number; cells: Cell[]}[] {
  const lines: Line[] = [];
  text.split("\n").forEach((raw, index) => {
    const line = raw.replace(/^\s*[#%](?=\s|\p{L})/u, (mark) => " ".repeat(mark.length));
    const words = wordsOf(line, WORD);
    if (words.length === 0 || /^[\s\-=_*]+$/.test(line)) return;
    const numbers = words.filter((word) => parseNumber(word.text) !== undefined).length;
    lines.push({index, text: line, words, isData: numbers >= 2 && numbers * 2 >= words.length});
  });

  // Each run of data lines lends its columns to itself and to the text above it.
  const rows: {index: number; cells: Cell[]}[] = [];
  for (let start = 0; start < lines.length; ) {
    let end = start;
    while (end < lines.length && !lines[end].isData) end++;
    while (end < lines.length && lines[end].isData) end++;
    const block = lines.slice(start, end);
    const columns = fullLine(block.filter((line) => line.isData));
    for (const line of block) rows.push({index: line.index, cells: cellsOf(line, columns)});
    start = end;
  }
  return rows;
}

/** The words of a line that fills every column: the longest, unless it is a lone line of a table with no gaps. */
function fullLine(data: readonly Line[]): readonly Word[] {
  const longest = data.reduce<readonly Word[]>((best, {words}) => (words.length > best.length ? words : best), []);
  const shorter = data.find(({words}) => words.length === longest.length - 1);
  if (!shorter || place(shorter.words, longest, true)) return longest;
  const count = (length: number) => data.filter(({words}) => words.length === length).length;
  return count(shorter.words.length) > count(longest.length) ? shorter.words : longest;
}

function cellsOf({text, words, isData}: Line, columns: readonly Word[]): Cell[] {
  if (isData) {
    if (words.length === columns.length) return words.map((word) => word.text);
    // Where it cannot be told which value is missing, no cell of the line may pass for a number.
    return place(words, columns, true) ?? columns.map(() => `${text.trim()} …`);
  }
  const phrases = wordsOf(text, PHRASE);
  const fitting = [phrases, wordsOf(text, WORD_WITH_UNIT), words].find((split) => split.length === columns.length);
  if (fitting && !(phrases.length === 1 && /[:=]|\d\s*°/.test(text))) return fitting.map((word) => word.text);
  return (phrases.length > 1 && place(phrases, columns, false)) || phrases.map((word) => word.text);
}

/** Puts each word in the column that it overlaps most. Numbers must also share an edge with theirs. */
function place(words: readonly Word[], columns: readonly Word[], strict: boolean): Cell[] | undefined {
  const isPadded = columns.some((column, i) => i > 0 && column.start - columns[i - 1].end > 1);
  if (!isPadded || words.length > columns.length) return undefined;
  const cells: Cell[] = columns.map(() => undefined);
  let best = 0;
  for (const word of words) {
    const overlap = ({start, end}: Word) => Math.min(word.end, end) - Math.max(word.start, start);
    while (best + 1 < columns.length && overlap(columns[best + 1]) > overlap(columns[best])) best++;
    const {start, end} = columns[best];
    if (cells[best] !== undefined) return undefined;
    if (strict && word.start !== start && word.end !== end && overlap(columns[best]) < 2) return undefined;
    cells[best] = word.text;
  }
  return cells;
}
