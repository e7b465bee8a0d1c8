import type {Cell, DoubtfulNumber, Grid} from "./grid.js";

type Mark = "." | ",";

const PLAIN = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
/** A decimal point, with commas, spaces or apostrophes between thousands. */
const WITH_POINT = /^[+-]?[1-9]\d{0,2}(?:(?:,\d{3})+|(?: \d{3})+|(?:'\d{3})+)(?:\.\d*)?$/;
/** A decimal comma, with points, spaces or apostrophes between thousands. */
const WITH_COMMA = /^[+-]?(?:\d*,\d+(?:e[+-]?\d+)?|[1-9]\d{0,2}(?:(?:\.\d{3})+|(?: \d{3})+|(?:'\d{3})+)(?:,\d+)?)$/i;
/** 1,234 and 1.234, whose mark may part decimals or thousands. */
const EITHER = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const STARTS_LIKE_A_NUMBER = /^['+\-−–‐‑.,\d０-９－]/;
/** No program writes a number with more characters. */
const LONGEST = 40;

/** Brings typographic signs and spaces, Fortran's D and “× 10^3” to the form that programs write. */
function plainForm(text: string): string {
  return (
    text
      .replace(/\s*[x×·*]\s*10(?:\^|(?=[⁻⁰¹²³⁴-⁹]))/, "e")
      // Any other raised digit is a power or a footnote, and must not become one more digit.
      .replace(/(?<=\d)(?=[⁰¹²³⁴-⁹])/, "^")
      .normalize("NFKC")
      .replace(/[−–‐‑]/g, "-")
      .replace(/’/g, "'")
      .replace(/^'/, "")
      .replace(/^- /, "-")
      .replace(/(?<=\d)d(?=[+-]\d)/i, "e")
  );
}

function valueWith(mark: Mark, text: string): number | undefined {
  let value = Number.NaN;
  if (mark === ".") {
    if (PLAIN.test(text)) value = Number(text);
    else if (WITH_POINT.test(text)) value = Number(text.replace(/[, ']/g, ""));
  } else if (WITH_COMMA.test(text)) value = Number(text.replace(/[. ']/g, "").replace(",", "."));
  return Number.isFinite(value) ? value : undefined;
}

/** The number that a text spells, if any. In 1,234 and 1.234 the mark is taken for a decimal one. */
export function parseNumber(text: string): number | undefined {
  if (text.length > LONGEST || !STARTS_LIKE_A_NUMBER.test(text)) return undefined;
  if (PLAIN.test(text)) return valueWith(".", text);
  const plain = plainForm(text);
  if (EITHER.test(plain)) return Number(plain.replace(",", "."));
  return valueWith(".", plain) ?? valueWith(",", plain);
}

/**
 * Accountants' formats write −10 as (10) or 10-. Such a cell counts only in a row with a plain number, since a row of
 * (1), (2) and (3) numbers the columns.
 */
function withLeadingMinus(text: string, row: readonly Cell[]): string {
  const last = text.at(-1);
  if (last !== ")" && last !== "-" && last !== "−") return text;
  const [, inside, before] = /^\( ?([\d.,]+) ?\)$|^([\d.,]+) ?[-−]$/.exec(text) ?? [];
  const digits = inside ?? before;
  if (digits === undefined || parseNumber(digits) === undefined) return text;
  const isPlain = (cell: Cell): boolean => (typeof cell === "string" ? parseNumber(cell.trim()) : cell) !== undefined;
  return row.some(isPlain) ? `-${digits}` : text;
}

/** The decimal mark that a number's spelling proves, as 0,5 and 1,234.5 do. */
function provenMark(text: string): Mark | undefined {
  const [point, comma] = [text.indexOf("."), text.indexOf(",")];
  if (point < 0 && comma < 0) return undefined;
  if (point >= 0 && comma >= 0) return point > comma ? "." : ",";
  if (point >= 0) return point === text.lastIndexOf(".") ? "." : ",";
  return comma === text.lastIndexOf(",") ? "," : ".";
}

class Votes {
  "." = 0;
  "," = 0;
  /** The mark that nine in ten of the numbers prove. */
  get mark(): Mark | undefined {
    if (this["."] > 9 * this[","]) return ".";
    return this[","] > 9 * this["."] ? "," : undefined;
  }
}

/**
 * Trims text and turns numbers written as text into numbers, in place, then drops the empty rows.
 * Whether 1,234 is about one or about a thousand is settled by its column, else by the whole sheet.
 */
export function typeCells(rows: {index: number; cells: Cell[]}[]): Pick<Grid, "rows" | "doubtful"> {
  const sheet = new Votes();
  const columns: Votes[] = [];
  // Where 723 stands among 1,318 and 19,864, the commas part thousands: fixed decimals would be on every number.
  const withHundreds = new Set<number>();
  const open: {cells: Cell[]; row: number; column: number; text: string}[] = [];
  for (const {index, cells} of rows) {
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column];
      if (typeof cell === "number" ? cell >= 100 && cell < 1000 : cell?.length === 3 && /^[1-9]\d\d$/.test(cell))
        withHundreds.add(column);
      if (typeof cell !== "string") continue;
      const text = withLeadingMinus(cell.replace(/[\u200b\ufeff]/g, "").trim(), cells);
      const value = parseNumber(text);
      cells[column] = value ?? (text || undefined);
      if (value === undefined) continue;
      const plain = PLAIN.test(text) ? text : plainForm(text);
      if (EITHER.test(plain)) open.push({cells, row: index, column, text: plain});
      else {
        const mark = provenMark(plain);
        if (!mark) continue;
        columns[column] ??= new Votes();
        columns[column][mark]++;
        sheet[mark]++;
      }
    }
  }
  const doubtful: DoubtfulNumber[] = [];
  for (const {cells, row, column, text} of open) {
    const own: Mark = text.includes(",") ? "," : ".";
    const columnMark = columns[column]?.mark;
    const mark = columnMark ?? sheet.mark ?? (own === "," && withHundreds.has(column) ? "." : own);
    const value = valueWith(mark, text)!;
    cells[column] = value;
    const proven = mark === "." ? own === "." || (columnMark ?? sheet.mark) : columnMark || sheet.mark === own;
    if (!proven) doubtful.push({row, column, text, value});
  }
  return {rows: rows.filter(({cells}) => cells.some((cell) => cell !== undefined)), doubtful};
}
