import {stat} from "node:fs/promises";
import {basename, resolve} from "node:path";
import {listInputFiles} from "../files/load-inputs.js";
import type {InputOptions} from "../read/options.js";
import type {ProjectFolder} from "./open-project.js";

export interface InputSet {
  readonly paths: readonly string[];
  readonly options: InputOptions;
  /** Empty where the paths lead to nothing. */
  readonly files: readonly string[];
  /** What the project file calls it. */
  readonly name: string;
}

/** What to read, and how. A file that has an entry of its own is not read again with its folder. */
export async function inputsOf({folder, inputs = [{path: "data"}]}: ProjectFolder): Promise<InputSet[]> {
  const sets = await Promise.all(
    inputs.map(async ({path, ...options}) => {
      // A project may be written on Windows and built elsewhere.
      const full = resolve(folder, path.replaceAll("\\", "/"));
      const isFolder = (await stat(full).catch(() => null))?.isDirectory() ?? false;
      const files = await listInputFiles([full]).catch((): string[] => []);
      return {paths: [full], options, files, isFolder, name: basename(full)};
    })
  );
  const single = new Set(sets.flatMap(({files, isFolder}) => (isFolder ? [] : files)));
  return sets.flatMap(({isFolder, ...set}) => {
    const files = isFolder ? set.files.filter((file) => !single.has(file)) : set.files;
    if (files.length === set.files.length) return [set];
    return files.length > 0 ? [{...set, paths: files, files}] : [];
  });
}
