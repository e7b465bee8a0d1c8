import {readFile} from "node:fs/promises";
import {suggestion} from "../messages/checks.js";
import {type Message, phrase, warning} from "../messages/message.js";
import {reasonOf, refusal} from "../messages/user-error.js";
import type {InputOptions} from "../read/options.js";
import {groupsOf, type StatedGroups} from "../rheology/groups/find-groups.js";
import type {Material} from "../rheology/groups/group-series.js";
import type {CheckedOptions} from "../rheology/options.js";
import type {Series} from "../rheology/series.js";
import {optionsFor, parseSettings, type Settings} from "../settings/settings-file.js";
import {type KnownMaterial, keepNames, remembered} from "./known-materials.js";

export interface LoadedMaterials {
  /** Each series with the options that apply to it. The groups of replicates come last. */
  readonly materials: Material[];
  /** The notes that belong to no material. */
  readonly notes: Message[];
  /** What to remember of the materials until the next time. */
  readonly known: KnownMaterial[];
  /** The groups that were set by hand. */
  readonly groups?: StatedGroups;
}

/** What a settings file or a project says of the materials. */
export interface Wishes {
  optionsFor(name: string): CheckedOptions;
  /** The materials that have settings of their own. */
  readonly named: readonly string[];
  readonly groups?: StatedGroups;
  readonly known: readonly KnownMaterial[];
  /** Set where only some sheets were read, so that a material's absence means nothing. */
  readonly partial?: boolean;
}

/** A file that a person edits. Windows editors also save UTF-16, and the system's old code page. */
export async function readTextFile(path: string, of: "settings" | "project"): Promise<string> {
  const bytes = await readFile(path).catch((error: NodeJS.ErrnoException) => {
    const {code} = error;
    const cause = code === "ENOENT" || code === "EISDIR" ? phrase(`text-file-unreadable/${code}`) : reasonOf(error);
    throw refusal("text-file-unreadable", {of, path, cause});
  });
  // These files begin with an ASCII character, so a zero byte gives UTF-16 away even without a byte order mark.
  const [first, second] = bytes;
  if (first === 0xff || second === 0) return new TextDecoder("utf-16le").decode(bytes);
  if (first === 0xfe || first === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", {fatal: true}).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

export async function readSettings(path: string): Promise<Settings> {
  return parseSettings(await readTextFile(path, "settings"), path);
}

function absenceNote(
  name: string,
  present: readonly string[],
  skipped: readonly Message[],
  entry?: KnownMaterial
): Message {
  const cause = skipped.find(({file}) => (entry ? file === entry.file : file?.replace(/\.[^.]+$/, "") === name));
  if (cause) return warning("material-missing/unreadable", {name, file: cause.file!, cause});
  if (entry) return warning("material-missing/gone", {name, file: entry.file});
  return warning("material-missing", {name, skipped: skipped[0]?.file, hint: suggestion(name, present)});
}

/** Gives what was read its lasting names, its options and its groups. */
export function materialsOf(
  read: {series: readonly Series[]; notes: readonly Message[]},
  wishes: Wishes
): LoadedMaterials {
  const {named, groups: stated = {}, known} = wishes;
  const mentioned = new Set([...named, ...Object.values(stated).flat()]);
  const skipped = read.notes.filter(({level, file}) => level === "warning" && file !== undefined);
  const filesRead = new Set(read.series.flatMap(({sources}) => sources.map(({file}) => file)));
  const isUnreadable = ({file}: KnownMaterial): boolean =>
    !filesRead.has(file) && skipped.some((note) => note.file === file);
  const reserved = new Set(known.filter(isUnreadable).map(({name}) => name));
  const withOptions = (series: Series): Material => ({series, options: wishes.optionsFor(series.name)});

  const specimens = keepNames(read.series, {known: known.filter(({group}) => !group), mentioned, reserved});
  const grouping = groupsOf(specimens.series.map(withOptions), stated);
  const isStated = ({name}: {name: string}): boolean => Object.hasOwn(stated, name);
  const byHand = keepNames(grouping.groups.filter(isStated), {known: [], mentioned, reserved: new Set()});
  const taken = new Set([...specimens.series, ...byHand.series].map(({name}) => name));
  const found = keepNames(
    grouping.groups.filter((group) => !isStated(group)),
    {known: known.filter((entry) => entry.group && !taken.has(entry.name)), mentioned, reserved: taken}
  );

  const parts = [specimens, byHand, found];
  const materials = parts.flatMap(({series}) => series.map(withOptions));
  const present = materials.map(({series}) => series.name);
  const absent = wishes.partial ? [] : named.filter((name) => !present.includes(name));
  const entryOf = (name: string): KnownMaterial | undefined => known.find((entry) => entry.name === name);
  return {
    materials,
    groups: Object.keys(stated).length > 0 ? stated : undefined,
    notes: [
      ...read.notes,
      ...specimens.notes,
      ...grouping.notes,
      ...absent.map((name) => absenceNote(name, present, skipped, entryOf(name)))
    ],
    known: remembered(
      parts.flatMap(({seen}) => seen),
      known,
      (entry) => mentioned.has(entry.name) || isUnreadable(entry)
    )
  };
}

/** What a caller that reads again and again may carry over from the last time. */
export interface Earlier {
  readonly known?: readonly KnownMaterial[];
  /** Keeps what each file gave, so that an unchanged one is not parsed again. */
  readonly memo?: Map<string, unknown>;
}

/** Reads the inputs, and gives each material the settings file's options with `given` on top. */
export async function loadMaterials(
  paths: readonly string[],
  readOptions: InputOptions,
  given: CheckedOptions,
  settingsPath?: string,
  {known = [], memo}: Earlier = {}
): Promise<LoadedMaterials> {
  const settings = settingsPath === undefined ? undefined : await readSettings(settingsPath);
  const named = Object.keys(settings?.materials ?? {});
  const {loadInputs} = await import("./load-inputs.js");
  return materialsOf(await loadInputs(paths, readOptions, memo), {
    optionsFor: (name) => optionsFor(settings, name, given),
    named,
    groups: settings?.groups,
    // Outside a project every command must find the same names, so only those that have settings are held on to.
    known: known.filter(({name}) => named.includes(name)),
    partial: readOptions.sheet !== undefined
  });
}
