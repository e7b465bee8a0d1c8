import {isFilled, isNumber, isText, type Row} from "../cells/grid.js";
import {cutAt, type Instrument, mentions, startsWith, valueAfter} from "./instrument.js";

const TEST = /^(?:Test|Versuch|Essai) ?:/;
const RESULT = /^(?:Result|Ergebnis|Résultat) ?:/;
const INTERVAL = /^(?:Interval and data points|Abschnitt und Datenpunkte|Intervalle et points de données) ?:/;

/** Anton Paar's RheoCompass. A test holds results, and each result holds intervals. */
export const rheocompass: Instrument = {
  name: "Anton Paar RheoCompass",
  recognises: (grid) => mentions(grid, INTERVAL),
  runsOf: (grid) =>
    cutAt(grid.rows, TEST).flatMap((test) => {
      const name = valueAfter(test, TEST);
      const [opening, first = [], ...others] = cutAt(test, RESULT);
      return [[...opening, ...first], ...others].map((rows) => ({
        rows: withoutWaveforms(withoutInnerCounts(rows)),
        sample: name?.text,
        titles: [valueAfter(rows, RESULT), name].filter((title) => title !== undefined),
        kind: mentions({rows}, /^(?:Extensional|Tensile|Flexural) (?:strain|stress)/i) ? "E" : "G"
      }));
    })
};

/** Where intervals share one header, the line that counts the next one's points stands among the numbers. */
function withoutInnerCounts(rows: readonly Row[]): Row[] {
  return rows.filter((row, i) => !startsWith(row, INTERVAL) || !rows[i + 1]?.cells.some(isNumber));
}

/** The raw waveform of a point follows it, in rows that have no point number. */
function withoutWaveforms(rows: readonly Row[]): readonly Row[] {
  const columnIn = ({cells}: Row): number => cells.findIndex((cell) => isText(cell) && /^Point No/.test(cell));
  const header = rows.find((row) => columnIn(row) >= 0);
  if (!header) return rows;
  const column = columnIn(header);
  return rows.filter(({index, cells}) => index < header.index || isFilled(cells[column]) || !cells.some(isNumber));
}
