import {listingsHtml, listingsOf, overlayOf, usualUnits} from "../../lib/page/index-html.js";
import type {Summary} from "../../lib/page/summary.js";
import type {UnitSystem} from "../../lib/units/units.js";
import {blocksView} from "./blocks-view.js";
import {builtPart, fromHtml, setBusy} from "./dom.js";
import {matcher} from "./inputs.js";
import {offerFiles} from "./save.js";
import {fetchIndex} from "./site-files.js";
import {makeSortable} from "./sorting.js";

export interface Index {
  readonly materials: readonly Summary[];
  /** Those that most materials were built with. */
  readonly units: UnitSystem;
  /** For Inputs.search. */
  filter(search: string): (summary: Summary) => boolean;
  head(): Node;
  curves(shown: readonly Summary[], units: UnitSystem): HTMLElement;
  tables(shown: readonly Summary[], units: UnitSystem): HTMLElement;
  notes(): Node;
}

export async function loadIndex(): Promise<Index> {
  const materials = await fetchIndex();
  let drawn: readonly Summary[] = [];
  const onPick = (place: number): void => location.assign(`materials/${drawn[place].slug}.html`);
  const show = blocksView({subject: "report", onPick});
  const asBuilt = (part: string): Node => builtPart(part) ?? document.createTextNode("");
  return {
    materials,
    units: usualUnits(materials),
    filter(search) {
      const matches = matcher(search);
      return ({name, title, material, model}) => matches(`${name} ${title} ${material} ${model ?? ""}`);
    },
    head: () => asBuilt("head"),
    notes: () => asBuilt("notes"),
    curves(shown, units) {
      const overlay = overlayOf(shown, units);
      drawn = overlay.drawn;
      // A click is told by its place among those shown, so a figure of the same curves may still need drawing again.
      return show(
        overlay.figures.map((figure) => ({kind: "figure", figure: {...figure, key: figure.key + drawn.length}}))
      );
    },
    tables(shown, units) {
      const listings = listingsOf(materials, shown, units);
      const root = fromHtml(listingsHtml(listings));
      for (const [i, {table}] of listings.entries()) {
        offerFiles(root.children[i], {kind: "table", table}, "report");
        makeSortable(root.children[i].querySelector("table")!, table);
      }
      setBusy(false);
      return root;
    }
  };
}
