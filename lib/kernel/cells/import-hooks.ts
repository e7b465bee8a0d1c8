// Node's module hooks, which let cells and the files beside a notebook import TypeScript, JSON and viscobook.
import {existsSync, readFileSync, statSync} from "node:fs";
import type {LoadHook, ResolveFnOutput, ResolveHook} from "node:module";
import {fileURLToPath} from "node:url";
import {stripTypes} from "../../notebook/parse-cell.js";

const PREFIX = "viscobook-notebook:";
const LIBRARY = new URL("../../index.js", import.meta.url).href;

/** A specifier that carries the place to resolve it from, which `import()` has no other way to say. */
export function notebookSpecifier(specifier: string, parentURL: string): string {
  return PREFIX + JSON.stringify([specifier, parentURL]);
}

/** The address of a file, without the mark that tells its saved versions apart. */
export function withoutVersion(url: string): string {
  return url.replace(/\?saved=[\d.]+$/, "");
}

// Node has two kinds of hooks. With `register` the next hook gives a promise, and with `registerHooks` it must not.
export const resolve: ResolveHook = (wanted, context, next) => {
  const isFromCell = wanted.startsWith(PREFIX);
  const [specifier, parentURL] = isFromCell ? JSON.parse(wanted.slice(PREFIX.length)) : [wanted, context.parentURL];
  if (specifier === "viscobook") return {url: LIBRARY, shortCircuit: true};
  const isPath = /^(\.{1,2}\/|\/|file:)/.test(specifier);
  const isOwnCode = isFromCell || /\.m?ts(\?|$)/.test(parentURL ?? "");
  const resolved = next(isPath && isOwnCode ? typeScriptTwin(specifier, parentURL) : specifier, {
    ...context,
    parentURL
  });
  if (!isFromCell) return resolved;
  // A file that was saved since it was last imported is a new module.
  const forCell = (found: ResolveFnOutput): ResolveFnOutput =>
    isPath || found.url.endsWith(".json")
      ? {...found, url: `${found.url}?saved=${statSync(new URL(found.url)).mtimeMs}`}
      : found;
  return "then" in resolved ? resolved.then(forCell) : forCell(resolved);
};

/** TypeScript lets `./a.js` and `./a` mean `./a.ts`. */
function typeScriptTwin(specifier: string, parentURL: string): string {
  const candidates = [specifier, specifier.replace(/\.(m?)js$/, ".$1ts"), `${specifier}.ts`];
  return candidates.find((candidate) => existsSync(new URL(candidate, parentURL))) ?? specifier;
}

export const load: LoadHook = (url, context, next) => {
  // Node's own JSON modules need an attribute whose name has changed, and before Node 20.18 they print warnings.
  const isJson = /^file:.*\.json\?saved=/.test(url);
  if (!isJson && !/^file:.*\.m?ts(\?|$)/.test(url)) return next(url, context);
  const path = fileURLToPath(url);
  try {
    const text = readFileSync(path, "utf8").replace(/^\ufeff/, "");
    const source = isJson ? `export default ${JSON.stringify(JSON.parse(text))}` : stripTypes(text);
    return {format: "module", source, shortCircuit: true};
  } catch (error) {
    throw new SyntaxError(`${path}: ${(error as Error).message}`);
  }
};
