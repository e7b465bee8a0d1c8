import type {Series} from "../series.js";

/** The words that labs put before a specimen's number or letter, in the languages that the reader knows. */
const SPECIMEN_WORDS = [
  "specimen|spec|sample|replicate|replica|rep|repeat|core|beam|cylinder|pill|puck|run|trial",
  "probekörper|prüfkörper|probe|bohrkern|pk|éprouvette|eprouvette|échantillon|carotte|probeta|muestra|testigo|réplica"
].join("|");

const START = String.raw`(?<![\p{L}\d])`;
const END = String.raw`(?![\p{L}\d]|[.,]\d|\s*(?:%|°))`;
const NUMBER = String.raw`[\s_.#-]*(?:no\.?|nr\.?|n°)?\s*\d{1,3}[a-z]?`;
const LETTER = String.raw`[\s_#-]+[a-z]`;
const LABEL = new RegExp(`${START}(?:${SPECIMEN_WORDS})(?:${NUMBER}|${LETTER})${END}`, "giu");

/** What is left of a name without its label, with the brackets and dashes that only held the label taken away. */
function tidied(stem: string): string {
  return stem
    .replace(/\(\s*\)|\[\s*\]/g, "")
    .replace(/[\s,;:_–-]+(?=[)\]])|(?<=[([])[\s,;:_–-]+/g, "")
    .replace(/([,;:_–-])\s*[,;:_–-]/g, "$1")
    .replace(/\s+/g, " ")
    .replace(/^[\s,;:_–/-]+|[\s,;:_–/-]+$/g, "")
    .replace(/^\(([^()]*)\)$/, "$1");
}

/**
 * The material that a series is a specimen of, and its label: “Mix A, Rep 2” gives “Mix A” and “Rep 2”. `of` is empty
 * where the name is only a label. Null where nothing says that it is a specimen: “Mix 2” and “Lane 3” are materials.
 */
export function specimenOf({name, specimen}: Pick<Series, "name" | "specimen">): {of: string; label: string} | null {
  if (specimen) return specimen;
  // In “Sample 4, Rep 2” the sample is the material.
  const found = [...name.matchAll(LABEL)].at(-1);
  if (!found) return null;
  return {of: tidied(name.slice(0, found.index) + name.slice(found.index + found[0].length)), label: found[0]};
}

const AGEING: readonly (readonly [state: string, words: string])[] = [
  ["unaged", "un-?aged|not aged|non-?aged|no(?: \\p{L}+)? age?ing|virgin|original|ungealtert|non vieilli"],
  ["long-term aged", "\\d?pav\\d*|ltoa|lta|long[- ]term"],
  ["short-term aged", "rtfot?|tfot|stoa|short[- ]term"],
  ["aged", "aged|gealtert|vieilli|envejecid[oa]"]
];

/** The state of ageing that a name tells. */
export function stateOfAgeing(name: string): string | undefined {
  return AGEING.find(([, words]) =>
    new RegExp(`${START}(?:${words})(?!\\p{L})`, "iu").test(name.replaceAll("_", " "))
  )?.[0];
}

/** The state of ageing that a series' name, or else its sheet's or file's name, tells. */
export function ageingOf({name, sources}: Series): string | undefined {
  return [name, sources[0]?.sheet ?? "", sources[0]?.file ?? ""]
    .map(stateOfAgeing)
    .find((state) => state !== undefined);
}

/** Whether a label may as well number the recipes that were tried as the repeats of one. */
export function isTrial(label: string): boolean {
  return /^(?:trial|run)/i.test(label);
}
