import {spawnSync} from "node:child_process";
import {mkdtempSync} from "node:fs";
import {join, resolve} from "node:path";

export const ROOT = resolve(import.meta.dirname, "../..");
export const BIN = join(ROOT, "dist/lib/cli/main.js");

/** Runs the built command line to its end. */
export function viscobook(args, options = {}) {
  return spawnSync(process.execPath, [BIN, ...args], {encoding: "utf8", maxBuffer: 1 << 28, ...options});
}

/** An empty folder that is removed after the run. */
export function scratch() {
  return mkdtempSync(join(process.env.VISCOBOOK_TEST_FOLDER, "t"));
}
