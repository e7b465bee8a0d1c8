// What a lab writes beside its measurements: VMA and VFA, and each specimen's air voids and ID.
import {mean} from "d3";
import {info, type Message, warning} from "../../messages/message.js";
import type {Volumetrics} from "../../rheology/series.js";
import {type Cell, enclosing, type Grid, isFilled, isNumber, isText, type Row} from "../cells/grid.js";
import {parseNumber} from "../cells/numbers.js";
import {fold} from "../roles/units.js";
import {type Draft, placed} from "./part.js";

const KEYS = ["vma", "vfa", "airVoids", "id"] as const;
type Key = (typeof KEYS)[number];

const NAMES: Record<Key, string> = {
  vma: "vma|voids in (?:the )?mineral aggregates?",
  vfa: "vfa|vfb|voids filled(?: with (?:asphalt|bitumen|binder))?",
  airVoids: "air voids?(?: content)?|va|void content|teneur en vides|hohlraumgehalt",
  id: "(?:(?:specimen|sample|core) )?id"
};
/** Wider than any mixture's, in percent. */
const POSSIBLE: Record<keyof Volumetrics, readonly [number, number]> = {vma: [5, 40], vfa: [20, 100]};
const PERCENT = "(?:[ ,]*[([]?%[)\\]]?)?";

/** A cell that names one of these, with the values in it or on its right. */
interface Label {
  readonly key: Key;
  readonly grid: Grid;
  /** Its row's place among the grid's rows. */
  readonly at: number;
  readonly column: number;
  readonly beside: readonly number[];
}

export function factLabels(grids: readonly Grid[], speaksHere: (grid: Grid) => boolean): Label[] {
  return grids.flatMap((grid) => {
    const labels: Label[] = [];
    grid.rows.forEach(({cells}, at) => {
      cells.forEach((cell, column) => {
        if (!isText(cell) || cell.length > 200 || !/vma|vf[ab]|voids?|vides|hohl|^va\b|id$/i.test(cell)) return;
        for (const key of KEYS) {
          const beside = valuesBeside(key, cell, cells.slice(column + 1));
          if (beside) labels.push({key, grid, at, column, beside});
        }
      });
    });
    return labels.length > 0 && speaksHere(grid) ? labels : [];
  });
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

/** Gives the materials of one file what its cells state for them. */
export function withSideFacts(drafts: readonly Draft[], labels: readonly Label[]): Draft[] {
  return drafts.map((draft) => {
    const labelsOf = (wanted: Key): Label[] =>
      labels.filter(({key, grid}) => key === wanted && isFor(grid, draft, drafts));
    const volumetrics: {vma?: number; vfa?: number} = {};
    const notes: Message[] = [];
    for (const key of ["vma", "vfa"] as const) {
      const usable = labelsOf(key);
      if (usable.length === 0) continue;
      const found = valueFor(draft, drafts, usable);
      const value = found && inPercent(found);
      const [low, high] = POSSIBLE[key];
      if (value === undefined) notes.push(info("volumetrics-unclear", {key}));
      else if (value >= low && value <= high) volumetrics[key] = value;
      else notes.push(warning("volumetrics-impossible/in-file", {key, value, low, high}));
    }
    const own = notes.map((note) => placed(note, draft.parts[0].source));
    // A column of the table itself is among the factors already.
    const isApart = ({grid, at}: Label): boolean =>
      !draft.parts.some(({area}) => grid.name === sheetOf(draft) && grid.rows[at].index === area.top);
    const id = labelsOf("id")
      .filter(isApart)
      .map((label) => besideName(label, draft))
      .find(isFilled);
    const voids = valueFor(draft, drafts, labelsOf("airVoids").filter(isApart));
    const factors = {
      ...(id !== undefined && {ID: `${id}`}),
      ...(voids !== undefined && {"Air voids (%)": inPercent(voids)})
    };
    return {
      ...draft,
      factors,
      ...(Object.keys(volumetrics).length > 0 && {volumetrics}),
      notes: [...draft.notes, ...own]
    };
  });
}

/** A cell that is formatted as a percentage holds a fraction. */
const inPercent = (value: number): number => (value <= 0.999 ? Number((value * 100).toPrecision(12)) : value);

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
function underHeading(label: Label, draft: Draft): number | undefined {
  const {grid, at, column, beside} = label;
  if (beside.length > 0) return undefined;
  const area = enclosing(draft.parts.map((part) => part.area));
  const isInHeader =
    grid.name === sheetOf(draft) && grid.rows[at].index >= area.top && column >= area.left && column <= area.right;
  if (!isInHeader) return numberIn(besideName(label, draft));
  const measured = new Set(
    draft.parts.flatMap(({readings}) => readings.map(({cell}) => Number(cell?.replace(/\D/g, "")) - 1))
  );
  const below = grid.rows.slice(at + 1);
  const valuesIn = (test: (row: Row) => boolean): number[] =>
    below.filter(test).flatMap(({cells}) => numberIn(cells[column]) ?? []);
  const candidates = [valuesIn(({index}) => measured.has(index)), valuesIn(({index}) => index <= area.bottom)];
  const values = candidates.find((each, i) => each.length > 0 && (i === 0 || each.length === 1));
  return values && Number(mean(values)!.toPrecision(12));
}

/** “Sample 1” in a list is “Specimen 1” over the measurements. */
const nameKey = (name: Cell): string => fold(`${name}`).replace(/^(?:sample|replicate|core) ?(?=\d+$)/, "specimen ");

/** The cell under a heading in the row that bears the material's name. Beyond an empty heading lies another list. */
function besideName({grid: {rows}, at, column}: Label, {name, specimen}: Draft): Cell {
  const left = rows[at].cells.slice(0, column).findLastIndex((cell) => !isFilled(cell));
  const list = rows.slice(at + 1).filter(({cells}) => isFilled(cells[column]));
  const rowOf = (own: string | undefined): Row | undefined =>
    list.find(
      ({cells}) => own && cells.slice(Math.max(0, left), column).some((cell) => nameKey(cell) === nameKey(own))
    );
  return (rowOf(name) ?? rowOf(specimen?.label) ?? rowOf(specimen?.of))?.cells[column];
}

function loneBelow({grid: {rows}, at, column}: Label): number[] {
  const [value, next] = [1, 2].map((down) => rows[at + down]?.cells[column]);
  const isLone = !isNumber(next) || rows[at + 2].index > rows[at].index + 2;
  return isLone ? [numberIn(value)].filter((each) => each !== undefined) : [];
}
