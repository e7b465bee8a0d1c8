import {type Note, warning} from "../messages/note.js";
import {UserError} from "../messages/user-error.js";
import type {CheckedOptions} from "../rheology/options.js";
import type {Results} from "../rheology/results.js";
import type {Analysis} from "./analyse.js";
import {analysed} from "./analysed.js";
import {oneOrMore, refuseArgument} from "./arguments.js";
import {DataSeries, type LoadedMaterial, materialOf, resultsOf} from "./data-series.js";

/** One material or several. An analysis brings its own options, and those of the call go on top. */
export type Materials = DataSeries | Analysis | readonly (DataSeries | Analysis)[];

/** A material to write about, with its analysis where the caller has that already. */
export interface Subject extends LoadedMaterial {
  readonly results?: Results;
}

export function subjectsOf(materials: unknown, place: string, given: CheckedOptions): Subject[] {
  return oneOrMore((item, itemPlace): Subject => {
    if (item instanceof DataSeries) return materialOf(item, itemPlace, given);
    const results = resultsOf(item) ?? refuseArgument(item, itemPlace, "a series or an analysis");
    const isAsAnalysed = Object.keys(given).length === 0;
    return {...materialOf(item, itemPlace, given), results: isAsAnalysed ? results : undefined};
  })(materials, place);
}

/** Analyses what is not analysed yet, and tells of its notes. A material that fails does not stop the others. */
export function analysesOf(subjects: readonly Subject[], onNote: (note: Note) => void): Results[] {
  const analyses = subjects.flatMap(({series, options, results}) => {
    if (results) return results;
    try {
      const analysis = analysed({series, options});
      for (const note of analysis.notes) onNote(naming(series.name, note));
      return analysis;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const message = `“${series.name}” was not analysed. ${error.message}`;
      if (subjects.length === 1) throw new UserError(message);
      onNote(warning("not-analysed", message));
      return [];
    }
  });
  if (analyses.length === 0) throw new UserError("No material could be analysed. The notes say why.");
  return analyses;
}

/** Among several materials, a note must say which it is about. */
export function naming(material: string, note: Note): Note {
  return note.file === undefined ? {...note, message: `${material}: ${note.message}`} : note;
}
