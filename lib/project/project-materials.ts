import {readFile} from "node:fs/promises";
import {basename, join} from "node:path";
import type {KnownMaterial} from "../files/known-materials.js";
import {listInputFiles, loadInputs} from "../files/load-inputs.js";
import {type Earlier, type LoadedMaterials, loadMaterials, materialsOf, readSettings} from "../files/load-materials.js";
import {replaceFile} from "../files/replace-file.js";
import {factsOf, type Message, messageSaying, withPlace} from "../messages/message.js";
import {reasonOf, refusal, UserError} from "../messages/user-error.js";
import type {InputOptions} from "../read/options.js";
import type {CheckedOptions} from "../rheology/options.js";
import type {Series} from "../rheology/series.js";
import {mergeOptions, optionsFor} from "../settings/settings-file.js";
import {inputsOf} from "./inputs.js";
import {openProject, type Project} from "./project.js";
import {optionsIn} from "./project-file.js";

/** What a command was asked to read. It is plain data, so it can be handed to the data loader. */
export interface Request {
  /** With none, those of the project at or above `folder`. */
  readonly inputs: readonly string[];
  readonly folder: string;
  readonly readOptions?: InputOptions;
  /** Options for every material, over all others. */
  readonly given?: CheckedOptions;
  /** The path of a settings file. */
  readonly settings?: string;
}

/** Beside the project file. It remembers which material has which name and address. */
export const NAMES_FILE = "viscobook.lock";
const NAMES_FORMAT = {format: "viscobook-names", formatVersion: 1};

function parseNames(text: string): KnownMaterial[] {
  const isSound = ({name, slug, readAs, file}: KnownMaterial): boolean =>
    [name, readAs, file].every((each) => typeof each === "string") && /^[a-z\d-]+$/.test(slug);
  try {
    const {formatVersion, materials} = JSON.parse(text);
    if (formatVersion === NAMES_FORMAT.formatVersion && materials.every(isSound)) return materials;
  } catch {
    // The remedy is the same whatever the damage.
  }
  throw refusal("lock-damaged", {file: NAMES_FILE});
}

/** An input that is missing or unreadable gets a note, and does not stop the others. */
async function readInputs(
  project: Project,
  given: InputOptions,
  {memo}: Earlier
): Promise<{series: Series[]; notes: Message[]}> {
  const [series, notes]: [Series[], Message[]] = [[], []];
  for (const {paths, options, files, name} of await inputsOf(project)) {
    try {
      const read = await loadInputs(paths, {...options, ...given}, memo);
      series.push(...read.series);
      notes.push(...read.notes);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const file = files.length === 1 ? basename(files[0]) : name;
      // The note may be published, and must not give this computer's folders away.
      const reason = reasonOf(error);
      const what = (factsOf(reason, "about") ?? factsOf(reason, "placed"))?.what ?? reason;
      notes.push({...messageSaying("warning", what, "input-skipped"), file});
    }
  }
  if (series.length > 0) return {series, notes};
  throw refusal("input-skipped/all", {causes: notes.map(withPlace)});
}

async function loadProject(request: Request, earlier: Earlier = {}): Promise<LoadedMaterials> {
  const {folder, readOptions = {}, given = {}} = request;
  const project = await openProject(folder);
  const settings = request.settings === undefined ? undefined : await readSettings(request.settings);
  const namesFile = join(project.folder, NAMES_FILE);
  const before = await readFile(namesFile, "utf8").catch(() => null);
  const loaded = materialsOf(await readInputs(project, readOptions, earlier), {
    optionsFor: (name) => mergeOptions(optionsIn(project, name), optionsFor(settings, name), given),
    named: Object.keys({...project.materials, ...settings?.materials}),
    groups: {...project.groups, ...settings?.groups},
    known: before === null ? [] : parseNames(before),
    partial: readOptions.sheet !== undefined
  });
  const after = `${JSON.stringify({...NAMES_FORMAT, materials: loaded.known}, null, 1)}\n`;
  // Reading options on the command line give other materials for once. A project that is read-only can still be read.
  if (after !== before && Object.keys(readOptions).length === 0)
    await replaceFile(namesFile, after).catch(() => undefined);
  return loaded;
}

/** The materials and groups of the project at or above `folder`, each with its settings. */
export function projectMaterials(folder: string): Promise<LoadedMaterials> {
  return loadProject({inputs: [], folder});
}

export function loadRequest(request: Request, earlier: Earlier = {}): Promise<LoadedMaterials> {
  const {inputs, readOptions = {}, given = {}, settings} = request;
  return inputs.length > 0
    ? loadMaterials(inputs, readOptions, given, settings, earlier)
    : loadProject(request, earlier);
}

/** The files that a request reads. */
export async function filesOf({inputs, folder, settings}: Request): Promise<string[]> {
  const own = settings === undefined ? [] : [settings];
  if (inputs.length > 0) return [...(await listInputFiles(inputs)), ...own];
  return [...(await inputsOf(await openProject(folder))).flatMap(({files}) => files), ...own];
}
