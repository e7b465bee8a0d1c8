import {info, type Message} from "../../messages/message.js";
import {refusal} from "../../messages/user-error.js";
import type {Series} from "../../rheology/series.js";
import {commonName, stemOf} from "./names.js";
import type {Draft} from "./part.js";
import {temperaturesFromNames} from "./temperatures-in-names.js";
import {isStockName, sampleOf} from "./titles.js";

/** Joins all into one material, named after what the names, else the files or their folder, have in common. */
export function merge(drafts: readonly Draft[]): Draft {
  const {parts, notes: own} = temperaturesFromNames(drafts.flatMap((draft) => draft.parts));
  if (drafts.length === 1) return {...drafts[0], parts};
  if (new Set(parts.map(({test}) => test)).size > 1) throw refusal("merge-refused/tests");
  const [axial, shear] = (["E", "G"] as const).map((kind) => parts.find((part) => part.kind === kind)?.source);
  if (axial && shear) throw refusal("merge-refused/kinds", {axial, shear});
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
export function mergeHint(series: readonly Series[]): Message[] {
  const lone = series.filter(({points}) => points[0].temperature === points.at(-1)!.temperature);
  if (lone.length < 2 || new Set(lone.map(({points}) => Math.round(points[0].temperature))).size < lone.length)
    return [];
  return [info("merge-hint", {count: lone.length})];
}
