// What the library's functions take, for completion.
import type {Analysis} from "../../api/analyse.js";
import {UNITS} from "../../api/columns.js";
import {resultsOf} from "../../api/data-series.js";
import {listMaterials} from "../../api/load-material.js";
import type {View} from "../../api/report-parts.js";
import {EXPORT_FORMATS, FIGURE_FORMATS} from "../../export/format-names.js";
import type {ReportOptions} from "../../node-api/build-report.js";
import type {ExportOptions} from "../../node-api/export-results.js";
import type {LoadOptions} from "../../node-api/load-data.js";
import {SETTING_LIST} from "../../settings/declared.js";
import type {NumberOptions} from "../inputs/numbers.js";
import type {CallSite} from "./call-site.js";
import {follow} from "./chain.js";

/** Each key of an options object, with the words that it takes. */
type Keys<T = Record<string, unknown>> = {readonly [K in keyof T]-?: readonly string[]};

const ANALYSIS: Keys = Object.fromEntries(SETTING_LIST.map(([key, {choices = []}]) => [key, choices]));
const {model: MODELS, ...FIT} = ANALYSIS;
const VIEW: Keys<View> = {
  frequencyUnit: ["Hz", "rad/s"],
  hiddenTemperatures: [],
  hiddenModels: MODELS,
  model: MODELS,
  equalScales: []
};
const LOAD: Keys<LoadOptions> = {
  unit: ["Pa", "kPa", "MPa", "GPa", "psi", "ksi"],
  sheet: [],
  range: [],
  columns: [],
  merge: [],
  temperatures: [],
  settings: [],
  groups: [],
  onNote: []
};
const EXPORT: Keys<ExportOptions> = {format: EXPORT_FORMATS, out: [], onNote: []};
const REPORT: Keys<ReportOptions> = {out: [], title: [], signal: [], onNote: []};
const NUMBER: Keys<NumberOptions> = {label: [], value: [], step: [], transform: [], disabled: []};
const CHOICE: Keys = {label: [], value: [], format: [], sort: ["ascending", "descending"], unique: [], disabled: []};

const OPTIONS: Readonly<Record<string, Keys>> = {
  analyse: ANALYSIS,
  explore: ANALYSIS,
  buildShiftFactors: ANALYSIS,
  buildMasterCurve: ANALYSIS,
  fit2S2P1D: FIT,
  fit1S2P1D: FIT,
  fitHS: FIT,
  loadData: LOAD,
  plotAll: {...ANALYSIS, format: FIGURE_FORMATS, onNote: []},
  plotModelFit: {format: FIGURE_FORMATS},
  exportResults: {...ANALYSIS, ...EXPORT},
  buildReport: {...ANALYSIS, ...REPORT},
  "Inputs.range": NUMBER,
  "Inputs.number": NUMBER,
  "Inputs.select": {...CHOICE, multiple: []},
  "Inputs.radio": CHOICE,
  "Inputs.checkbox": CHOICE,
  "Inputs.toggle": {label: [], value: [], values: [], disabled: []},
  "Inputs.text": {label: [], value: [], placeholder: [], submit: [], disabled: []},
  "Inputs.table": {columns: [], header: [], format: [], sort: [], reverse: [], multiple: [], required: []}
};

/** The analysis whose method is being called, with the method's name. */
function methodOf(callee: string): [Analysis, string] | [] {
  const found = follow(callee);
  return found && resultsOf(found.owner) ? [found.owner as Analysis, found.name] : [];
}

function optionsOf(callee: string): Keys {
  if (Object.hasOwn(OPTIONS, callee)) return OPTIONS[callee];
  return methodOf(callee)[1]?.startsWith("figure") ? VIEW : {};
}

/** The keys that may be written here. Empty where this is no place for a key, or the function is unknown. */
export function keysAt({callee, key}: CallSite): string[] {
  return key === null ? Object.keys(optionsOf(callee)) : [];
}

/** The words that may be written here, without their quotation marks. */
export async function wordsAt({callee, place, key}: CallSite): Promise<readonly string[]> {
  if (key !== undefined) return Object.entries(optionsOf(callee)).find(([name]) => name === key)?.[1] ?? [];
  if (callee === "buildMasterCurve" && place === 1) return Object.keys(UNITS);
  if (place > 0) return [];
  if (callee === "loadMaterial") return listMaterials().catch(() => []);
  const [analysis, method] = methodOf(callee);
  if (method === "figure") return analysis!.figures().map(({id}) => id);
  if (method === "table") return analysis!.tables().map(({id}) => id);
  return method === "fit" ? analysis!.fits.map(({model}) => model) : [];
}
