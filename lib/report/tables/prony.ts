import type {Results} from "../../rheology/results.js";
import {instantaneousModulus} from "../../rheology/spectrum/maxwell.js";
import {formatPercent} from "../../text/format.js";
import {formatTemperature, unitsOf} from "../../units/units.js";
import type {Cell, Table} from "../blocks.js";
import {BLANK, left, numberCell, right} from "./cells.js";

export function pronyTable(analysis: Results): Table | null {
  const {prony, series, referenceTemperature} = analysis;
  if (!prony) return null;
  const units = unitsOf(analysis);
  const total = instantaneousModulus(prony);
  const source = prony.model
    ? `Within ${formatPercent(prony.error)} of the ${prony.model} fit over the measured range.`
    : "Fitted straight to the master curve.";
  const moduli = (modulus: number): Cell[] => [
    numberCell(units.modelModulus.show(modulus), 4),
    numberCell(modulus / total, 4)
  ];
  return {
    id: "prony",
    title: `Prony series at ${formatTemperature(referenceTemperature, units)}`,
    caption: `${source} RMS error on the measurements ${formatPercent(prony.rmsError)}. The terms describe the curve together: no single one is a property of the material.`,
    columns: [
      left("Term"),
      right("τi (s)"),
      right(`${series.kind}i (${units.modelModulus.symbol})`),
      right("Share gi")
    ],
    rows: [
      ...prony.terms.map(({time, modulus}, i) => [{text: String(i + 1)}, numberCell(time, 4), ...moduli(modulus)]),
      [{text: "static"}, BLANK, ...moduli(prony.static)]
    ]
  };
}
