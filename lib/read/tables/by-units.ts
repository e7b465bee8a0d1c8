import {median} from "d3";
import {isNumber, type Row} from "../cells/grid.js";
import {type Heading, parseHeading, RANK} from "../roles/heading.js";
import {behavesAsSweep} from "./behaviour.js";
import {arePartsOf, isPhaseOf, SAMPLE_ROWS, valuesIn} from "./compare-columns.js";
import {tablesDown} from "./down.js";
import {type Column, findHeaders, type Header} from "./header.js";
import type {FoundTable, Sheet} from "./table.js";

/** A stress is the modulus times a strain, and no linear test on a solid has a strain above 5 %. */
const MODULUS_OVER_STRESS = 20;
/** With more columns in a unit of pressure than this, chance alone might make some of them fit. */
const MOST_CANDIDATES = 5;

/** Takes any unknown heading in a unit of pressure for a modulus, which `tablesByUnits` then checks. */
export function unitHeading(text: string): Heading {
  const heading = parseHeading(text);
  const isCandidate = !heading.quantity && !heading.foreign && heading.unit?.dimension === "modulus";
  return isCandidate ? {...heading, quantity: "modulus", isByUnit: true} : heading;
}

/** The tables whose headings are in an unknown language, but give their units. */
export function tablesByUnits(sheet: Sheet): FoundTable[] {
  const all = findHeaders(sheet);
  const headers = all.flatMap((header, i): Header[] => {
    const rows = sheet.grid.rows
      .slice(header.end, Math.min(header.end + SAMPLE_ROWS, all[i + 1]?.at ?? Infinity))
      .filter(({cells}) => cells.filter(isNumber).length > 1);
    const moduli = sortOut(header.columns, rows);
    if (moduli.length === 0) return [];
    const settled = (column: Column): Column =>
      column.isByUnit
        ? (moduli.find((each) => each.column === column.column) ?? {...column, quantity: undefined})
        : column;
    return [{...header, columns: header.columns.map(settled)}];
  });
  return tablesDown(sheet, headers);
}

/** Which columns are the modulus, or its storage and loss parts, as their values show. Empty where they do not. */
function sortOut(columns: readonly Column[], rows: readonly Row[]): Column[] {
  const candidates = columns.filter(({isByUnit}) => isByUnit);
  const [temperature, frequency, phase] = ["temperature", "frequency", "phase"].map((wanted) =>
    columns.find(({quantity}) => quantity === wanted)
  );
  if (!frequency || candidates.length > MOST_CANDIDATES) return [];
  const pairs = candidates.flatMap((a) => candidates.filter((b) => b !== a).map((b) => [a, b]));
  const parts = pairs.filter(
    ([storage, loss]) =>
      (!phase || isPhaseOf(phase, storage, loss, rows)) && behavesAsSweep({temperature, frequency, storage, loss}, rows)
  );
  const confirmed = parts.filter(([storage, loss]) =>
    candidates.some((whole) => whole !== storage && whole !== loss && arePartsOf(whole, storage, loss, rows))
  );
  const chosen = confirmed.length > 0 ? confirmed : parts;
  if (chosen.length === 1) {
    const [storage, loss] = chosen[0];
    return [
      {...storage, quantity: "storage", rank: RANK.weak},
      {...loss, quantity: "loss", rank: RANK.weak}
    ];
  }
  const sizeOf = (column: Column): number => median(valuesIn([column], rows).flat()) ?? 0;
  const [modulus, next] = candidates.toSorted((a, b) => sizeOf(b) - sizeOf(a));
  const standsOut = modulus && (!next || sizeOf(modulus) > MODULUS_OVER_STRESS * sizeOf(next));
  return standsOut && behavesAsSweep({temperature, frequency, modulus, phase}, rows) ? [modulus] : [];
}
