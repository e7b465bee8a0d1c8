import {join} from "node:path";
import {path, refuseArgument, splitOptions} from "../api/arguments.js";
import {libraryNotes, noteBlocks, presented} from "../api/presentation.js";
import {type Materials, naming, subjectsOf} from "../api/subjects.js";
import {anyText, type Check} from "../messages/checks.js";
import {phrase} from "../messages/message.js";
import type {Note} from "../messages/words.js";
import type {AnalysisOptions} from "../settings/declared.js";
import {formatCount} from "../text/format.js";
import {type NoteOptions, noteHandler, teller} from "./on-note.js";

export interface ReportOptions extends NoteOptions {
  /** The report's folder: "report" by default. An earlier report there is replaced, and any other folder refused. */
  readonly out?: string;
  /** By default it is made from the files' names. */
  readonly title?: string;
  /** Stops the build, and leaves the folder as it was. */
  readonly signal?: AbortSignal;
}

/** A static site that has been built. */
export interface Report {
  /** The full path of the folder that holds its index.html. */
  readonly folder: string;
  /** Each material in it, with the path of its page within the folder, and the notes that the page shows. */
  readonly materials: readonly {readonly name: string; readonly page: string; readonly notes: readonly Note[]}[];
}

const signal: Check<AbortSignal> = (value, place) =>
  value instanceof AbortSignal ? value : refuseArgument(value, place, phrase("wanted/abort-signal"));

/**
 * Builds the static site, as `viscobook build` does: an index, and a page for each material. A material that cannot be
 * analysed is named on the index and to `onNote`, and does not stop the others.
 *
 *     await buildReport([analyse(mix, {tref: 20}), binder], {out: "report"});
 */
export async function buildReport(
  materials: Materials,
  options: ReportOptions & AnalysisOptions = {}
): Promise<Report> {
  const checks = {out: path, title: anyText, signal, onNote: noteHandler};
  const [{out = "report", onNote, ...own}, given] = splitOptions<ReportOptions>("buildReport", options, checks);
  const subjects = subjectsOf(materials, "buildReport: materials", given);
  const notes = [...new Set(subjects.flatMap(({fileNotes}) => fileNotes))];
  const {buildSite} = await import("../site/build.js");
  const site = await buildSite(subjects, {...own, out, notes});
  site.notes.forEach(teller(onNote));
  const pages = site.materials.map((each) => ({...each, notes: libraryNotes(each.notes)}));
  const summary = `Built a report on ${formatCount(site.materials.length, "material")}: ${join(out, "index.html")}`;
  const pageNotes = libraryNotes(site.materials.flatMap(({name, notes}) => notes.map((note) => naming(name, note))));
  return presented(
    {folder: site.folder, materials: pages},
    {type: "Report", summary: out, blocks: () => [{kind: "text", text: summary}, ...noteBlocks(pageNotes)]}
  );
}
