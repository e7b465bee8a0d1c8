import {readdir, readFile, realpath, stat} from "node:fs/promises";
import {basename, dirname, join, resolve} from "node:path";
import {info, type Note, warning} from "../messages/note.js";
import {messageOf, UserError} from "../messages/user-error.js";
import {checkFileSize} from "../read/limits.js";
import {type InputFile, type InputOptions, type ReadResult, readInTurn} from "../read/read-files.js";
import {expandWildcards, hasWildcards} from "./wildcards.js";

/** Hidden files, the locks and backups of spreadsheet programs, and what Windows leaves in a folder. */
const LITTER = /^[.~]|~$|\.tmp$|^(?:thumbs\.db|desktop\.ini|\$recycle\.bin|system volume information)$/i;
/** What is kept beside measurements. A file of these kinds is read only when it is named. */
const NOT_DATA =
  /\.(?:pdf|png|jpe?g|gif|bmp|tiff?|svg|docx?|odt|rtf|pptx?|md|json|ipynb|py|m|r|jl|[mc]?[jt]s|zip|exe|lnk|arrow|inp|mac|ya?ml|sys)$/i;

const inNaturalOrder = new Intl.Collator("en", {numeric: true}).compare;

interface Listing {
  readonly files: string[];
  readonly notes: Note[];
}

/**
 * Reads files, the files in folders, and those that match a pattern such as `*.csv`. Only one file's bytes are held at
 * a time. With the same `memo` as before, a file that has not changed is not parsed again.
 */
export async function loadInputs(
  paths: readonly string[],
  options: InputOptions = {},
  memo?: Map<string, unknown>
): Promise<ReadResult> {
  const {files, notes} = await list(paths);
  async function* inTurn(): AsyncGenerator<InputFile | Note> {
    for (const path of files) yield await load(path);
    yield* notes;
  }
  return readInTurn(inTurn(), options, memo);
}

/** The files that `loadInputs` would read: each once, those of a folder in the order of their names. */
export async function listInputFiles(paths: readonly string[]): Promise<string[]> {
  return (await list(paths)).files;
}

async function list(paths: readonly string[]): Promise<Listing> {
  const files = new Map<string, string>();
  const notes: Note[] = [];
  for (const path of (await Promise.all(paths.map(pathsMeantBy))).flat()) {
    try {
      const isFolder = (await stat(path)).isDirectory();
      // A pattern such as *.xlsx also takes in the lock file of an open workbook.
      if (!isFolder && paths.length > 1 && basename(path).startsWith("~$")) continue;
      for (const file of isFolder ? await listFolder(path, notes) : [path]) {
        const real = await realpath(file).catch(() => file);
        if (!files.has(real)) files.set(real, file);
      }
    } catch (error) {
      throw error instanceof UserError ? error : new UserError(`${path}: ${reasonFor(error)}`);
    }
  }
  return {files: [...files.values()], notes};
}

/** A name that exists means itself, even with a wildcard in it. */
async function pathsMeantBy(given: string): Promise<string[]> {
  if (await stat(given).catch(() => null)) return [given];
  // Windows passes "C:\My data\" on with a quote in place of its last backslash.
  const path = process.platform === "win32" ? given.replace(/"$/, "") : given;
  if (!hasWildcards(path)) return [path];
  const matches = (await expandWildcards(path)).filter((match) => !LITTER.test(basename(match)));
  if (matches.length === 0)
    throw new UserError(`${path}: No file matches this pattern. Check the folder and the ending.`);
  return matches.sort(inNaturalOrder);
}

async function listFolder(folder: string, notes: Note[]): Promise<string[]> {
  const names = (await readdir(folder)).filter((name) => !LITTER.test(name));
  const files: string[] = [];
  for (const name of names.sort(inNaturalOrder)) {
    const entry = await stat(join(folder, name)).catch(() => undefined);
    if (entry?.isDirectory())
      notes.push({
        ...info("folder-skipped", "This folder inside a folder was passed over. To read it, name it too."),
        file: name
      });
    else if (NOT_DATA.test(name) || entry?.isFile() === false)
      notes.push({...info("file-skipped", "This is no workbook or table, and was passed over."), file: name});
    else files.push(join(folder, name));
  }
  if (files.length > 0) return files;
  throw new UserError(
    `${folder}: The folder holds no workbook or text file. Folders inside it are read only when they are named.`
  );
}

async function load(path: string): Promise<InputFile | Note> {
  const name = basename(path);
  try {
    const entry = await stat(path);
    // A device could be read for ever.
    if (!entry.isFile() && !entry.isFIFO()) throw new UserError("This is not a file.");
    checkFileSize(entry.size);
    return {name, bytes: await readFile(path), folder: basename(dirname(resolve(path))) || undefined};
  } catch (error) {
    return {...warning("file-skipped", reasonFor(error)), file: name};
  }
}

function reasonFor(error: unknown): string {
  const {code} = error as NodeJS.ErrnoException;
  if (code === "ENOENT" || code === "ENOTDIR") return "There is no such file or folder. Check its name.";
  if (code === "EACCES" || code === "EPERM") return "You have no permission to read it. Ask for that, or read a copy.";
  if (code === "EBUSY") return "Another program, such as Excel, has locked it. Close it there, or read a copy.";
  if (code === "ENAMETOOLONG") return "The path is too long. Move the file to a folder with a shorter one.";
  // Node has no name for the errors of a share that is offline, or of a cloud file that is not on this machine.
  if (code === "UNKNOWN")
    return "It cannot be reached. If it is on a network share or in the cloud, check the connection.";
  return messageOf(error);
}
