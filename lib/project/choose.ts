import {suggestion} from "../messages/checks.js";
import {refusal} from "../messages/user-error.js";
import {membersOf} from "../rheology/groups/group-series.js";
import type {CheckedOptions} from "../rheology/options.js";
import type {Series} from "../rheology/series.js";
import {mergeOptions} from "../settings/settings-file.js";
import type {LoadedMaterials} from "./materials.js";

/** What one command asks for. */
export interface Choices {
  /** Options for every material, over all others. */
  readonly given?: CheckedOptions;
  /** The specimens to leave out of their groups. */
  readonly leaveOut?: readonly string[];
  /** The materials to keep to. */
  readonly only?: readonly string[];
  /** Passes over the specimens of groups. */
  readonly groups?: boolean;
}

export function overridden({name}: Series, options: CheckedOptions, {given = {}, leaveOut}: Choices): CheckedOptions {
  return mergeOptions(options, given, leaveOut?.includes(name) ? {leaveOut: true} : {});
}

/** Those that are called so, or else shown so, whatever the case. */
export function namedIn<T extends Pick<Series, "name" | "title">>(list: readonly T[], wanted: string): T[] {
  const exact = list.filter(({name}) => name === wanted);
  const isMeant = (text?: string): boolean => text?.toLowerCase() === wanted.toLowerCase();
  const found = exact.length > 0 ? exact : list.filter(({name, title}) => isMeant(name) || isMeant(title));
  if (found.length > 0) return found;
  const names = list.map(({name}) => name);
  throw refusal("only/unknown", {name: wanted, hint: suggestion(wanted, names)});
}

/** The materials that were asked for. A group is made of all its specimens, whether or not they are among them. */
export function chosen(loaded: LoadedMaterials, {only, groups, leaveOut = []}: Choices): LoadedMaterials {
  const all = loaded.materials.map(({series}) => series);
  const names = all.map(({name}) => name);
  for (const name of leaveOut.filter((each) => !names.includes(each)))
    throw refusal("only/unknown", {name, hint: suggestion(name, names)});
  const members = new Set(groups ? all.flatMap(membersOf) : []);
  const wanted = new Set(only?.flatMap((name) => namedIn(all, name)) ?? all.filter(({name}) => !members.has(name)));
  return {...loaded, materials: loaded.materials.filter(({series}) => wanted.has(series))};
}
