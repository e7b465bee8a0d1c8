import {readFile} from "node:fs/promises";
import {join, resolve} from "node:path";
import {findProject} from "../files/find-project.js";
import {readTextFile} from "../files/load-materials.js";
import {refusal} from "../messages/user-error.js";
import type {Identity} from "../project/identity.js";
import {PROJECT_FILE, type ProjectFile, parseProjectFile} from "../project/project-file.js";

/** A lab's folder, and what its project file says. */
export interface ProjectFolder extends ProjectFile {
  readonly folder: string;
}

/** Where a project keeps the lab's own pages, and where its report and its exports go. */
export const FOLDERS = {pages: "pages", report: "report", exports: "exports"} as const;

/** Every page and PDF holds a copy of the logo. */
const LARGEST_LOGO = 500_000;

export {findProject};

export async function openProject(from = "."): Promise<ProjectFolder> {
  const folder = findProject(from);
  if (folder === null) throw refusal("no-project", {file: PROJECT_FILE, folder: resolve(from)});
  return {folder, ...parseProjectFile(await readTextFile(join(folder, PROJECT_FILE), "project")).content};
}

async function logoAddress(folder: string, logo: string): Promise<string> {
  const bytes = await readFile(resolve(folder, logo)).catch(() => {
    throw refusal("logo/unreadable", {logo});
  });
  const type = {"8950": "png", ffd8: "jpeg"}[bytes.subarray(0, 2).toString("hex")];
  if (type === undefined) throw refusal("logo/no-picture", {logo});
  if (bytes.length > LARGEST_LOGO) throw refusal("logo/too-large", {logo, bytes: LARGEST_LOGO});
  return `data:image/${type};base64,${bytes.toString("base64")}`;
}

export async function identityOf(project: ProjectFolder): Promise<Identity> {
  const {folder, logo, laboratory, client, operator, date, standard, materials = {}} = project;
  return {
    laboratory,
    logo: logo === undefined ? undefined : await logoAddress(folder, logo),
    project: project.project,
    client,
    operator,
    date,
    standard,
    remarks: Object.fromEntries(
      Object.entries(materials).flatMap(([name, {remark}]) => (remark ? [[name, remark]] : []))
    )
  };
}
