import {shortHash} from "./short-hash.js";

// Windows refuses these as the part of a name before its first dot.
const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(?=\.|$)/i;
const ORDINARY = /^[A-Za-z\d]+([ _-][A-Za-z\d]+)*$/;
const LONGEST_SLUG = 48;
// File systems take 255 bytes, and a figure's file adds a model and a temperature to the name.
const MOST_BYTES = 120;

const encoder = new TextEncoder();

/**
 * The addresses of the materials' pages. Links to them are kept, so what this returns must never change.
 * An ordinary name is only put in lower case. Any other gains a mark made from the name alone, as does one whose
 * ordinary slug is wanted twice, unless it is that very slug.
 */
export function slugsOf(names: readonly string[]): string[] {
  const plain = names.map(ordinarySlug);
  const claims = new Map<string | null, number>();
  for (const slug of plain) claims.set(slug, (claims.get(slug) ?? 0) + 1);
  const wanted = names.map((name, i) => {
    const slug = plain[i];
    return slug !== null && (slug === name || claims.get(slug) === 1) ? slug : markedSlug(name);
  });
  return madeUnique(names, wanted, (slug, count) => `${slug}--${count}`);
}

function ordinarySlug(name: string): string | null {
  const slug = name.toLowerCase().replaceAll(" ", "-");
  // A page called index would stand for its whole folder.
  return ORDINARY.test(name) && name.length <= LONGEST_SLUG && !DEVICE.test(slug) && slug !== "index" ? slug : null;
}

/** No ordinary slug has two hyphens in a row, so the two kinds never meet. */
function markedSlug(name: string): string {
  const letters = name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const words = (letters.match(/[a-z\d]+/g) ?? ["material"]).join("-").slice(0, LONGEST_SLUG).replace(/-$/, "");
  return `${words}--${shortHash(name).slice(0, 6)}`;
}

/** Names for files, without extension: as typed, except that `_` stands for what some file system forbids. */
export function fileNamesOf(names: readonly string[]): string[] {
  return madeUnique(names, names.map(allowedName), numberedFile);
}

/** For names that a file system allows already, and that must not be shortened. */
export function distinctFileNames(names: readonly string[]): string[] {
  return madeUnique(names, names, numberedFile);
}

function numberedFile(name: string, count: number): string {
  return `${name} (${count})`;
}

function allowedName(name: string): string {
  const characters = [...name.replace(/[<>:"/\\|?*\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, "_")].slice(0, MOST_BYTES);
  while (encoder.encode(characters.join("")).length > MOST_BYTES) characters.pop();
  const visible = characters.join("").replace(/^[. ]+|[. ]+$/g, (edge) => "_".repeat(edge.length));
  return visible.replace(DEVICE, "$1_") || "_";
}

/** Numbers the later claims to a name. A name that needed no change comes first, whatever the order of the list. */
function madeUnique(
  names: readonly string[],
  wanted: readonly string[],
  numbered: (name: string, count: number) => string
): string[] {
  // Both cases are taken because Windows compares in upper case, where σ and ς are one letter.
  const folded = (name: string): string => name.toLowerCase().toUpperCase().normalize("NFD");
  const changed = (i: number): number => Number(names[i] !== wanted[i]);
  const order = [...names.keys()].sort(
    (a, b) => changed(a) - changed(b) || Number(names[a] > names[b]) - Number(names[a] < names[b])
  );
  const reserved = new Set(wanted.map(folded));
  const given = new Set<string>();
  const unique = [...wanted];
  for (const i of order) {
    if (given.has(folded(wanted[i])))
      for (let count = 2; reserved.has(folded(unique[i])); count++) unique[i] = numbered(wanted[i], count);
    given.add(folded(unique[i]));
    reserved.add(folded(unique[i]));
  }
  return unique;
}
