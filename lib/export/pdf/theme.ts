import type {Grade} from "../../rheology/results.js";

export const INK = "#1b1e23";
export const MUTED = "#5d636d";
export const RULE = "#d5d9df";
export const ACCENT = "#1f4e8c";

export interface TextStyle {
  /** Points. */
  readonly size: number;
  readonly colour: string;
  readonly bold?: boolean;
}

/** Points. */
export interface Paper {
  readonly width: number;
  readonly height: number;
}

export const A4: Paper = {width: 595.28, height: 841.89};
export const LETTER: Paper = {width: 612, height: 792};
export const MARGINS = {top: 34, bottom: 46};
/** The same on both papers, so that lines break alike. */
export const TEXT_WIDTH = 520;
/** On the shorter paper. */
export const TEXT_HEIGHT = LETTER.height - MARGINS.top - MARGINS.bottom;

export const STYLES = {
  title: {size: 18, colour: INK, bold: true},
  section: {size: 12.5, colour: ACCENT, bold: true},
  headline: {size: 10, colour: INK, bold: true},
  label: {size: 8.8, colour: INK, bold: true},
  body: {size: 8.8, colour: INK},
  lead: {size: 8.8, colour: MUTED},
  small: {size: 7.4, colour: MUTED}
} as const satisfies Record<string, TextStyle>;

export const GRADES: Record<Grade, {readonly colour: string; readonly tint: string}> = {
  good: {colour: "#1a7345", tint: "#eaf5ee"},
  caution: {colour: "#965c00", tint: "#fdf4e0"},
  bad: {colour: "#b3261e", tint: "#fcebe9"}
};
