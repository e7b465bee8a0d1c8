import type {Message} from "../../messages/message.js";
import {areaText, enclosing, type Grid, isNumber, isText} from "../cells/grid.js";
import {namesInSheet, stemOf} from "./names.js";
import type {Draft, Part} from "./part.js";
import {withSpecimensInSheet} from "./specimens.js";
import {isStockName, sampleOf} from "./titles.js";

/** How many texts are kept, and how long each may be. They travel with every result. */
const MOST_WORDS = 12;
const LONGEST_WORDS = 80;

/** Names the materials of one sheet. The first carries the notes on the sheet's other cells. */
export function draftsOf(
  grid: Grid,
  materials: readonly (readonly Part[])[],
  notes: readonly Message[],
  folder: string | undefined
): Draft[] {
  if (materials.length === 0) return [];
  const {file, sheet} = materials[0][0].source;
  const stem = stemOf(file);
  const home = sheet ?? stem;
  const samples = materials.map((parts) => sampleOf({parts}));
  const hasOneSample = new Set(samples).size === 1;
  const shownHome = isStockName(home) ? ((hasOneSample ? samples[0] : undefined) ?? stem) : home;
  const drafts = namesInSheet(materials, home).map((name, i): Draft => {
    const parts = materials[i];
    const title =
      (hasOneSample ? undefined : samples[i]) ?? (name.startsWith(home) ? shownHome + name.slice(home.length) : name);
    return {
      parts,
      name,
      ...(title !== name && {title}),
      isNamedByCells: name === `${home} ${areaText(enclosing(parts.map(({area}) => area)))}`,
      words: wordsOf(grid, parts, materials.length === 1),
      qualifiers: [materials.length > 1 ? home : undefined, stem, file, folder],
      folder,
      notes: i === 0 ? notes : []
    };
  });
  return withSpecimensInSheet(drafts, shownHome);
}

/** The texts that may tell what the material is. An instrument's opening lines are left out, since they name people. */
function wordsOf({rows}: Grid, [{sample, captions, instrument, area}]: readonly Part[], isAlone: boolean): string[] {
  const end = rows.findIndex(({index, cells}) => index >= area.top || cells.filter(isNumber).length > 2);
  const opening = rows.slice(0, isAlone ? end : Math.min(end, 1)).flatMap(({cells}) => cells.filter(isText));
  const texts = instrument ? [sample ?? ""] : [...captions, ...opening];
  return [...new Set(texts)]
    .filter((text) => text.length <= LONGEST_WORDS && /\p{L}{2}/u.test(text))
    .slice(0, MOST_WORDS);
}
