import {mean} from "d3";
import {info, type Message, warning} from "../../messages/message.js";
import type {Volumetrics} from "../../rheology/series.js";
import {parseNumber} from "../formats/numbers.js";
import {type Cell, enclosing, type Grid, isFilled, isNumber, isText, type Row} from "../grid.js";
import {fold} from "../words/units.js";
import {type Draft, placed} from "./part.js";

type Key = keyof Volumetrics;

const NAMES: Record<Key, string> = {
  vma: "vma|voids in (?:the )?mineral aggregates?",
  vfa: "vfa|vfb|voids filled(?: with (?:asphalt|bitumen|binder))?"
};
/** Wider than any mixture's, in percent. */
const POSSIBLE: Record<Key, readonly [number, number]> = {vma: [5, 40], vfa: [20, 100]};
const PERCENT = "(?:[ ,]*[([]?%[)\\]]?)?";

/** A cell that names VMA or VFA, with the values in it or on its right. */
interface Label {
  readonly grid: Grid;
  /** Its row's place among the grid's rows. */
  readonly at: number;
  readonly column: number;
  readonly beside: readonly number[];
}

export type VolumetricLabels = Record<Key, Label[]>;

export function volumetricLabels(grids: readonly Grid[]): VolumetricLabels {
  const labels: VolumetricLabels = {vma: [], vfa: []};
  for (const grid of grids)
    grid.rows.forEach(({cells}, at) => {
      cells.forEach((cell, column) => {
        if (!isText(cell) || cell.length > 200 || !/vma|vf[ab]|voids/i.test(cell)) return;
        for (const key of ["vma", "vfa"] as const) {
          const beside = valuesBeside(key, cell, cells.slice(column + 1));
          if (beside) labels[key].push({grid, at, column, beside});
        }
      });
    });
  return labels;
}

/** Nothing where the text is no label. A limit such as “min VMA” is none. */
function valuesBeside(key: Key, text: string, right: readonly Cell[]): number[] | undefined {
  const name = `(?:(?:average|avg\\.?|mean|%) ?)?(?:${NAMES[key]})(?:[ ,(]+(?:${NAMES[key]})\\)?)?${PERCENT}`;
  const inline = new RegExp(`(?:^|[,;(%\\d] ?)${name} ?[:= ] ?(\\d+(?:[.,]\\d+)?)(?! ?[-–\\d])`).exec(fold(text));
  if (inline) return [parseNumber(inline[1])!];
  if (!new RegExp(`^${name} ?[:=]?$`).test(fold(text))) return undefined;
  const values = right.filter((cell) => isFilled(cell) && !/^[([]?[%=:][)\]]?$/.test(`${cell}`)).map(numberIn);
  const end = values.indexOf(undefined);
  return values.slice(0, end < 0 ? undefined : end) as number[];
}

function numberIn(cell: Cell): number | undefined {
  return isText(cell) ? parseNumber(cell.replace(/ ?%$/, "")) : cell;
}

/** Gives the materials of one file the VMA and VFA that its cells state for them. */
export function withVolumetrics(drafts: readonly Draft[], labels: VolumetricLabels): Draft[] {
  return drafts.map((draft) => {
    const volumetrics: {vma?: number; vfa?: number} = {};
    const notes: Message[] = [];
    for (const key of ["vma", "vfa"] as const) {
      const usable = labels[key].filter(({grid}) => isFor(grid, draft, drafts));
      if (usable.length === 0) continue;
      const found = valueFor(draft, drafts, usable);
      // A cell that is formatted as a percentage holds a fraction.
      const value = found !== undefined && found <= 1 ? Number((found * 100).toPrecision(12)) : found;
      const [low, high] = POSSIBLE[key];
      if (value === undefined) notes.push(info("volumetrics-unclear", {key}));
      else if (value >= low && value <= high) volumetrics[key] = value;
      else notes.push(warning("volumetrics-impossible/in-file", {key, value, low, high}));
    }
    const own = notes.map((note) => placed(note, draft.parts[0].source));
    return {...draft, ...(Object.keys(volumetrics).length > 0 && {volumetrics}), notes: [...draft.notes, ...own]};
  });
}

const sheetOf = ({parts}: Draft): string | undefined => parts[0].source.sheet;

/** A sheet with measurements speaks for those alone. One without speaks for the whole file. */
function isFor({name}: Grid, draft: Draft, drafts: readonly Draft[]): boolean {
  return name === sheetOf(draft) || !drafts.some((other) => sheetOf(other) === name);
}

function valueFor(draft: Draft, drafts: readonly Draft[], labels: readonly Label[]): number | undefined {
  const own = labels.filter(({grid}) => grid.name === sheetOf(draft));
  const fellows = own.length > 0 ? drafts.filter((other) => sheetOf(other) === sheetOf(draft)) : drafts;
  const chosen = own.length > 0 ? own : labels;
  const inColumn = chosen.map((label) => underHeading(label, draft)).find((value) => value !== undefined);
  if (inColumn !== undefined) return inColumn;
  const valued = chosen.map((label) => ({...label, beside: label.beside.length > 0 ? label.beside : loneBelow(label)}));
  const values = valued.flatMap(({beside}) => beside);
  // One value on a sheet of its own cannot be meant for several different materials.
  const isShared = own.length > 0 || new Set(drafts.map(({specimen, name}) => specimen?.of ?? name)).size === 1;
  if (new Set(values).size === 1) return isShared ? values[0] : undefined;
  if (own.length === 0) return undefined;
  // As many values as materials stand in the same order, whether across or down.
  if (values.length === fellows.length) return values[fellows.indexOf(draft)];
  return undefined;
}

/** The mean of the values under a heading, in the material's own rows or in the row that bears its name. */
function underHeading({grid, at, column, beside}: Label, draft: Draft): number | undefined {
  if (beside.length > 0) return undefined;
  const area = enclosing(draft.parts.map((part) => part.area));
  const isInHeader =
    grid.name === sheetOf(draft) && grid.rows[at].index >= area.top && column >= area.left && column <= area.right;
  const measured = new Set(
    draft.parts.flatMap(({readings}) => readings.map(({cell}) => Number(cell?.replace(/\D/g, "")) - 1))
  );
  const names = [draft.name, draft.specimen?.label, draft.specimen?.of].flatMap((name) => (name ? fold(name) : []));
  const below = grid.rows.slice(at + 1);
  const valuesIn = (test: (row: Row) => boolean): number[] =>
    below.filter(test).flatMap(({cells}) => numberIn(cells[column]) ?? []);
  const candidates = isInHeader
    ? [valuesIn(({index}) => measured.has(index)), valuesIn(({index}) => index <= area.bottom)]
    : names.map((name) =>
        valuesIn(({cells}) => cells.slice(0, column).some((cell) => fold(`${cell}`) === name)).slice(0, 1)
      );
  const values = candidates.find((each, i) => each.length > 0 && (!isInHeader || i === 0 || each.length === 1));
  return values && Number(mean(values)!.toPrecision(12));
}

function loneBelow({grid: {rows}, at, column}: Label): number[] {
  const [value, next] = [1, 2].map((down) => rows[at + down]?.cells[column]);
  const isLone = !isNumber(next) || rows[at + 2].index > rows[at].index + 2;
  return isLone ? [numberIn(value)].filter((each) => each !== undefined) : [];
}
