import type {View} from "../figures/figure.js";
import {figuresOf} from "../figures/index.js";
import type {Results} from "../rheology/results.js";
import type {Block, Section} from "./blocks.js";
import {outlineOf, type ReportOptions} from "./outline.js";

/** One material's report with its figures, without what its data does not allow. */
export function sectionsOf(analysis: Results, view: View = {}, options: ReportOptions = {}): Section[] {
  const all = figuresOf(analysis, view);
  const figures = (...ids: string[]): Block[] =>
    ids.flatMap((id) => all.filter((figure) => figure.id === id)).map((figure) => ({kind: "figure", figure}));
  return outlineOf(analysis, {...options, figures, hiddenModels: view.hiddenModels});
}
