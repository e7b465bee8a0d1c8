// `observable build`, as a process of its own with no network. Its arguments are the stage, and the folder in which the
// lab's data loaders run.

import {createRequire} from "node:module";
import {dirname, join} from "node:path";
import {pathToFileURL} from "node:url";
import {JOB_VARIABLE, tellBuild} from "../../data-loaders/job.js";
import {compiled} from "../files/package-root.js";
import {reasonOf} from "../messages/user-error.js";
import {words} from "../messages/words.js";

globalThis.fetch = async (address) => {
  throw new Error(`The build tried to fetch ${address}`);
};

const [stage, folder] = process.argv.slice(2);
const manifest = createRequire(import.meta.url).resolve("@observablehq/framework/package.json");
// Framework finds its own files by their path from the working folder, and on Windows none leads to another drive.
process.chdir(join(dirname(manifest), "dist/bin"));
const load = (path: string) => import(pathToFileURL(path).href);

function interpreters(): Record<string, string[]> {
  const inFolder = (...command: string[]): string[] => [
    process.execPath,
    compiled("lib/site/run-in.js"),
    folder,
    ...command
  ];
  const chdir = `data:text/javascript,${encodeURIComponent(`import {isMainThread} from "node:worker_threads"; if (isMainThread) process.chdir(${JSON.stringify(folder)});`)}`;
  const node = [process.execPath, "--max-semi-space-size=64", "--import", chdir];
  return {
    ".js": node,
    ".ts": inFolder(process.execPath, createRequire(manifest).resolve("tsx/cli")),
    ".py": inFolder(process.platform === "win32" ? "python" : "python3"),
    ".R": inFolder("Rscript"),
    ".r": inFolder("Rscript"),
    ".jl": inFolder("julia"),
    ".sh": inFolder("sh")
  };
}

let page: string | undefined;
try {
  const {default: spec} = await load(join(stage, "observablehq.config.js"));
  const {normalizeConfig} = await load(join(dirname(manifest), "dist/config.js"));
  const {build, FileBuildEffects} = await load(join(dirname(manifest), "dist/build.js"));
  const [root, output] = ["src", "site"].map((name) => join(stage, name).replaceAll("\\", "/"));
  const dynamicPaths = process.env[JOB_VARIABLE] ? spec.dynamicPaths : [];
  const config = normalizeConfig({...spec, root, output, dynamicPaths, interpreters: interpreters()});
  // Framework's errors do not say which page they are about, but its log does.
  const write = (text: string): void => {
    page = /^(?:load|render) \/(.*?) (?:→ )?$/.exec(text)?.[1] ?? page;
  };
  const quiet = {log: () => undefined, warn: () => undefined, error: () => undefined};
  await build({config}, new FileBuildEffects(output, `${root}/.observablehq/cache`, {logger: quiet, output: {write}}));
} catch (error) {
  tellBuild({fault: {message: words(reasonOf(error)), page}});
  process.exitCode = 1;
}
