import {group} from "d3";
import {oneOrMore, path, splitOptions} from "../api/arguments.js";
import {DataSeries} from "../api/data-series.js";
import {analysisBehind, type FitResult} from "../api/fit-result.js";
import {analysesOf, type Materials, subjectsOf} from "../api/subjects.js";
import {FIGURE_FORMATS, type FigureFormat} from "../export/format-names.js";
import {objectOf, oneOf} from "../messages/checks.js";
import {refusal} from "../messages/user-error.js";
import type {AnalysisOptions} from "../settings/declared.js";
import {type NoteOptions, noteHandler, teller} from "./on-note.js";

export interface PlotOptions {
  /** "pdf", "png" or "svg", or a list of them. By default PDF and PNG. */
  readonly format?: FigureFormat | readonly FigureFormat[];
}

const format = oneOrMore(oneOf(FIGURE_FORMATS));

/**
 * Writes each material's seven diagnostic figures into a folder, and gives the paths written: isothermes_<name>,
 * isochrones_<name>, Cole-Cole_<name>, Black_<name>, Kramers-Kronig_<name>, WLF_<name> and WLF_stability_<name>.
 * A figure that the data does not allow is left out.
 *
 *     await plotAll(materials, "results", {tref: 10});
 */
export async function plotAll(
  materials: Materials,
  folder: string,
  options: PlotOptions & AnalysisOptions & NoteOptions = {}
): Promise<string[]> {
  const [own, given] = splitOptions<PlotOptions & NoteOptions>("plotAll", options, {format, onNote: noteHandler});
  const subjects = subjectsOf(materials, "plotAll: materials", given);
  path(folder, "plotAll: folder");
  const analyses = analysesOf(subjects, teller(own.onNote));
  const {writeFigures} = await import("../files/write-figures.js");
  return writeFigures(analyses, folder, {
    formats: own.format && [own.format].flat(),
    only: "diagnostics",
    onNotes: (notes) => notes.forEach(teller(own.onNote))
  });
}

/**
 * Writes each fit over its master curve as Results_<model>_Tref<T>, and gives the paths written. Where two fits would
 * share a name, the material's is added.
 *
 *     await plotModelFit([fit2S2P1D(mix, 10), fitHS(mix, 10)], "results");
 */
export async function plotModelFit(
  fits: FitResult<unknown> | readonly FitResult<unknown>[],
  folder: string,
  options: PlotOptions = {}
): Promise<string[]> {
  if ([fits].flat()[0] instanceof DataSeries) throw refusal("cannot-plot/series");
  const analyses = oneOrMore((fit, place) => {
    const analysis = analysisBehind(fit, place);
    const fits = analysis.fits.filter(({model}) => model === (fit as FitResult).model);
    if (fits.length > 0) return {...analysis, fits};
    throw refusal("cannot-plot/spectrum", {path: place});
  })(fits, "plotModelFit: fits");
  path(folder, "plotModelFit: folder");
  const own = objectOf<{format?: FigureFormat[]}>({format})(options, "plotModelFit: options");
  const {writeFigures} = await import("../files/write-figures.js");
  const namesakes = group(
    analyses,
    ({fits, referenceTemperature}) => `${fits[0].model} ${referenceTemperature.toFixed(2)}`
  );
  const written: string[] = [];
  for (const some of namesakes.values())
    written.push(
      ...(await writeFigures(some, folder, {
        formats: own.format,
        only: "fits",
        onNotes: (notes) => notes.forEach(teller())
      }))
    );
  return written;
}
