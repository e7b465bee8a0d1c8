import {existsSync, readFileSync} from "node:fs";
import {join} from "node:path";
import type {Note} from "../messages/note.js";
import {UserError} from "../messages/user-error.js";
import {FOLDERS} from "../project/project.js";
import type {FrameworkFault} from "./framework.js";
import {LIBRARIES} from "./libraries.js";
import {builtInFiles, filesUnder, MATERIAL_PAGE} from "./stage.js";

/** One of the files in a project's `pages` folder, as Framework gets it. */
export interface LabFile {
  readonly content: Uint8Array;
  /** Names one of its lines for the person who wrote it, as "pages/mine.md, line 12". */
  placeOf(line?: number): string;
}

/** By their paths in Framework's source root. */
export type LabFiles = ReadonlyMap<string, LabFile>;

/** Hidden files, Jupyter's checkpoints among them, and the locks and backups of editors. */
const LITTER = /(^|\/)([.~]|node_modules\/)|~$/;
/** Where the report keeps its own files. */
const RESERVED = /^(_|materials\/|data\.zip|open-a-file\.)/i;

export function pagePaths(project: string): string[] {
  const folder = join(project, FOLDERS.pages);
  return existsSync(folder)
    ? filesUnder(folder)
        .filter((path) => !LITTER.test(path))
        .sort()
    : [];
}

export async function readLabFiles(project: string): Promise<{files: LabFiles; notes: Note[]}> {
  const files = new Map<string, LabFile>();
  const notes: Note[] = [];
  const taken = new Set([...builtInFiles().keys()].filter((path) => path !== MATERIAL_PAGE));
  for (const own of pagePaths(project)) {
    const name = `${FOLDERS.pages}/${own}`;
    const path = own.replace(/\.ipynb$/, ".md");
    if (taken.has(path.toLowerCase()) || (RESERVED.test(path) && path !== MATERIAL_PAGE))
      throw new UserError(`${name}: the report has a page or a file of that name already. Rename it.`);
    if (/[#?%].*\.md$/.test(path)) throw new UserError(`${name}: a page's name cannot hold #, ? or %. Rename it.`);
    taken.add(path.toLowerCase());
    let content = readFileSync(join(project, name));
    let within = (line: number): string => `line ${line}`;
    if (own !== path) {
      const page = (await import("../notebook/notebook-page.js")).notebookPage(content.toString(), name);
      notes.push(...page.notes);
      [content, within] = [Buffer.from(page.markdown), page.placeOf];
    }
    files.set(path, {content, placeOf: (line) => (line === undefined ? name : `${name}, ${within(line)}`)});
  }
  return {files, notes};
}

/** Whether a file makes another when it is run, as `summary.csv.js` does. */
export function isLoader(path: string): boolean {
  return /\.\w+\.(js|ts|py|r|jl|sh)$/i.test(path);
}

function textOf({content}: LabFile): string {
  return new TextDecoder().decode(content);
}

/** A page with the place of each cell in it. A cell that Framework could not parse is an error. */
export function withPlaces(html: string, file: LabFile): string {
  const frontMatter = /^---\r?\n[\s\S]*?\n---\r?\n/.exec(textOf(file))?.[0].match(/\n/g)?.length ?? 0;
  const broken = /<!--line:(\d+)-->\s*<\w+ class="observablehq--inspect observablehq--error"[^>]*>([^<]*)/.exec(html);
  if (broken) {
    const [, message, line = 1] = /^(.*?)(?: \((\d+):\d+\))?$/s.exec(broken[2])!;
    throw new UserError(`${file.placeOf(frontMatter + Number(broken[1]) + Number(line) - 1)}: ${plainText(message)}.`);
  }
  return html.replace(
    /<!--line:(\d+)-->/g,
    (_, line) => `<!--at:${encodeURIComponent(file.placeOf(frontMatter + Number(line)))}-->`
  );
}

export function plainText(html: string): string {
  const entities: Record<string, string> = {amp: "&", lt: "<", gt: ">", quot: '"', nbsp: "\u00a0"};
  return html.replace(/&(?:#(x?[\da-f]+)|(\w+));/gi, (whole, code, name) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (entities[name] ?? whole)
  );
}

/** Where some text first stands in the lab's pages and scripts, looking at `first` before the others. */
function placeOfText(files: LabFiles, text: string, first: string): string | undefined {
  for (const path of [first, ...files.keys()].filter((each) => files.has(each) && /\.(md|[jt]s|css)$/.test(each))) {
    const line = textOf(files.get(path)!)
      .split("\n")
      .findIndex((each) => each.includes(text));
    if (line >= 0) return files.get(path)!.placeOf(line + 1);
  }
}

function loaderFault({log, reason}: FrameworkFault, files: LabFiles): string | undefined {
  const text = log.replaceAll("\\", "/").replaceAll("%20", " ");
  const loaders = [...files.keys()].filter(isLoader);
  const path = loaders.find((each) => text.includes(`/src/${each}`));
  if (!reason.includes("loader exited") || loaders.length === 0) return;
  const line =
    path && /^(?::|", line )(\d+)/.exec(text.slice(text.indexOf(`/src/${path}`) + `/src/${path}`.length))?.[1];
  const cause = /^\w*(?:Error|Exception)\b.*/m.exec(log)?.[0] ?? log.split("\n").at(-1) ?? reason;
  const place = (path ? [path] : loaders).map((each) => files.get(each)!.placeOf(line ? Number(line) : undefined));
  return `${place.join(" or ")}: the data loader failed. ${cause}`;
}

/** The fault in the words of whoever wrote the page, if it lies in one of the lab's files. */
export function explained(fault: FrameworkFault, files: LabFiles): Error {
  const {reason} = fault;
  const page = `${fault.page}.md`;
  const at = (text: string): string | undefined => placeOfText(files, text, page) ?? files.get(page)?.placeOf();
  const wanted = /tried to fetch https:\/\/[^/]+\/(?:npm\/)?((?:@[^/]+\/)?[^/@]+)/.exec(reason)?.[1];
  const missing = /^(?:import not found|Not found): \/?(.*)/i.exec(reason)?.[1];
  const offered = LIBRARIES.flatMap(({name, internal}) => (internal ? [] : name)).join(", ");
  const message = wanted
    ? `${at(wanted)}: the package ${wanted} would have to come from the internet. Pages have ${offered}. For another, install it in the project's folder with npm, and import it by its bare name.`
    : missing
      ? `${at(missing.split("/").at(-1)!)}: there is no file ${missing} in ${FOLDERS.pages}, and no data loader that makes it.`
      : (loaderFault(fault, files) ?? `${files.get(page)?.placeOf()}: ${reason}`);
  return message.startsWith("undefined:") ? fault : new UserError(message);
}
