import type {Results} from "../../rheology/results.js";
import {SPECTRUM} from "../../rheology/spectrum/spectrum.js";
import {formatTemperature, unitsOf} from "../../units/units.js";
import type {Table} from "../blocks.js";
import {formatRange, left, percentCell, right, shortCell} from "./cells.js";

/** What stands in the place of a model's constants where the free spectrum is the working model. */
export function spectrumTable(analysis: Results): Table | null {
  const {spectrum, workingModel, prony, measuredRange, referenceTemperature} = analysis;
  if (!spectrum || workingModel !== SPECTRUM) return null;
  return {
    id: "spectrum",
    title: `Free spectrum at ${formatTemperature(referenceTemperature, unitsOf(analysis))}`,
    caption: `A smooth relaxation spectrum of no set shape, so it has no constants to quote.${prony ? " The Prony series is its short form." : ""}`,
    columns: [left("Item"), right("Value")],
    rows: [
      [{text: "RMS error (%)"}, percentCell(spectrum.rmsError)],
      [{text: "Frequencies covered (Hz)"}, {text: formatRange(measuredRange)}],
      [{text: "Times covered (s)"}, {text: formatRange(spectrum.supported)}],
      ...(prony
        ? [
            [{text: "Prony terms"}, shortCell(prony.terms.length)],
            [{text: "Their RMS error (%)"}, percentCell(prony.rmsError)]
          ]
        : [])
    ]
  };
}
