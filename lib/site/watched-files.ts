import {readFile} from "node:fs/promises";
import {basename, join, resolve} from "node:path";
import {hashOf} from "../files/last-report.js";
import {PROJECT_FILE} from "../project/project-file.js";
import {FOLDERS, openProject} from "../project-folder/open-project.js";
import {filesOf, type Request} from "../project-folder/project-materials.js";
import {pagePaths} from "./lab-pages.js";

/** Every file that a report is made from. */
export async function watchedFiles(request: Request): Promise<string[]> {
  const inputs = await filesOf(request);
  if (request.inputs.length > 0) return inputs;
  const {folder, logo} = await openProject(request.folder);
  const pages = pagePaths(folder).map((path) => join(FOLDERS.pages, path));
  return [...inputs, ...[PROJECT_FILE, ...(logo ? [logo] : []), ...pages].map((path) => resolve(folder, path))];
}

/** A hash that changes with whatever a project's report is made from, but not with a comment or the destination. */
export async function stateOfProject(from: string): Promise<string> {
  const {folder, publish: _, ...content} = await openProject(from);
  const files = (await watchedFiles({inputs: [], folder})).filter((path) => path !== resolve(folder, PROJECT_FILE));
  const sums: string[] = [];
  for (const path of files) sums.push(hashOf(basename(path), await readFile(path).catch(() => null)));
  return hashOf(content, sums);
}
