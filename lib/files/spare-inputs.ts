import {createHash} from "node:crypto";
import {readFile, stat} from "node:fs/promises";
import {refusal} from "../messages/user-error.js";
import {LIMITS} from "../read/limits.js";
import type {Results} from "../rheology/results.js";

/**
 * Refuses to write over an input. A file that was analysed is known by its content, whatever path or link leads to it.
 * `others` are further files to spare, such as the settings.
 */
export async function spareInputs(
  targets: readonly string[],
  analyses: readonly Results[],
  others: readonly string[] = []
): Promise<void> {
  const hashes = new Set(analyses.flatMap(({series}) => series.sources.map(({sha256}) => sha256)));
  const spared = await Promise.all(others.map((path) => stat(path, {bigint: true}).catch(() => null)));
  for (const target of targets) {
    const found = await stat(target, {bigint: true}).catch(() => null);
    if (!found?.isFile()) continue;
    const bytes = found.size <= LIMITS.fileBytes ? await readFile(target).catch(() => null) : null;
    const wasRead = bytes !== null && hashes.has(createHash("sha256").update(bytes).digest("hex"));
    if (wasRead || spared.some((other) => other?.dev === found.dev && other.ino === found.ino))
      throw refusal("unwritable/input", {path: target});
  }
}
