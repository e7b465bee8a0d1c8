import {createHash} from "node:crypto";
import {readdir, readFile, realpath, stat} from "node:fs/promises";
import {join} from "node:path";
import {isInside} from "../../files/is-inside.js";
import {refusal} from "../../messages/user-error.js";

/** The SHA-256 of each file of a site, by its path with forward slashes. */
export type Checksums = ReadonlyMap<string, string>;

/** What a reader would notice, as sorted paths. */
export interface Changes {
  readonly added: readonly string[];
  readonly changed: readonly string[];
  readonly removed: readonly string[];
}

export function checksumOf(content: Uint8Array | string): string {
  return createHash("sha256").update(content).digest("hex");
}

/** Reads the files at and under the named entries of a folder. Links are followed as long as they stay inside it. */
export async function readChecksums(folder: string, entries: readonly string[]): Promise<Checksums> {
  const checksums = new Map<string, string>();
  const visit = async (path: string): Promise<void> => {
    const place = join(folder, path);
    const real = await realpath(place);
    if (!isInside(real, root)) {
      throw refusal("publish/link-out", {place});
    }
    const found = await stat(real);
    if (found.isFile()) checksums.set(path, checksumOf(await readFile(real)));
    else if (found.isDirectory()) for (const name of await readdir(real)) await visit(`${path}/${name}`);
  };
  const root = entries.length > 0 ? await realpath(folder) : folder;
  for (const entry of entries) await visit(entry);
  return checksums;
}

export function changesBetween(before: Checksums, after: Checksums): Changes {
  const paths = [...after.keys()].sort();
  return {
    added: paths.filter((path) => !before.has(path)),
    changed: paths.filter((path) => before.has(path) && before.get(path) !== after.get(path)),
    removed: [...before.keys()].filter((path) => !after.has(path)).sort()
  };
}

export function isUnchanged({added, changed, removed}: Changes): boolean {
  return added.length + changed.length + removed.length === 0;
}
