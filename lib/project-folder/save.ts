import {readSettings} from "../files/load-materials.js";
import {type Edited, editProject, takeSettings} from "../project/edit-project.js";
import type {Edit} from "../settings/edits.js";
import {openProject} from "./open-project.js";
import {readInputs} from "./project-materials.js";
import {changeProject} from "./store.js";

/** Makes a page's edits in the project at or above `from`. */
export async function saveEdits(from: string, edits: readonly Edit[], memo?: Map<string, unknown>): Promise<Edited> {
  const project = await openProject(from);
  const read = await readInputs(project, {}, memo);
  return changeProject(project.folder, (now) => editProject(now, read, edits));
}

export async function saveSettingsFile(from: string, path: string): Promise<Edited> {
  const [settings, project] = await Promise.all([readSettings(path), openProject(from)]);
  const read = await readInputs(project);
  return changeProject(project.folder, (now) => takeSettings(now, read, settings));
}
