import {existsSync, readFileSync} from "node:fs";
import {readFile} from "node:fs/promises";
import {dirname, join} from "node:path";
import {fileURLToPath} from "node:url";

function rootAbove(folder: string): string {
  return existsSync(join(folder, "package.json")) ? folder : rootAbove(dirname(folder));
}

/** The same folder whether this runs from the source or from `dist`. */
export const PACKAGE_ROOT = rootAbove(dirname(fileURLToPath(import.meta.url)));

/** The pages' scripts, bundled when the package is compiled so that no build pays for it. */
export const BUNDLES = join(PACKAGE_ROOT, "dist/bundles");
/** Those that a site gets a copy of. */
export const SITE_BUNDLES = join(BUNDLES, "site");

export interface BundleManifest {
  /** A hash of all the compiled code. Nothing that other code made is used again. */
  readonly id: string;
  /** The scripts that every built-in page loads. */
  readonly preloads: readonly string[];
}

export function bundleManifest(): BundleManifest {
  return JSON.parse(readFileSync(join(BUNDLES, "manifest.json"), "utf8"));
}

export function readAsset(name: string): Promise<Uint8Array> {
  return readFile(join(BUNDLES, name));
}

/** The path of a compiled module that runs as a program of its own. */
export function compiled(path: string): string {
  return join(PACKAGE_ROOT, "dist", path);
}
