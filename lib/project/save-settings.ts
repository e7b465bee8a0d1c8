import {isDeepStrictEqual} from "node:util";
import {readSettings} from "../files/load-materials.js";
import {suggestion} from "../messages/checks.js";
import {type Message, warning} from "../messages/message.js";
import {optionsFor} from "../settings/settings-file.js";
import {openProject} from "./project.js";
import {projectMaterials} from "./project-materials.js";
import {saveChoices} from "./save-choices.js";

/** Gives the materials that a settings file names the same options in the project file. */
export async function saveSettingsFile(from: string, path: string): Promise<{saved: number; notes: Message[]}> {
  const [settings, {folder}] = await Promise.all([readSettings(path), openProject(from)]);
  const present = new Map(
    (await projectMaterials(folder)).materials.map(({series, options}) => [series.name, options])
  );
  const named = Object.keys(settings.materials ?? {});
  const changes = [...present]
    .filter(([name]) => named.includes(name))
    .filter(([name, options]) => !isDeepStrictEqual(options, optionsFor(settings, name)))
    .map(([name]) => [name, optionsFor(settings, name)] as const);
  await saveChoices(folder, Object.fromEntries(changes));
  const notes = named
    .filter((name) => !present.has(name))
    .map((name) => warning("material-missing/not-saved", {name, hint: suggestion(name, [...present.keys()])}));
  return {saved: changes.length, notes};
}
