import {gridHtml} from "../../../lib/report/html.js";
import {masterPointTable} from "../../../lib/report/tables/points.js";
import type {Results} from "../../../lib/rheology/results.js";
import {unitsOf} from "../../../lib/units/units.js";
import {fromHtml, html} from "../dom.js";
import {offerFiles} from "../save.js";
import type {Changeable} from "./changes.js";
import {excludedPlaces, togglePoint} from "./changes.js";

/** The data table. It may have thousands of rows, so it is filled only once its section is open. */
export function pointsTable(material: Changeable, analysis: Results): HTMLElement {
  const body = html`<div class="scrolls" tabindex="0" role="group" aria-label="Measurements"></div>`;
  const root = html`<div class="block"><button type="button" data-save="CSV" aria-label="Data table as CSV">CSV</button>${body}</div>`;

  function fill(): void {
    const table = masterPointTable(analysis);
    const grid = fromHtml(gridHtml(table)) as HTMLTableElement;
    const [excluded, unit] = [excludedPlaces(material), unitsOf(analysis).temperature.symbol];
    const focused = document.activeElement?.closest<HTMLElement>("tr[data-point]")?.dataset.point;
    grid.tHead!.rows[0].append(html`<th scope="col">Use</th>`);
    for (const [place, row] of [...grid.tBodies[0].rows].entries()) {
      const [temperature, frequency] = table.rows[place];
      const label = `Use the point at ${temperature.text} ${unit} and ${frequency.text} Hz`;
      const toggle = (): void => material.set(togglePoint(material, place));
      const box = html`<input type="checkbox" aria-label=${label} checked=${!excluded.has(place)} onchange=${toggle}>`;
      row.dataset.point = String(place);
      row.classList.toggle("doubtful", analysis.points[place].excluded);
      row.insertCell().append(box);
      // The keyboard keeps its place in the table that replaces the last.
      if (focused === row.dataset.point) setTimeout(() => box.focus({preventScroll: true}));
    }
    body.replaceChildren(grid);
    offerFiles(root, {kind: "table", table}, analysis.series.name);
  }

  const section = document.querySelector<HTMLDetailsElement>("details#data");
  if (section)
    section.ontoggle = () => {
      if (section.open && !body.hasChildNodes()) fill();
    };
  if (section?.open ?? true) fill();
  return root;
}
