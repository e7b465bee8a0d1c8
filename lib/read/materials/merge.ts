import {info, type Note} from "../../messages/note.js";
import {UserError} from "../../messages/user-error.js";
import type {Series} from "../../rheology/series.js";
import {formatCount} from "../../text/format.js";
import {commonName, stemOf} from "./names.js";
import type {Draft} from "./part.js";
import {temperaturesFromNames} from "./temperatures-in-names.js";
import {isStockName, sampleOf} from "./titles.js";

/** Joins all into one material, named after what the names, else the files or their folder, have in common. */
export function merge(drafts: readonly Draft[]): Draft {
  const {parts, notes: own} = temperaturesFromNames(drafts.flatMap((draft) => draft.parts));
  if (drafts.length === 1) return {...drafts[0], parts};
  if (new Set(parts.map(({test}) => test)).size > 1)
    throw new UserError(
      "--merge cannot join frequency sweeps, relaxation tests and creep tests. Give only the files or sheets of one test."
    );
  const [axial, shear] = (["E", "G"] as const).map((kind) => parts.find((part) => part.kind === kind)?.source);
  if (axial && shear) {
    const [first, second] = [axial, shear].map(({file, sheet}) =>
      sheet === undefined ? file : `${file}, sheet “${sheet}”`
    );
    throw new UserError(
      `--merge cannot join E* (${first}) and G* (${second}). Give only the files or sheets of one test.`
    );
  }
  const names = drafts.map(({name}) => name);
  const fallbacks = [drafts.map(({parts}) => stemOf(parts[0].source.file)), drafts.map(({folder}) => folder ?? "")];
  const isTelling = (name: string | undefined): boolean =>
    name !== undefined && !/^(?:sheet|feuil|tabelle|hoja)\s?\d*$/i.test(name);
  const name = [names, ...fallbacks].map(commonName).find(isTelling) ?? names[0];
  const title = isStockName(name) ? (sampleOf({parts}) ?? fallbacks.map(commonName).find(isTelling)) : undefined;
  const stated = drafts.flatMap(({volumetrics}) => volumetrics ?? []);
  const volumetrics = new Set(stated.map((each) => JSON.stringify(each))).size === 1 ? stated[0] : undefined;
  const notes = [...own, ...drafts.flatMap((draft) => draft.notes)];
  return {parts, name, title, volumetrics, words: drafts[0].words, qualifiers: [], notes};
}

/** A hint where several materials look like the isotherms of one. */
export function mergeHint(series: readonly Series[]): Note[] {
  const lone = series.filter(({points}) => points[0].temperature === points.at(-1)!.temperature);
  if (lone.length < 2 || new Set(lone.map(({points}) => Math.round(points[0].temperature))).size < lone.length)
    return [];
  return [
    info(
      "merge-hint",
      `${formatCount(lone.length, "material")} have one temperature each. If they are one test, join them with --merge.`
    )
  ];
}
