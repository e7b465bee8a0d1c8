import {specimenOf} from "../../rheology/groups/specimen-names.js";
import type {Draft} from "./part.js";

type Specimen = NonNullable<Draft["specimen"]>;

/** “Mix 2” and “Lane 3” number materials, whatever column they stand in. */
const MATERIAL_WORD =
  /(?<!\p{L})(?:mix(?:ture)?|material|binder|bitumen|lane|section|pg|blend|type|batch|enrobé|liant|mezcla|mischgut)[\s_-]*$/iu;
/** A number or a letter that ends a name, as in “N1-3”, “S2” and “Base B”. */
const ENDING = /^(.*?)[\s_.-]*(#\s*\d+|(?<![\d.,])\d{1,3}[a-z]?|(?<!\p{L})\p{L})$/iu;

/** Marks the materials of one sheet that its layout shows to be specimens. `home` is what the sheet is called. */
export function withSpecimensInSheet(drafts: readonly Draft[], home: string): Draft[] {
  if (drafts.length < 2) return [...drafts];
  const areCounted = drafts.every(({name}, i) => new RegExp(`(?:^| |^#|^S|^R)${i + 1}$`).test(name) && isBare(name));
  function isBare(name: string): boolean {
    return /^[#SR]?\d+$/.test(name) || drafts.every(({parts}) => !/\p{L}/u.test(parts[0].captions[0] ?? "?"));
  }
  // An instrument's unnamed blocks may be anything that was run that day.
  const areUnnamed = drafts.every(({isNamedByCells, parts}) => isNamedByCells && !parts[0].instrument);
  return drafts.map((draft, i) => {
    const found =
      specimenOf({name: draft.name}) ??
      fromColumn(draft) ??
      (areCounted || areUnnamed ? {of: "", label: `Specimen ${i + 1}`} : undefined);
    return found ? {...draft, specimen: {of: found.of || home, label: found.label}} : draft;
  });
}

/** The specimen that a column headed “Specimen” or “Replicate” names. Other columns of names tell its material. */
function fromColumn({name, parts: [{specimenName}]}: Draft): Specimen | undefined {
  if (specimenName === undefined || !name.includes(specimenName)) return undefined;
  const [, stem] = ENDING.exec(specimenName) ?? [];
  if (stem === undefined || MATERIAL_WORD.test(stem)) return undefined;
  // One letter, as in “S2”, belongs to the label.
  const material = stem.length > 1 && !specimenOf({name: `${stem} 1`}) ? stem : "";
  const at = name.lastIndexOf(specimenName);
  const of = `${name.slice(0, at)}${material}${name.slice(at + specimenName.length)}`.replace(/\s+/g, " ").trim();
  return {of, label: specimenName};
}

/** Marks the specimens among the exports of an instrument that numbers them, and among joined files: Mix_#1, Base_S2. */
export function withNumberedSpecimens(drafts: readonly Draft[]): Draft[] {
  const found = drafts.map(({name, specimen, parts}): Specimen | undefined => {
    const isNumbering = parts[0].instrument?.numbersSpecimens;
    const isJoined = parts.some(({source}) => source.file !== parts[0].source.file);
    if (specimen || !(isNumbering || isJoined)) return undefined;
    const [, before, mark, after] = /^(.*?)[\s_-]*(#\s*\d+)(.*)$/.exec(name) ?? [];
    if (mark) return {of: `${before}${after}`.replace(/^[\s_-]+/, ""), label: mark};
    // Larger numbers are more often a content or an age, as in RAP-20.
    const [, stem, label] = /^(.+?)[\s_-]+([SR]?0?[1-9])$/i.exec(name) ?? [];
    return stem && !MATERIAL_WORD.test(stem) && (isNumbering || /^\D/.test(label)) ? {of: stem, label} : undefined;
  });
  return drafts.map((draft, i) => {
    const specimen = found[i];
    const hasFellow = specimen && found.some((other) => other?.of === specimen.of && other.label !== specimen.label);
    return hasFellow ? {...draft, specimen} : draft;
  });
}
