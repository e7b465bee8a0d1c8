import {refusal} from "../messages/user-error.js";
import type {Note} from "../messages/words.js";
import type {Table} from "../report/blocks.js";
import {fixedCell, numberCell, percentCell, right, shortCell} from "../report/tables/cells.js";
import {type KramersKronigPair, kramersKronig, typicalError} from "../rheology/quality/kramers-kronig.js";
import {selectPoints} from "../rheology/select-points.js";
import {formatPercent} from "../text/format.js";
import type {Analysable} from "./analyse.js";
import {materialOf} from "./data-series.js";
import {libraryNotes, noteBlocks, presented} from "./presentation.js";
import {abridged} from "./table.js";

/** Whether modulus and phase agree with each other, as they must in linear viscoelasticity. */
export interface KramersKronig {
  /** One for each two neighbouring frequencies of an isotherm. */
  readonly pairs: readonly KramersKronigPair[];
  /** The median of their relative errors. About 0.05 or less is good. */
  readonly typicalError: number;
  /** What was assumed or skipped. */
  readonly notes: readonly Note[];
}

/** Compares the slope of log |M*| against log ω with φ / 90° along each isotherm. It throws where there is no phase. */
export function buildKramersKronig(series: Analysable): KramersKronig {
  const material = materialOf(series, "buildKramersKronig: series");
  const selection = selectPoints(material.series, material.options);
  const pairs = kramersKronig(selection.points);
  const error = typicalError(pairs);
  if (error === null) throw refusal("needs-phase/kramers-kronig", {name: series.name});
  const notes = libraryNotes([...material.series.notes, ...selection.notes]);
  const title = `${series.name}: Kramers-Kronig check`;
  const table = (): Table => ({
    id: "kramers-kronig",
    title,
    caption: `The median error is ${formatPercent(error)}. About 5 % or less is good.`,
    columns: ["T (°C)", "f (Hz)", "Slope", "φ / 90°", "Error (%)"].map((header) => right(header)),
    rows: pairs.map((pair) => [
      shortCell(pair.temperature, 5),
      numberCell(pair.frequency),
      fixedCell(pair.slope, 3),
      fixedCell(pair.phaseShare, 3),
      percentCell(pair.error)
    ])
  });
  return presented(
    {pairs, typicalError: error, notes},
    {
      type: "KramersKronig",
      summary: title,
      blocks: () => [{kind: "table", table: abridged(table())}, ...noteBlocks(notes)]
    }
  );
}
