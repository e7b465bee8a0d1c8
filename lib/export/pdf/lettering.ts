import {sum} from "d3";
import {create, type Font, type GlyphRun} from "fontkit";
import {spelledOut} from "../spell-out.js";
import {type TextPicture, textPicture} from "./text-picture.js";

/** TrueType files. Pass the same arrays each time, and they are parsed once. */
export interface Fonts {
  readonly regular: Uint8Array;
  readonly bold: Uint8Array;
  /** Finds another font for a character that these lack. */
  readonly fallback?: (character: string) => Font | undefined;
}

/** A stretch of text in one font and one direction, or a picture of it where no font file can be had. */
export type Run =
  | {readonly text: string; readonly font: Font; readonly rightToLeft?: boolean}
  | {readonly text: string; readonly picture: TextPicture};

/** What the report's own words and numbers are written in. Its fonts have all of these. */
export const PLAIN = /^[ -~\u00a0\u202f°±·×−–…′″“”’∞✓†α-ωΔ⁰¹²³⁴-⁻₀-₉]*$/;
const RIGHT_TO_LEFT = "[\\p{Script=Hebrew}\\p{Script=Arabic}\\p{Script=Nko}]";
/** A right-to-left phrase is shaped whole, which puts its words in order too. */
const RIGHT_TO_LEFT_PHRASE = new RegExp(`(${RIGHT_TO_LEFT}(?:[ \\p{M}]*${RIGHT_TO_LEFT})*\\p{M}*)`, "u");

/** Starting afresh after this many keeps a long session's memory bounded. */
const MOST_WORDS = 50_000;

/** Shaping words costs more than the rest of a report, and reports share most of their words. */
function rememberingWords(font: Font): Font {
  const shape = font.layout.bind(font);
  const words = new Map<string, GlyphRun>();
  font.layout = (word: string, features?: unknown) => {
    if (features) return shape(word, features as string[]);
    if (words.size > MOST_WORDS) words.clear();
    if (!words.has(word)) words.set(word, shape(word));
    const run = words.get(word)!;
    // Each caller gets positions of its own, since pdfkit scales them in place. It also adds a field to each,
    // which in Node 20 would make every later use of a spread copy slow.
    const positions = run.positions.map(({xAdvance, yAdvance, xOffset, yOffset}) => ({
      xAdvance,
      yAdvance,
      xOffset,
      yOffset
    }));
    return Object.assign(Object.create(Object.getPrototypeOf(run)), run, {positions});
  };
  return font;
}

const parsed = new WeakMap<Uint8Array, Font>();

function fontOf(bytes: Uint8Array): Font {
  if (!parsed.has(bytes)) parsed.set(bytes, rememberingWords(create(bytes as Buffer) as Font));
  return parsed.get(bytes)!;
}

const widths = new WeakMap<Font, Map<string, number>>();

/** A run's width in ems. Like pdfkit, it shapes each word with the space after it, and a right-to-left phrase whole. */
export function emsOf(run: Run): number {
  if ("picture" in run) return run.picture.width;
  const {text, font, rightToLeft} = run;
  const known = widths.get(font) ?? widths.set(font, new Map()).get(font)!;
  if (known.size > MOST_WORDS) known.clear();
  if (!known.has(text)) {
    const shaped = rightToLeft ? [font.layout(text, [])] : text.split(/(?<=[ \t])/).map((word) => font.layout(word));
    known.set(text, sum(shaped, ({advanceWidth}) => advanceWidth) / font.unitsPerEm);
  }
  return known.get(text)!;
}

/** Has the fonts read their tables now, which they would do at the first word. */
export function prepareFonts({regular, bold}: Fonts): void {
  for (const bytes of [regular, bold]) emsOf({text: "Complex modulus at 20 °C, fitted", font: fontOf(bytes)});
}

function has(font: Font, character: string): boolean {
  return font.hasGlyphForCodePoint(character.codePointAt(0)!);
}

/** Chooses how each character of a document is printed: in the report's font, in one of the machine's, or spelled out. */
export class Lettering {
  /** Whether any character had to be spelled out. */
  lackedGlyphs = false;
  private readonly pictures = new Map<string, TextPicture | undefined>();

  /** With a browser's `document`, what the fonts lack is drawn by the browser. */
  constructor(
    private readonly fonts: Fonts,
    private readonly document?: Document
  ) {}

  /** The text on one line, with the characters that nothing can print spelled out. */
  printable(text: string, bold = false): string {
    if (PLAIN.test(text)) return text;
    return this.runsOf(text, bold)
      .map((run) => run.text)
      .join("");
  }

  runsOf(text: string, bold = false): Run[] {
    const own = fontOf(bold ? this.fonts.bold : this.fonts.regular);
    if (PLAIN.test(text)) return [{text, font: own}];
    // Splitting by a group puts the phrases at the odd places.
    const phrases = text
      .normalize("NFC")
      .replace(/[\t\n\r]+/g, " ")
      .split(RIGHT_TO_LEFT_PHRASE);
    return phrases.flatMap((phrase, place) => {
      const stretches: {text: string; font: Font | undefined}[] = [];
      for (const character of phrase) {
        const font = has(own, character) ? own : this.fonts.fallback?.(character);
        const last = stretches.at(-1);
        if (last && last.font === font) last.text += character;
        else stretches.push({text: character, font});
      }
      return stretches.map(({text, font}) =>
        font ? {text, font, rightToLeft: place % 2 === 1} : this.lacking(text, own)
      );
    });
  }

  private lacking(text: string, own: Font): Run {
    if (!this.pictures.has(text)) this.pictures.set(text, this.document && textPicture(this.document, text));
    const picture = this.pictures.get(text);
    if (picture) return {text, picture};
    this.lackedGlyphs = true;
    return {text: spelledOut(text), font: own};
  }
}
