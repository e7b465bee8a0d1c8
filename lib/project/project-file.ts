import {type Document, isPair, isScalar, LineCounter, parseDocument, visit} from "yaml";
import {anyText, type Check, celsius, entriesOf, listOf, objectOf, trueOrFalse} from "../messages/checks.js";
import {verbatim} from "../messages/message.js";
import {reasonOf, refusal} from "../messages/user-error.js";
import type {InputOptions} from "../read/options.js";
import type {Identity} from "../report/identity.js";
import type {StatedGroups} from "../rheology/groups/find-groups.js";
import type {CheckedOptions} from "../rheology/options.js";
import {checkOptions, OPTION_CHECKS} from "../settings/check-options.js";
import {checkGroups, mergeOptions, versionUpTo} from "../settings/settings-file.js";

export const PROJECT_FILE = "viscobook.yaml";
export const PROJECT_VERSION = 1;

/** A file, a folder or a pattern, from the project's folder, and how to read it. */
export interface Input extends InputOptions {
  readonly path: string;
}

export interface MaterialEntry {
  readonly options: CheckedOptions;
  /** The defaults that do not hold for it, which its entry sets to null. */
  readonly unset: readonly string[];
  readonly remark?: string;
}

/** Here the logo is a path, and the remarks stand with their materials. */
export interface ProjectFile extends Omit<Identity, "remarks"> {
  readonly version: number;
  readonly title?: string;
  readonly units?: CheckedOptions["units"];
  readonly inputs?: readonly Input[];
  readonly defaults?: CheckedOptions;
  readonly groups?: StatedGroups;
  readonly materials?: Readonly<Record<string, MaterialEntry>>;
  /** Where `viscobook publish` puts the report. */
  readonly publish?: string;
}

const TEXTS = ["title", "laboratory", "logo", "project", "client", "operator", "date", "standard", "publish"] as const;
/** Under these keys 007 and 1.10 are names, and must not become the numbers 7 and 1.1. */
const TEXT_KEYS: readonly unknown[] = [...TEXTS, "remark", "groups", "path", "sheet", "inputs"];

function recordOf<T>(check: Check<T>): Check<Record<string, T>> {
  return (value, place) =>
    Object.fromEntries(entriesOf(value, place).map(([name, each]) => [name, check(each, `${place}[“${name}”]`)]));
}

const checkInputEntry = objectOf<Input>(
  {
    path: anyText,
    unit: anyText,
    sheet: (value, place) => listOf(anyText)([value].flat(), place),
    range: anyText,
    columns: anyText,
    merge: trueOrFalse,
    temperatures: recordOf(celsius)
  },
  ["path"]
);

const checkInput: Check<Input> = (value, place) =>
  typeof value === "string" ? {path: value} : checkInputEntry(value, place);

const checkEntry: Check<MaterialEntry> = (value, place) => {
  const {remark, ...options} = objectOf<CheckedOptions & {remark?: string}>({...OPTION_CHECKS, remark: anyText})(
    value ?? {},
    place
  );
  const unset = entriesOf(value ?? {}, place).flatMap(([key, each]) => (each === null ? [key] : []));
  return {options: checkOptions(options, place), unset, remark};
};

const checkVersion = versionUpTo(PROJECT_VERSION);

const CHECKS: {[K in keyof ProjectFile]-?: Check<ProjectFile[K]>} = {
  version: checkVersion,
  ...(Object.fromEntries(TEXTS.map((key) => [key, anyText])) as Record<(typeof TEXTS)[number], Check<string>>),
  units: OPTION_CHECKS.units,
  inputs: (value, place) => listOf(checkInput)([value].flat(), place),
  defaults: checkOptions,
  groups: checkGroups,
  materials: recordOf(checkEntry)
};

/** A key at the top of the file is a path by itself. */
const checkProject = objectOf<ProjectFile>(
  Object.fromEntries(
    Object.entries(CHECKS).map(([key, check]) => [key, (value: unknown) => check(value, key)])
  ) as never,
  ["version"]
);

function keepNamesAsText(document: Document): void {
  visit(document, {
    Scalar(_, node, ancestors) {
      const keys = ancestors.filter(isPair).map(({key}) => (isScalar(key) ? key.value : key));
      const isText = keys[0] === "groups" || (TEXT_KEYS.includes(keys.at(-1)) && !keys.includes("temperatures"));
      if (isText && node.value !== null && node.source !== undefined && typeof node.value !== "string")
        node.value = node.source;
    }
  });
}

/** What the file says, and the file itself with its comments. */
export function parseProjectFile(text: string): {content: ProjectFile; document: Document} {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, {lineCounter, stringKeys: true, prettyErrors: false});
  const [fault] = document.errors;
  if (fault)
    throw refusal("project-syntax", {line: lineCounter.linePos(fault.pos[0]).line, cause: verbatim(fault.message)});
  try {
    keepNamesAsText(document);
    const value = document.toJS() ?? {};
    // A later format may have other keys, and its version is then the cause to name.
    const version = entriesOf(value, "it").find(([key]) => key === "version");
    if (version) checkVersion(version[1], "version");
    return {content: checkProject(value, "it"), document};
  } catch (error) {
    throw refusal("about", {subject: PROJECT_FILE, what: reasonOf(error)});
  }
}

export function defaultsOf({units, defaults = {}}: ProjectFile): CheckedOptions {
  return mergeOptions(units === "US" ? {units} : {}, defaults);
}

/** One material's options: the project's defaults, and its own entry on top. */
export function optionsIn(project: ProjectFile, name: string): CheckedOptions {
  const {materials = {}} = project;
  if (!Object.hasOwn(materials, name)) return defaultsOf(project);
  const {options, unset} = materials[name];
  const defaults = Object.entries(defaultsOf(project)).filter(([key]) => !unset.includes(key));
  return mergeOptions(Object.fromEntries(defaults), options);
}
