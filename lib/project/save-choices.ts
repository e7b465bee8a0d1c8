import {join} from "node:path";
import {isDeepStrictEqual} from "node:util";
import {type Document, isCollection, isMap, isNode, isScalar, visit, YAMLMap} from "yaml";
import {readTextFile} from "../files/load-materials.js";
import {replaceFile} from "../files/replace-file.js";
import type {CheckedOptions} from "../rheology/options.js";
import {SETTING_LIST} from "../settings/declared.js";
import {defaultsOf, optionsIn, PROJECT_FILE, parseProjectFile} from "./project-file.js";

/** The map under a key, which is made if it is missing or was left empty. */
function mapAt(document: Document, parent: YAMLMap, key: string): YAMLMap {
  const old = parent.get(key, true);
  if (isMap(old)) return Object.assign(old, {flow: old.flow && old.items.length > 0});
  const made = new YAMLMap(document.schema);
  if (isNode(old)) made.commentBefore = [old.commentBefore, old.comment].filter(Boolean).join("\n") || undefined;
  parent.set(key, made);
  return made;
}

/** A value that is set or taken away hands its comments on, so that none is lost. */
function setValue(document: Document, entry: YAMLMap, key: string, value: unknown): void {
  const pair = entry.items.find((each) => (isScalar(each.key) ? each.key.value : each.key) === key);
  const comments: string[] = [];
  const collect = (node: unknown): void => {
    if (isNode(node)) comments.push(...[node.commentBefore, node.comment].filter((text) => typeof text === "string"));
  };
  if (value === undefined) collect(pair?.key);
  if (isNode(pair?.value)) visit(pair.value, (_, node) => collect(node));
  if (value === undefined) {
    entry.delete(key);
    entry.comment = [...comments, entry.comment].filter(Boolean).join("\n") || undefined;
    return;
  }
  const node = document.createNode(value);
  // The innermost lists and records read best on one line each.
  visit(node, {Collection: (_, each) => void Object.assign(each, {flow: !hasCollections(each)})});
  node[isCollection(node) && !node.flow ? "commentBefore" : "comment"] = comments.join("\n") || undefined;
  if (pair) pair.value = node;
  else entry.set(key, node);
}

function hasCollections(node: {items: unknown[]}): boolean {
  return node.items.some((item) => isCollection(item) || isCollection((item as {value?: unknown}).value));
}

/** The project file's text with these materials' options, and with everything else as it was. */
export function withChoices(text: string, choices: Readonly<Record<string, CheckedOptions>>): string {
  const {content, document} = parseProjectFile(text);
  const defaults = defaultsOf(content);
  let changed = false;
  for (const [name, options] of Object.entries(choices)) {
    const present = optionsIn(content, name);
    const keys = SETTING_LIST.map(([key]) => key).filter((key) => !isDeepStrictEqual(options[key], present[key]));
    if (keys.length === 0) continue;
    changed = true;
    const materials = mapAt(document, document.contents as YAMLMap, "materials");
    const entry = mapAt(document, materials, name);
    for (const key of keys)
      setValue(
        document,
        entry,
        key,
        isDeepStrictEqual(options[key], defaults[key]) ? undefined : (options[key] ?? null)
      );
    if (entry.items.length === 0 && !entry.comment && !entry.commentBefore)
      setValue(document, materials, name, undefined);
  }
  if (!changed) return text;
  const saved = document.toString({lineWidth: 0, flowCollectionPadding: false});
  return text.includes("\r\n") ? saved.replace(/\r?\n/g, "\r\n") : saved;
}

export async function saveChoices(folder: string, choices: Readonly<Record<string, CheckedOptions>>): Promise<void> {
  const path = join(folder, PROJECT_FILE);
  const text = await readTextFile(path, "project");
  const saved = withChoices(text, choices);
  // What could not be read back must never replace the lab's file.
  parseProjectFile(saved);
  if (saved !== text) await replaceFile(path, saved);
}
