import {existsSync} from "node:fs";
import {readFile} from "node:fs/promises";
import {join} from "node:path";
import {strFromU8, unzipSync, zipSync} from "fflate";
import {replaceFile} from "../../files/replace-file.js";
import {SITE_MARKER} from "../../files/site-marker.js";
import {refusal} from "../../messages/user-error.js";
import {type Changes, type Checksums, changesBetween, checksumOf, isUnchanged} from "./checksums.js";
import type {PublishOptions} from "./publish-folder.js";
import {changedMeanwhile, isMarker} from "./site.js";
import type {Site} from "./target.js";

interface Archive {
  readonly bytes: Uint8Array;
  readonly files: Checksums;
}

/** Made on Unix, as a regular file that all may read. */
const FILE_ATTRIBUTES = {os: 3, attrs: 0o100644 << 16};

export async function publishZip(site: Site, path: string, {dryRun}: PublishOptions): Promise<Changes> {
  const current = await readArchive(path);
  // Read only to refuse somebody else's file of that name.
  if (current) await readArchive(previousOf(path));
  const changes = changesBetween(current?.files ?? new Map(), site.files);
  if (dryRun || isUnchanged(changes)) return changes;

  const files: Record<string, Uint8Array> = {};
  for (const [name, checksum] of site.files) {
    files[name] = await readFile(join(site.folder, name));
    if (checksumOf(files[name]) !== checksum) throw changedMeanwhile(site);
  }
  await replaceArchive(path, zipSync(files, FILE_ATTRIBUTES), current);
  return changes;
}

export async function rollBackZip(path: string, {dryRun}: PublishOptions): Promise<Changes> {
  const current = await readArchive(path);
  const previous = await readArchive(previousOf(path));
  if (!previous) throw refusal("publish/no-earlier-zip", {previous: previousOf(path)});
  // Packed anew, its files are newer than the withdrawn ones, as a server that compares dates needs.
  if (!dryRun) await replaceArchive(path, zipSync(unzipSync(previous.bytes), FILE_ATTRIBUTES), current);
  return changesBetween(current?.files ?? new Map(), previous.files);
}

function previousOf(path: string): string {
  return path.replace(/\.zip$/i, ".previous$&");
}

async function replaceArchive(path: string, bytes: Uint8Array, current: Archive | undefined): Promise<void> {
  // In this order, an archive that is open elsewhere and cannot be replaced does not cost the previous one.
  await replaceFile(path, bytes);
  if (current) await replaceFile(previousOf(path), current.bytes);
}

async function readArchive(path: string): Promise<Archive | undefined> {
  if (!existsSync(path)) return undefined;
  const bytes = await readFile(path);
  const files = unzipOrNothing(bytes);
  if (!isMarker(files[SITE_MARKER] && strFromU8(files[SITE_MARKER]))) {
    throw refusal("publish/others-zip", {path});
  }
  const entries = Object.entries(files).filter(([name]) => !name.endsWith("/"));
  return {bytes, files: new Map(entries.map(([name, content]) => [name, checksumOf(content)]))};
}

function unzipOrNothing(bytes: Uint8Array): Record<string, Uint8Array> {
  try {
    return unzipSync(bytes);
  } catch {
    return {};
  }
}
