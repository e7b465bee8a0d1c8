import type {Canvas, Figure} from "./figure.js";

/** The size of a figure on a page, and what a click on it does. The `document` is by default the page's. */
export type PlotOptions = Partial<Omit<Canvas, "live" | "compact">>;

/** A figure as an element of a page, with tips. Its `value` is what the reader points at. */
export function plotFigure(figure: Figure, options: PlotOptions = {}): SVGSVGElement {
  return figure.draw({...options, document: options.document ?? document, live: true});
}
