import {range, sum} from "d3";
import type {Pen} from "./pen.js";
import type {TextStyle} from "./theme.js";

interface Span {
  readonly text: string;
  readonly raised: boolean;
}

/** Text broken into lines. */
export interface Paragraph {
  readonly height: number;
  draw(x: number, top: number): void;
  /** The same lines in runs of at most `count`, for text that must run over a page. */
  split(count: number): Paragraph[];
}

export interface ParagraphOptions {
  readonly align?: "left" | "right";
  /** Whether ^{…} is a superscript. It is not in text that may be a user's. */
  readonly superscripts?: boolean;
}

const LEADING = 1.36;
const RAISED = {size: 0.72, rise: 0.36};
// Widths are sums of rounded numbers, and text that was measured to fit must fit.
const SLACK = 0.01;

/** The words, each with the spaces after it, as spans. */
function wordsOf(text: string, superscripts: boolean): Span[][] {
  if (!superscripts) return text.split(/(?<= )(?! )/).map((word) => [{text: word, raised: false}]);
  return text
    .split(/(?<= )(?! |[^{]*\})/)
    .map((word) => word.split(/\^\{([^}]*)\}/).map((part, i) => ({text: part, raised: i % 2 === 1})));
}

export function paragraph(
  pen: Pen,
  text: string,
  style: TextStyle,
  width: number,
  {align = "left", superscripts = false}: ParagraphOptions = {}
): Paragraph {
  const raisedStyle = {...style, size: style.size * RAISED.size};
  const widthOf = (spans: readonly Span[]): number =>
    sum(spans, (span) => pen.widthOf(span.text, span.raised ? raisedStyle : style));
  const trimmed = (spans: readonly Span[]): Span[] =>
    spans.map((span, i) => (i === spans.length - 1 ? {...span, text: span.text.trimEnd()} : span));
  const lines: Span[][] = [[]];
  let used = 0;
  const add = (word: Span[]): void => {
    if (used > 0 && used + widthOf(trimmed(word)) > width + SLACK) {
      lines.push([]);
      used = 0;
    }
    lines.at(-1)!.push(...word);
    used += widthOf(word);
  };
  for (const word of wordsOf(pen.lettering.printable(text, style.bold), superscripts)) {
    if (widthOf(trimmed(word)) <= width + SLACK) add(word);
    else for (const span of word) for (const character of span.text) add([{...span, text: character}]);
  }
  const leading = style.size * LEADING;
  const paragraphOf = (set: readonly Span[][]): Paragraph => ({
    height: set.length * leading,
    draw(left, top) {
      set.forEach((line, i) => {
        let x = align === "right" ? left + width - widthOf(line) : left;
        const baseline = top + i * leading + style.size;
        for (const span of line) {
          if (span.raised) pen.text(span.text, x, baseline - RAISED.rise * style.size, raisedStyle);
          else pen.text(span.text, x, baseline, style);
          x += widthOf([span]);
        }
      });
    },
    split: (count) => range(0, set.length, count).map((first) => paragraphOf(set.slice(first, first + count)))
  });
  return paragraphOf(lines.map((line) => joined(trimmed(line))));
}

function joined(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  for (const span of spans) {
    const last = result.at(-1);
    if (last?.raised === span.raised) result[result.length - 1] = {...last, text: last.text + span.text};
    else result.push(span);
  }
  return result;
}
