import {type Figure, FULL_WIDTH} from "../figures/figure.js";
import {plotFigure} from "../figures/plots.js";
import type {Block} from "../report/blocks.js";
import {blocksHtml} from "./blocks-html.js";
import {LONE_HALF_WIDTH, WIDTHS} from "./figure.js";
import {isShortList, presentationOf} from "./presentation.js";

/** For a page's `display`: a result of viscobook's, or a short list of them, as an element. Anything else as it is. */
export function toNode(value: unknown): unknown {
  const results = isShortList(value) ? [...value] : [value];
  if (!results.every(presentationOf)) return value;
  const container = document.createElement("div");
  container.append(...results.flatMap((result) => presentationOf(result)!.blocks().map(blockNode)));
  return container;
}

function blockNode(block: Block): Node {
  if (block.kind === "figure") return figureNode(block.figure);
  const template = document.createElement("template");
  template.innerHTML = blocksHtml([block]);
  return template.content;
}

function figureNode(figure: Figure): Node {
  const room = document.querySelector("main")?.clientWidth || FULL_WIDTH;
  // With less room, the figure is scaled down instead of being laid out again.
  const width = Math.max(WIDTHS.least, Math.min(room, figure.half ? LONE_HALF_WIDTH : FULL_WIDTH));
  const svg = plotFigure(figure, {width, heading: figure.title});
  svg.setAttribute("style", "display: block; max-width: 100%; height: auto; margin: 1em 0");
  return svg;
}
