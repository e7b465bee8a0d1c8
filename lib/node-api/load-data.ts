import {oneOrMore, path} from "../api/arguments.js";
import {type DataSeries, dataSeriesOf} from "../api/data-series.js";
import {anyText, celsius, entriesOf, objectOf, trueOrFalse} from "../messages/checks.js";
import type {InputOptions} from "../read/options.js";
import {type NoteOptions, noteHandler, teller} from "./on-note.js";

export interface LoadOptions extends InputOptions, NoteOptions {
  /** The path of a settings file, such as a report's page downloads. Each series then carries its options. */
  readonly settings?: string;
  /** Adds each group of replicates after the materials, as a series of its specimens' means. By default not. */
  readonly groups?: boolean;
}

const checkLoadOptions = objectOf<LoadOptions>({
  unit: anyText,
  sheet: oneOrMore(anyText),
  range: anyText,
  columns: anyText,
  merge: trueOrFalse,
  temperatures: (value, place) =>
    Object.fromEntries(entriesOf(value, place).map(([name, each]) => [name, celsius(each, `${place}.${name}`)])),
  settings: path,
  groups: trueOrFalse,
  onNote: noteHandler
});

/**
 * Reads workbooks, text files or folders of them, and gives one series for each material, in the order of the sheets.
 * Rows may come in any order. The modulus's unit is the header's, unless `unit` says otherwise.
 *
 *     const [mix] = await loadData("lab.xlsx");
 */
export async function loadData(paths: string | readonly string[], options: LoadOptions = {}): Promise<DataSeries[]> {
  const inputs = oneOrMore(path)(paths, "loadData: paths");
  const {settings, groups, onNote, ...readOptions} = checkLoadOptions(options, "loadData: options");
  const {loadMaterials} = await import("../files/load-materials.js");
  const {materials, notes} = await loadMaterials(inputs, readOptions, {}, settings);
  notes.forEach(teller(onNote));
  return materials
    .filter(({series}) => groups || !series.specimens)
    .map((material) => dataSeriesOf({...material, fileNotes: notes}));
}
