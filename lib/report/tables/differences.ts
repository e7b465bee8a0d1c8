import {maxIndex, minIndex} from "d3";
import {worded} from "../../messages/words.js";
import {type Difference, differenceAlong, valueDifference} from "../../rheology/difference.js";
import type {Results} from "../../rheology/results.js";
import {formatList, formatNumber, formatShort} from "../../text/format.js";
import {formatTemperature, type Units} from "../../units/units.js";
import type {Cell, Table} from "../blocks.js";
import {shownName} from "../describe.js";
import {EXTRAPOLATED, formatSigned, INTERVAL_COLUMN, left, marked, right} from "./cells.js";
import {designUnit} from "./design.js";

/** What a difference was judged against. One specimen cannot show how far its fellows would scatter. */
function yardstickOf(pair: readonly Results[]): {within: string; caveat: string} {
  return pair.every(({replicates}) => replicates)
    ? {within: "within their scatter", caveat: ""}
    : {within: "within their uncertainty", caveat: ", as tested"};
}

function singleSpecimenCaption(analyses: readonly Results[]): string {
  const singles = analyses.filter(({replicates}) => !replicates);
  if (singles.length === 0) return "The intervals include the scatter between specimens.";
  const names =
    singles.length === analyses.length ? "each" : formatList(singles.map(({series}) => `“${shownName(series)}”`));
  return `One specimen stands for ${names}, so “as tested” means that the specimens differ. Replicates would show whether the materials do.`;
}

/** The stretches of a curve on which the finding is the same: stiffer, softer, or neither. */
function stretchesOf(differences: readonly Difference[]): Difference[][] {
  const sideOf = ({differs, ratio}: Difference): number => (differs ? Math.sign(ratio - 1) : 0);
  const stretches: Difference[][] = [];
  for (const [i, difference] of differences.entries()) {
    if (i === 0 || sideOf(difference) !== sideOf(differences[i - 1])) stretches.push([]);
    stretches.at(-1)!.push(difference);
  }
  return stretches;
}

/** The least and the greatest value, in the order in which they are met along the curve. */
function spanOf(values: readonly number[], format: (value: number) => string): string {
  const ends = [minIndex(values), maxIndex(values)].sort((a, b) => a - b);
  return [...new Set(ends.map((place) => format(values[place])))].join(" to ");
}

function curveRows(analysis: Results, baseline: Results): Cell[][] {
  const {within, caveat} = yardstickOf([analysis, baseline]);
  const stretches = stretchesOf(differenceAlong(analysis, baseline));
  const name = shownName(analysis.series);
  if (stretches.length === 0) return [[name, "–", "–", "no fitted curves over a shared range"].map((text) => ({text}))];
  return stretches.map((stretch) => {
    const [{differs, ratio}] = stretch;
    const [frequencies, ratios] = [stretch.map((each) => each.frequency), stretch.map((each) => each.ratio)];
    return [
      {text: name},
      {text: spanOf(frequencies, (frequency) => formatShort(frequency, 2))},
      {text: spanOf(ratios, (each) => formatNumber(each, 3))},
      differs ? {text: `${ratio > 1 ? "stiffer" : "softer"}${caveat}`} : {text: within, doubtful: true}
    ];
  });
}

/** Where each material's master curve really differs from the baseline's. */
export function curveDifferenceTable(others: readonly Results[], baseline: Results, units: Units): Table | null {
  if (others.length === 0) return null;
  return {
    id: "differences",
    title: `Where the moduli differ from “${shownName(baseline.series)}”`,
    caption: `At ${formatTemperature(baseline.referenceTemperature, units)}. A low reduced frequency stands for warmth or slow loading. Equal curves are called different somewhere at most about 1 time in 20. ${singleSpecimenCaption([baseline, ...others])}`,
    columns: [left("Material"), left("Reduced frequency (Hz)"), left("Ratio of the moduli"), left("Finding")],
    rows: others.flatMap((analysis) => curveRows(analysis, baseline))
  };
}

function valueRows(analysis: Results, baseline: Results, units: Units): Cell[][] {
  const {within, caveat} = yardstickOf([analysis, baseline]);
  return (analysis.engineering?.values ?? []).flatMap((own) => {
    const found = valueDifference(analysis, baseline, own.name);
    if (!found) return [];
    const {label, conditions} = worded(own, {medium: "page", units});
    const {symbol, show} = designUnit(own, units);
    const scale = found.relative ? 100 : show(1) - show(0);
    const format = (value: number): string => formatSigned(scale * value, found.relative ? 0 : symbol ? 1 : 2);
    const suffix = found.relative ? "\u00a0%" : symbol.length > 1 ? `\u00a0${symbol}` : symbol;
    const change = {text: `${format(found.change)}${suffix}`, rank: scale * found.change};
    return [
      [
        {text: shownName(analysis.series)},
        {text: `${label}, ${conditions}`},
        marked(change, found.extrapolated),
        {text: found.interval.map(format).join(" to ")},
        found.differs ? {text: `${found.change > 0 ? "higher" : "lower"}${caveat}`} : {text: within, doubtful: true}
      ]
    ];
  });
}

/** Which design values really differ from the baseline's. */
export function valueDifferenceTable(others: readonly Results[], baseline: Results, units: Units): Table | null {
  const rows = others.flatMap((analysis) => valueRows(analysis, baseline, units));
  if (rows.length === 0) return null;
  return {
    id: "value-differences",
    title: `Design values against “${shownName(baseline.series)}”`,
    caption: rows.some((row) => row[2].doubtful) ? EXTRAPOLATED : undefined,
    columns: [left("Material"), left("Quantity"), right("Difference"), INTERVAL_COLUMN, left("Finding")],
    rows
  };
}
