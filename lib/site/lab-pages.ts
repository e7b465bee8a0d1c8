import {existsSync, readFileSync} from "node:fs";
import {join} from "node:path";
import {type Message, phrase, verbatim} from "../messages/message.js";
import type {Phrase} from "../messages/phrase.js";
import {refusal} from "../messages/user-error.js";
import {words} from "../messages/words.js";
import {FOLDERS} from "../project-folder/open-project.js";
import type {FrameworkFault} from "./framework.js";
import {LIBRARIES} from "./libraries.js";
import {builtInFiles, filesUnder, MATERIAL_PAGE} from "./stage.js";

/** One of the files in a project's `pages` folder, as Framework gets it. */
export interface LabFile {
  readonly content: Uint8Array;
  /** Names one of its lines for the person who wrote it, as "pages/mine.md, line 12". */
  placeOf(line?: number): Phrase;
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

export async function readLabFiles(project: string): Promise<{files: LabFiles; notes: Message[]}> {
  const files = new Map<string, LabFile>();
  const notes: Message[] = [];
  const taken = new Set([...builtInFiles().keys()].filter((path) => path !== MATERIAL_PAGE));
  for (const own of pagePaths(project)) {
    const name = `${FOLDERS.pages}/${own}`;
    const path = own.replace(/\.ipynb$/, ".md");
    if (taken.has(path.toLowerCase()) || (RESERVED.test(path) && path !== MATERIAL_PAGE))
      throw refusal("lab-page/name-taken", {name});
    if (/[#?%].*\.md$/.test(path)) throw refusal("lab-page/bad-name", {name});
    taken.add(path.toLowerCase());
    let content = readFileSync(join(project, name));
    let within = (line: number): Phrase => phrase("lab-page/line", {line});
    if (own !== path) {
      const page = (await import("../notebook/notebook-page.js")).notebookPage(content.toString(), name);
      notes.push(...page.notes);
      [content, within] = [Buffer.from(page.markdown), page.placeOf];
    }
    files.set(path, {
      content,
      placeOf: (line) => phrase("lab-page/place", {name, within: line === undefined ? undefined : within(line)})
    });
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
    const place = file.placeOf(frontMatter + Number(broken[1]) + Number(line) - 1);
    throw refusal("lab-page/fault", {places: [place], cause: verbatim(`${plainText(message)}.`)});
  }
  return html.replace(
    /<!--line:(\d+)-->/g,
    (_, line) => `<!--at:${encodeURIComponent(words(file.placeOf(frontMatter + Number(line))))}-->`
  );
}

export function plainText(html: string): string {
  const entities: Record<string, string> = {amp: "&", lt: "<", gt: ">", quot: '"', nbsp: "\u00a0"};
  return html.replace(/&(?:#(x?[\da-f]+)|(\w+));/gi, (whole, code, name) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (entities[name] ?? whole)
  );
}

/** Where some text first stands in the lab's pages and scripts, looking at `first` before the others. */
function placeOfText(files: LabFiles, text: string, first: string): Phrase | undefined {
  for (const path of [first, ...files.keys()].filter((each) => files.has(each) && /\.(md|[jt]s|css)$/.test(each))) {
    const line = textOf(files.get(path)!)
      .split("\n")
      .findIndex((each) => each.includes(text));
    if (line >= 0) return files.get(path)!.placeOf(line + 1);
  }
}

function loaderFault({log, reason}: FrameworkFault, files: LabFiles): Error | undefined {
  const text = log.replaceAll("\\", "/").replaceAll("%20", " ");
  const loaders = [...files.keys()].filter(isLoader);
  const path = loaders.find((each) => text.includes(`/src/${each}`));
  if (!reason.includes("loader exited") || loaders.length === 0) return;
  const line =
    path && /^(?::|", line )(\d+)/.exec(text.slice(text.indexOf(`/src/${path}`) + `/src/${path}`.length))?.[1];
  const cause = /^\w*(?:Error|Exception)\b.*/m.exec(log)?.[0] ?? log.split("\n").at(-1) ?? reason;
  const places = (path ? [path] : loaders).map((each) => files.get(each)!.placeOf(line ? Number(line) : undefined));
  return refusal("lab-page/fault", {places, cause: phrase("lab-page/loader-failed", {text: cause})});
}

/** The fault in the words of whoever wrote the page, if it lies in one of the lab's files. */
export function explained(fault: FrameworkFault, files: LabFiles): Error {
  const {reason} = fault;
  const page = `${fault.page}.md`;
  const at = (place: Phrase | undefined, cause: Phrase): Error => {
    place ??= files.get(page)?.placeOf();
    return place ? refusal("lab-page/fault", {places: [place], cause}) : fault;
  };
  const wanted = /tried to fetch https:\/\/[^/]+\/(?:npm\/)?((?:@[^/]+\/)?[^/@]+)/.exec(reason)?.[1];
  const missing = /^(?:import not found|Not found): \/?(.*)/i.exec(reason)?.[1];
  const offered = LIBRARIES.flatMap(({name, internal}) => (internal ? [] : name));
  if (wanted) return at(placeOfText(files, wanted, page), phrase("lab-page/package", {wanted, offered}));
  if (missing) return at(placeOfText(files, missing.split("/").at(-1)!, page), phrase("lab-page/no-file", {missing}));
  return loaderFault(fault, files) ?? at(undefined, verbatim(reason));
}
