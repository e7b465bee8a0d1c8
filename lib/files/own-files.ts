import {readFile, stat} from "node:fs/promises";
import {gzipSync} from "node:zlib";
import {strFromU8, unzipSync} from "fflate";
import {refusal} from "../messages/user-error.js";
import {isOwnTable} from "../read/own-exports.js";

/** No export comes near this size, in bytes. */
const LARGEST = 2 ** 28;
/** A text file names its maker within this many characters. */
const OPENING = 2000;

/** How each kind of text that viscobook writes begins. */
const TEXT_MARKS = [
  /^\{\s*"formatVersion": ?\d+,\s*"viscobook":/,
  /^(?:\*\*|!|[Cc] |\/\/|#)[^\n]*\bviscobook \d/,
  /<meta name="?generator"? content="viscobook/,
  /^<svg [^>]*data-generator="viscobook"/,
  // Release 0.1 did not sign its figures.
  /^<svg [^>]* color="#1b1e23"><rect [^>]*\/><g transform="translate\(10,10\)">/
];

const PNG_MARK = "tEXtSoftware\0viscobook";
/** A PNG's signature and header take this many bytes, and its other chunks follow. */
const PNG_HEADER = 33;
/** Release 0.1 did not sign its PNGs. They have these widths, and nothing between the header and the picture. */
const UNSIGNED_PNG_WIDTHS = [1860, 2820];

/** zlib's own crc32 needs Node 20.15, but a gzip stream ends with the same checksum, and then the length. */
function crc32(bytes: Uint8Array): number {
  const packed = gzipSync(bytes);
  return packed.readUInt32LE(packed.length - 8);
}

/** A PNG with a chunk that names viscobook as its maker. */
export function signedPng(png: Uint8Array): Uint8Array {
  const chunk = Buffer.alloc(PNG_MARK.length + 8);
  chunk.writeUInt32BE(PNG_MARK.length - "tEXt".length);
  chunk.write(PNG_MARK, 4, "latin1");
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return Buffer.concat([png.subarray(0, PNG_HEADER), chunk, png.subarray(PNG_HEADER)]);
}

function isOwnPng(bytes: Buffer): boolean {
  const next = bytes.toString("latin1", PNG_HEADER + 4, PNG_HEADER + 4 + PNG_MARK.length);
  return next === PNG_MARK || (next.startsWith("IDAT") && UNSIGNED_PNG_WIDTHS.includes(bytes.readUInt32BE(16)));
}

/** A workbook that someone has saved since is theirs, and names them as its last author. */
function isOwnWorkbook(bytes: Buffer): boolean {
  try {
    const [properties] = Object.values(unzipSync(bytes, {filter: ({name}) => name === "docProps/core.xml"}));
    return properties !== undefined && strFromU8(properties).includes("<cp:lastModifiedBy>viscobook ");
  } catch {
    return false;
  }
}

/** Signing or annotating a PDF adds a second ending to it, and makes it the user's. */
function isOwnPdf(bytes: Buffer): boolean {
  return bytes.includes("\n(viscobook ") && bytes.indexOf("\n%%EOF") === bytes.lastIndexOf("\n%%EOF");
}

/** Whether viscobook wrote a file, as the mark in its content shows. An empty file has nothing to lose. */
export function isOwnFile(bytes: Buffer): boolean {
  const opening = bytes.toString("utf8", 0, OPENING);
  if (opening.startsWith("PK")) return isOwnWorkbook(bytes);
  if (opening.startsWith("%PDF")) return isOwnPdf(bytes);
  if (opening.startsWith("PNG", 1)) return isOwnPng(bytes);
  if (opening.startsWith("ARROW1") || bytes.subarray(0, 4).equals(Buffer.alloc(4, 0xff)))
    return bytes.includes("viscobook.version");
  if (opening.startsWith("\ufeff") && isOwnTable(opening.slice(1))) return true;
  return bytes.length === 0 || TEXT_MARKS.some((mark) => mark.test(opening));
}

/** Whether there is a file at the path, and viscobook wrote it. */
export async function holdsOwnFile(path: string): Promise<boolean> {
  const found = await stat(path).catch(() => null);
  if (!found?.isFile() || found.size > LARGEST) return false;
  return isOwnFile(await readFile(path).catch(unreadable(path)));
}

/** Refuses to go on where any of the targets is a file that viscobook did not write. */
export async function spareOthersFiles(targets: readonly string[]): Promise<void> {
  const others: string[] = [];
  for (const target of targets) {
    const found = await stat(target).catch(() => null);
    if (found && !found.isDirectory() && !(await holdsOwnFile(target))) others.push(target);
  }
  if (others.length > 0) throw refusal("not-ours", {paths: others});
}

function unreadable(target: string): () => never {
  return () => {
    throw refusal("unwritable/unreadable", {path: target});
  };
}
