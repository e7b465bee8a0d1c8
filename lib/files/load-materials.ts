import {readFile} from "node:fs/promises";
import {phrase} from "../messages/message.js";
import {reasonOf, refusal} from "../messages/user-error.js";
import {type Choices, chosen, overridden} from "../project/choose.js";
import type {KnownMaterial} from "../project/known-materials.js";
import {type LoadedMaterials, materialsOf} from "../project/materials.js";
import type {InputOptions} from "../read/options.js";
import type {CheckedOptions} from "../rheology/options.js";
import {mergeOptions, parseSettings, type Settings} from "../settings/settings-file.js";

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
  {known = [], memo, ...choices}: Earlier & Choices = {}
): Promise<LoadedMaterials> {
  const {defaults = {}, materials = {}, groups} = settingsPath === undefined ? {} : await readSettings(settingsPath);
  const {loadInputs} = await import("./load-inputs.js");
  const loaded = materialsOf(await loadInputs(paths, readOptions, memo), {
    own: new Map(Object.entries(materials)),
    optionsFor: (series, own) => overridden(series, mergeOptions(defaults, own), {...choices, given}),
    groups,
    // Outside a project every command must find the same names, so only those that have settings are held on to.
    known: known.filter(({name}) => Object.hasOwn(materials, name)),
    partial: readOptions.sheet !== undefined
  });
  return chosen(loaded, choices);
}
