import {groups} from "d3";
import {type Note, noteText} from "../messages/note.js";
import {formatFew} from "../text/format.js";

/** A note, and the material that it is about, if any. */
export interface MaterialNote extends Note {
  readonly material?: string;
}

export interface DigestLine {
  readonly level: Note["level"];
  readonly text: string;
}

/** A digest has every kind of warning, and other notes until it has this many lines. */
const MOST_LINES = 8;
/** How many further materials or cells a line names. */
const MOST_PLACES = 5;
/** Notes on data that was not used, or was given to another material, matter more than the other remarks. */
const ABOUT_DATA = /skipped|hidden|joined|parted|other-|one-frequency|not-measured|no-table|from-name|assumed/;

function rankOf({level, code}: Note): number {
  if (level === "warning") return code === "impossible-unit" ? 0 : 1;
  return ABOUT_DATA.test(code) ? 2 : 3;
}

/** The material's name, unless the note's place already gives it. */
function ownerOf({material, sheet, file}: MaterialNote): string | undefined {
  return material === (sheet ?? file?.replace(/\.[^.]+$/, "")) ? undefined : material;
}

export function lineOf(note: MaterialNote): DigestLine {
  const owner = ownerOf(note);
  return {level: note.level, text: `${owner === undefined ? "" : `${owner}: `}${noteText(note)}`};
}

/** The same for notes that differ only in their numbers, cells, plurals and quoted texts. */
function kindOf({level, code, message}: Note): string {
  const wording = message.replace(/“[^”]*”|\b(?:[A-Z]{1,3}\d*|and|more)\b|s\b|[^\p{L}]/gu, "");
  return `${level} ${code} ${wording}`;
}

/** Where a note stands, in as few words as tell it from the first of its kind. */
function placeOf(note: MaterialNote, first: MaterialNote): string {
  const {material, file, sheet, cell} = note;
  if (material !== undefined && material !== first.material) return `“${material}”`;
  if (file !== first.file) return file ?? "";
  return sheet === first.sheet ? (cell ?? "") : `sheet “${sheet}”`;
}

/** Says each thing once, most important first. `isAbridged` is set where that leaves something out. */
export function digest(notes: readonly MaterialNote[]): {lines: DigestLine[]; isAbridged: boolean} {
  const kinds = groups(notes, kindOf)
    .map(([, alike]) => alike)
    .sort((a, b) => rankOf(a[0]) - rankOf(b[0]));
  const shown = kinds.filter(([{level}], i) => level === "warning" || i < MOST_LINES);
  let told = 0;
  const lines = shown.map((alike) => {
    const [first, ...others] = alike;
    const places = [...new Set(others.map((note) => placeOf(note, first)))].filter(Boolean);
    const same = others.filter(({message}) => message === first.message).length;
    told += 1 + (places.length <= MOST_PLACES + 1 ? same : 0);
    const {level, text} = lineOf(first);
    const also = places.length === 0 ? "" : ` Likewise ${formatFew(places, MOST_PLACES)}.`;
    return {level, text: text + also};
  });
  return {lines, isAbridged: told < notes.length};
}
