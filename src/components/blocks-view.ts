import {blocksHtml} from "../../lib/page/section-html.js";
import type {Block} from "../../lib/report/blocks.js";
import {fromHtml} from "./dom.js";
import {showFigure} from "./figure-view.js";
import {offerFiles} from "./save.js";
import {makeSortable} from "./sorting.js";

export interface BlocksOptions {
  /** Names the files that are saved from it. */
  readonly subject: string;
  /** Is told of a click on a point of a figure. */
  readonly onPick?: (point: number) => void;
  readonly sortable?: boolean;
}

/** Gives a function that shows some blocks in a new element. Only the drawing of each figure is carried over. */
export function blocksView({subject, onPick, sortable}: BlocksOptions): (blocks: readonly Block[]) => HTMLElement {
  const bodies = new Map<string, Element>();
  return (blocks) => {
    const root = fromHtml(blocksHtml(blocks));
    for (const [i, block] of blocks.entries()) {
      const node = root.children[i];
      offerFiles(node, block, subject);
      if (block.kind === "table" && sortable) makeSortable(node.querySelector("table")!, block.table);
      if (block.kind !== "figure") continue;
      const {id} = block.figure;
      const empty = node.querySelector(".body")!;
      const built = `observablehq-loading [data-block="figure-${id}"] > .body`;
      const body = bodies.get(id) ?? document.querySelector(built) ?? empty;
      bodies.set(id, body);
      empty.replaceWith(body);
      showFigure(body, block.figure, onPick);
    }
    return root;
  };
}
