import {readdir} from "node:fs/promises";
import {resolve} from "node:path";
import {isSite, SITE_FORMAT, SITE_MARKER, WORKSHOP} from "../../files/site-marker.js";
import {UserError} from "../../messages/user-error.js";
import {finishSwaps} from "../swap.js";
import {type Checksums, readChecksums} from "./checksums.js";
import {STORE} from "./ledger.js";
import type {Site} from "./target.js";

/** What file systems and file managers leave in folders that people think of as empty. */
const LITTER = new Set(["lost+found", ".DS_Store", "Thumbs.db", "desktop.ini"]);

/** The names that are neither litter nor viscobook's own records and drafts. */
export function contentOf(names: Iterable<string>): string[] {
  return [...names].filter((name) => name !== STORE && !name.startsWith(WORKSHOP) && !LITTER.has(name));
}

export async function readSite(folder: string): Promise<Site> {
  await finishSwaps(folder);
  const remedy = 'Make one with "viscobook build", or name its folder.';
  if (!(await isSite(folder))) {
    throw new UserError(`There is no report in ${folder}: it has no valid ${SITE_MARKER}. ${remedy}`);
  }
  const files = await readChecksums(folder, contentOf(await readdir(folder)));
  if (!files.has("index.html")) throw new UserError(`The report in ${folder} has lost its index.html. ${remedy}`);
  for (const path of files.keys()) {
    if (/[\\\r\n]/.test(path)) {
      throw new UserError(`Rename ${JSON.stringify(path)} in ${folder}: it has a backslash or a line break.`);
    }
  }
  return {folder: resolve(folder), files};
}

/** The names of the top-level files and folders. */
export function entriesOf(files: Checksums): string[] {
  return [...new Set([...files.keys()].map((path) => path.split("/")[0]))];
}

/** Whether this text of a site's marker, read from a server or an archive, is viscobook's. */
export function isMarker(text: string | undefined): boolean {
  try {
    return JSON.parse(text ?? "").format === SITE_FORMAT.format;
  } catch {
    return false;
  }
}

export function changedMeanwhile(site: Site): UserError {
  return new UserError(`${site.folder} changed while it was copied, so nothing was published. Publish again.`);
}
