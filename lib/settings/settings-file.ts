import {anyText, type Check, entriesOf, listOf, objectOf, refuse} from "../messages/checks.js";
import {verbatim} from "../messages/message.js";
import {reasonOf, refusal, UserError} from "../messages/user-error.js";
import {fixedTemperature, hasFixedValues} from "../rheology/fixed-values.js";
import type {StatedGroups} from "../rheology/groups/find-groups.js";
import type {CheckedOptions} from "../rheology/options.js";
import type {Results} from "../rheology/results.js";
import {shortHash} from "../text/short-hash.js";
import {checkOptions} from "./check-options.js";
import {canonical, checkEdit, type Edit} from "./edits.js";

/** A file with edits is of version 2, so that a viscobook that would pass over them refuses it. */
const SETTINGS_VERSION = 2;

/** What a settings file holds. A material's own options replace the defaults key by key. */
export interface Settings {
  readonly version: number;
  readonly defaults?: CheckedOptions;
  readonly materials?: Readonly<Record<string, CheckedOptions>>;
  /** Groups of replicates that are set by hand. A group's own options stand in `materials`, under its name. */
  readonly groups?: StatedGroups;
  /** What a reader changed. A project takes these alone, since the rest may be out of date. */
  readonly edits?: readonly Edit[];
  /** Beside edits: a hash of the rest, which shows whether a hand has changed that. */
  readonly checksum?: string;
}

export const checkGroups: Check<StatedGroups> = (groups, place) =>
  Object.fromEntries(
    entriesOf(groups, place).map(([name, specimens]) => [name, listOf(anyText)(specimens, `${place}[“${name}”]`)])
  );

/** The check on a stored format's version. */
export function versionUpTo(latest: number): Check<number> {
  return (value, path) => {
    if (typeof value === "number" && value > latest) throw refusal("newer-format", {path, version: value, latest});
    return Number.isInteger(value) && Number(value) >= 1
      ? Number(value)
      : refuse(value, path, verbatim(String(latest)));
  };
}

const checkVersion = versionUpTo(SETTINGS_VERSION);

export function checkSettings(value: unknown): Settings {
  // A later format may have other keys, and its version is then the cause to name.
  const version = entriesOf(value, "settings").find(([key]) => key === "version");
  if (version) checkVersion(version[1], "settings.version");
  return objectOf<Settings>(
    {
      version: checkVersion,
      defaults: checkOptions,
      groups: checkGroups,
      edits: listOf(checkEdit),
      checksum: anyText,
      materials: (materials, place) =>
        Object.fromEntries(
          entriesOf(materials, place).map(([name, options]) => [name, checkOptions(options, `${place}[“${name}”]`)])
        )
    },
    ["version"]
  )(value, "settings");
}

export function parseSettings(text: string, file: string): Settings {
  try {
    return checkSettings(JSON.parse(text));
  } catch (error) {
    if (error instanceof UserError) throw refusal("about", {subject: file, what: reasonOf(error)});
    throw refusal("settings-not-json", {file, cause: reasonOf(error)});
  }
}

export function checksumOf({defaults = {}, materials = {}, groups = {}}: Omit<Settings, "version">): string {
  return shortHash(canonical([defaults, materials, groups]));
}

export function settingsText(settings: Omit<Settings, "version">): string {
  const head = settings.edits ? {version: SETTINGS_VERSION, checksum: checksumOf(settings)} : {version: 1};
  return `${JSON.stringify({...head, ...settings}, null, 2)}\n`;
}

/**
 * Later options win. Asking for another shift method also drops the phase method's frequency index, and the reverse.
 * Fixed values go on referring to the temperature that they were given for.
 */
export function mergeOptions(...layers: readonly CheckedOptions[]): CheckedOptions {
  return layers.reduce((below, layer) => {
    const {frequencyIndex, shift, fixedAt, ...rest} = below;
    const moves = layer.tref !== undefined && layer.tref !== below.tref;
    const kept = {
      fixedAt: layer.fixed ? undefined : moves ? fixedTemperature(below) : fixedAt,
      frequencyIndex: layer.shift === undefined || layer.shift === "phase" ? frequencyIndex : undefined,
      shift: layer.frequencyIndex === undefined ? shift : undefined
    };
    return checkOptions({...rest, ...kept, ...layer});
  }, {});
}

/** An analysis's options with a change on top. Its reference is spelled out first, for the sake of fixed values. */
export function changedOptions(
  {options, referenceTemperature}: Pick<Results, "options" | "referenceTemperature">,
  change: CheckedOptions
): CheckedOptions {
  return mergeOptions(hasFixedValues(options) ? {tref: referenceTemperature, ...options} : options, change);
}

/** One material's options: the file's defaults, then its own entry, then what was given in the call. */
export function optionsFor(settings: Settings | undefined, name: string, given: CheckedOptions = {}): CheckedOptions {
  const {defaults = {}, materials = {}} = settings ?? {};
  return mergeOptions(defaults, Object.hasOwn(materials, name) ? materials[name] : {}, given);
}
