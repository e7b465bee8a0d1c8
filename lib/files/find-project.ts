import {existsSync} from "node:fs";
import {dirname, join, resolve} from "node:path";
import {PROJECT_FILE} from "../project/project-file.js";

/** The folder of the project at or above `from`, or null. */
export function findProject(from = "."): string | null {
  const folder = resolve(from);
  if (existsSync(join(folder, PROJECT_FILE))) return folder;
  return dirname(folder) === folder ? null : findProject(dirname(folder));
}
