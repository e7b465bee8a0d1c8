import {headHtml, leadOf} from "../../../lib/page/material-html.js";
import {sectionsOf} from "../../../lib/report/sections.js";
import type {Results} from "../../../lib/rheology/results.js";
import {blocksView} from "../blocks-view.js";
import {builtPart, fromHtml} from "../dom.js";
import {FACTS} from "../site-files.js";
import type {Changeable} from "./changes.js";
import {setExcluded, togglePoint} from "./changes.js";
import type {Look} from "./link.js";
import {pointsTable} from "./points-table.js";

/** One analysis as the page shows it. The build puts the same content in the place of each call, for readers with no scripts. */
export interface Report {
  /** The material's name, and what was measured. */
  head(): HTMLElement;
  /** The figures and tables of a section. It is empty where the data allows none. */
  section(id: string): HTMLElement;
  /** The measurements, each with a box that excludes it. */
  points(): HTMLElement;
}

/** Lights the measurement that is pointed at, in every figure and in the data table. */
function light(point: number | string | undefined): void {
  for (const old of document.querySelectorAll(".lit")) old.classList.remove("lit");
  if (point !== undefined)
    for (const each of document.querySelectorAll(`[data-point="${point}"]`)) each.classList.add("lit");
}

addEventListener("input", ({target}) => {
  if (target instanceof SVGElement) light((target as {value?: {point?: number}}).value?.point);
});
for (const type of ["pointerover", "focusin"])
  addEventListener(type, ({target}) => {
    const row = (target as Element).closest?.<HTMLElement>("tr[data-point]");
    if (row) light(row.dataset.point);
  });

export function reporter(material: Changeable): (analysis: Results, look: Look) => Report {
  const onPick = (place: number): void => material.set(togglePoint(material, place));
  const show = blocksView({subject: material.analysis.series.name, onPick});
  // The head that was built has the links to the material's PDF and its group.
  const head = builtPart("head") ?? fromHtml(headHtml(material.analysis));
  let isFirst = true;

  return (analysis, look) => {
    const sections = sectionsOf(analysis, look, {identity: FACTS.identity});
    // After the first report, it is for the reader to fold and unfold.
    if (isFirst)
      for (const {id, folded} of sections)
        if (!folded) document.querySelector(`details#${id}`)?.setAttribute("open", "");
    isFirst = false;
    head.querySelector(".lead > span")!.textContent = leadOf(analysis);
    return {
      head: () => head,
      points: () => pointsTable(material, analysis),
      section(id) {
        const node = show(sections.find((each) => each.id === id)?.blocks ?? []);
        for (const offer of node.querySelectorAll<HTMLElement>("[data-suspect]")) {
          const {exclusion} = analysis.verdict.suspects[Number(offer.dataset.suspect)];
          offer.onclick = () => material.set(setExcluded(material, exclusion, true));
        }
        return node;
      }
    };
  };
}
