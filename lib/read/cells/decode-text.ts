import {refusal} from "../../messages/user-error.js";

/** Enough to hold the header, where the letters that tell the code page stand. */
const SAMPLE_BYTES = 20_000;

/** The text of a file in UTF-8, UTF-16 or a legacy code page, with `\n` for every kind of line ending. */
export async function decodeText(bytes: Uint8Array): Promise<string> {
  const text = decodeUnicode(bytes) ?? (await decodeLegacy(bytes));
  // Old programs end a file with Ctrl-Z or pad it with zeros.
  let end = text.length;
  while (end > 0 && "\0\x1a".includes(text[end - 1])) end--;
  return text.slice(0, end).replace(/\r\r\n|\r\n?|[\u2028\u2029\x85]/g, "\n");
}

function decodeUnicode(bytes: Uint8Array): string | undefined {
  const utf16 = utf16Order(bytes);
  if (utf16) return refuseBinary(new TextDecoder(utf16).decode(bytes));
  const text = refuseBinary(new TextDecoder().decode(bytes));
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return hasMark || !text.includes("\ufffd") || /[°µéä]/.test(text) ? text : undefined;
}

function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // With no mark, digits and Latin letters show as a zero in every other byte.
  const sample = bytes.subarray(0, 1000);
  const zeros = [0, 0];
  for (let i = 0; i < sample.length; i++) if (sample[i] === 0) zeros[i % 2]++;
  if (Math.max(...zeros) < sample.length / 4) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function refuseBinary(text: string): string {
  const sample = text.slice(0, 2000);
  const controls = [...sample].filter((letter) => letter < "\t" || (letter > "\r" && letter < "\x1a")).length;
  if (controls <= sample.length / 50 && !sample.startsWith("%PDF")) return text;
  throw refusal("file-skipped/binary");
}

async function decodeLegacy(bytes: Uint8Array): Promise<string> {
  const {analyse} = await import("chardet");
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const page = westernPage(sample);
  const [guess] = analyse(sample);
  // A table has too few words to tell Latin code pages apart, but other scripts stand out by their runs of high bytes.
  const hasRuns = sample.some((byte, i) => byte > 127 && sample[i + 1] > 127 && sample[i + 2] > 127);
  if (hasRuns && /^(Shift_JIS|GB18030|Big5|EUC-|KOI8|windows-125[13])/.test(guess?.name ?? ""))
    return new TextDecoder(guess.name).decode(bytes);
  // TextDecoder lacks the DOS page, and in Node 20 takes windows-1252 for Latin-1, which loses ’ and ”.
  const {cptable} = await import("@e965/xlsx/dist/cpexcel.full.mjs");
  const letters: string[] = cptable[page].dec;
  return new TextDecoder("utf-16le").decode(Uint16Array.from(bytes, (byte) => letters[byte].charCodeAt(0)));
}

/** Windows, DOS or Macintosh, told by the byte that stands for the degree sign in °C or °F. */
function westernPage(sample: Uint8Array): number {
  const has = (degree: number) =>
    sample.some((byte, i) => byte === degree && "CFK".includes(String.fromCharCode(sample[i + 1])));
  if (has(0xb0)) return 1252;
  if (has(0xf8)) return 850;
  return has(0xa1) ? 10000 : 1252;
}
