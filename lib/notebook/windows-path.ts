import type {Program} from "acorn";
import {simple} from "acorn-walk";
import {phrase} from "../messages/message.js";
import {words} from "../messages/words.js";

const STARTS_AS_PATH = /^(?:[A-Za-z]:\\|\\\\[\w.$-]+\\[^\\])/;
const ENDS_AS_FILE = /\.[A-Za-z]{2,5}$/;
/** A backslash before a letter that it does not escape, which nobody types on purpose. */
const IDLE_BACKSLASH = /\\[^\P{L}bfnrtuvx]/u;

/** Whether the text between a string's quotes is a Windows path whose backslashes JavaScript would swallow. */
function isPastedPath(raw: string): boolean {
  const unpaired = raw.replaceAll("\\\\", "");
  if (!/\\[^"'`$]/.test(unpaired)) return false;
  const signs = [STARTS_AS_PATH.test(raw), ENDS_AS_FILE.test(raw), IDLE_BACKSLASH.test(unpaired)];
  return signs.filter(Boolean).length >= 2;
}

export function pathHint(raw: string): string {
  const mended = raw.replace(/^\\{2,}/, "//").replace(/\\+/g, "/");
  return words(phrase("windows-path", {mended}));
}

/** The first pasted path in a cell that parses. "C:\data\new.xlsx" is valid JavaScript, and holds a line break. */
export function pastedPathIn(program: Program): {readonly raw: string; readonly line: number} | undefined {
  const found: {raw: string; line: number}[] = [];
  simple(program, {
    Literal({value, raw = "", loc}) {
      if (typeof value === "string") found.push({raw: raw.slice(1, -1), line: loc!.start.line});
    }
  });
  return found.find(({raw}) => isPastedPath(raw));
}

/** The path on a line that does not parse, as with the \U of "C:\Users" or a last backslash that swallows the quote. */
export function pastedPathOn(line: string): string | undefined {
  return [...line.matchAll(/(["'`])(.*?)\1/g)]
    .map(([, , raw]) => raw)
    .find((raw) => raw.replaceAll("\\\\", "").includes("\\") && (STARTS_AS_PATH.test(raw) || ENDS_AS_FILE.test(raw)));
}
