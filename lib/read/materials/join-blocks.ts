import {extent} from "d3";
import {DRIFT} from "../points/group-temperatures.js";
import {frequencyKey} from "../points/reading.js";
import {withoutConditions} from "../roles/stated.js";
import {fold} from "../roles/units.js";
import {SPECIMEN_WORD, TREATMENT} from "../roles/vocabulary.js";
import type {Part} from "./part.js";

/** A part with what is needed to compare it with others. */
interface ComparedPart {
  readonly part: Part;
  readonly points: Set<string>;
  /** One temperature or one frequency: it cannot be a whole test. */
  readonly slice?: "isotherm" | "isochrone";
  readonly captions: readonly string[];
}

interface JoinedBlocks {
  readonly blocks: ComparedPart[];
  readonly points: Set<string>;
}

/** A number that counts steps or tells the time, rather than naming a specimen. */
const COUNTER = new RegExp(
  `(?<!(?:${SPECIMEN_WORD}|lane|pg|core|id)\\W{0,3}|[\\p{L}\\d]|\\d[.:/-])\\d+(?:[.:/-]\\d+)*`,
  "gu"
);

const PAGE = /(?:page|seite|pagina) \d+/;

/** Sorts the tables of one sheet into materials: blocks of one test are joined, and specimens stay apart. */
export function joinBlocks(parts: readonly Part[]): Part[][] {
  if (parts.length < 2) return parts.map((part) => [part]);
  const materials: JoinedBlocks[] = [];
  for (const block of parts.map(compared)) {
    const candidates = materials.filter((material) => suits(material, block));
    const material =
      (block.part.continues ? continued(materials, block) : undefined) ??
      candidates.findLast(({blocks}) => agree(blocks[0].captions, block.captions)) ??
      candidates.findLast(
        (each) => block.slice && !overlaps(each, block) && agree(uncounted(each.blocks[0]), uncounted(block))
      );
    if (!material) materials.push({blocks: [block], points: new Set(block.points)});
    else {
      material.blocks.push(block);
      for (const point of block.points) material.points.add(point);
    }
  }
  return materials.map(({blocks}) => blocks.map(({part}) => part));
}

function compared(part: Part): ComparedPart {
  const {readings} = part;
  const [coldest = 0, warmest = 0] = extent(readings, ({temperature}) => temperature);
  const isSweep = new Set(readings.map(({frequency}) => frequencyKey(frequency))).size > 1;
  return {
    part,
    points: new Set(
      readings.map(({temperature, frequency}) => `${Math.round(temperature)} ${frequencyKey(frequency)}`)
    ),
    slice: isSweep ? (warmest - coldest <= DRIFT ? "isotherm" : undefined) : "isochrone",
    // An instrument says which sample a table belongs to, so its other lines need not be compared.
    captions: (part.instrument &&
    !part.specimenName &&
    !part.columns.some(({quantity}) => quantity === "specimen") &&
    (part.sample || !part.instrument.numbersSpecimens)
      ? [part.sample ?? ""]
      : part.captions
    ).map((caption) => fold(withoutConditions(caption)).replace(PAGE, ""))
  };
}

/** The material of the rows just above a remark, unless the rows below measure the same points again. */
function continued(materials: readonly JoinedBlocks[], block: ComparedPart): JoinedBlocks | undefined {
  const material = materials.findLast(({blocks}) => blocks.at(-1)!.part.area.left === block.part.area.left);
  return material && isAlike(material.blocks[0].part, block.part) && !overlaps(material, block) ? material : undefined;
}

/** Fitted values are never joined to measured ones, nor one kind of test to another, nor what a table's treatments part. */
function isAlike(a: Part, b: Part): boolean {
  const differs = Object.entries(a.factors ?? {}).some(
    ([name, value]) => TREATMENT.test(fold(name)) && value !== b.factors?.[name] && a.area.top === b.area.top
  );
  return !differs && a.role === b.role && a.test === b.test && a.isMasterCurve === b.isMasterCurve;
}

function suits(material: JoinedBlocks, block: ComparedPart): boolean {
  const [first, last] = [material.blocks[0], material.blocks.at(-1)!];
  if (!isAlike(first.part, block.part)) return false;
  const [kind, other] = [first.part.kind, block.part.kind];
  if (kind !== other && kind !== "M" && other !== "M") return false;
  if ((first.slice === "isochrone") !== (block.slice === "isochrone") && block.points.size > 1) return false;
  const isBelow = block.part.area.top > last.part.area.bottom;
  if (!overlaps(material, block)) return isBelow || block.slice !== undefined;
  // A test may return to a temperature, but one that returns to its first under a new title is the next specimen.
  const hasNewTitle = block.captions.filter(Boolean).length > last.captions.filter(Boolean).length;
  return isBelow && block.slice === "isotherm" && !hasNewTitle && !block.part.continues;
}

function overlaps(material: JoinedBlocks, {points}: ComparedPart): boolean {
  return [...points].filter((point) => material.points.has(point)).length * 2 > points.size;
}

/** Whether the captions that both have are the same. A title stands over the first block only. */
function agree(first: readonly string[], other: readonly string[]): boolean {
  return other.every((caption, level) => level >= first.length || caption === first[level]);
}

function uncounted({captions}: ComparedPart): string[] {
  return captions.map((caption) => caption.replace(COUNTER, "#"));
}
