import {existsSync, realpathSync} from "node:fs";
import {basename, dirname, join, resolve} from "node:path";
import {isInside} from "../../files/is-inside.js";
import {reasonOf, refusal, UserError} from "../../messages/user-error.js";
import type {Changes} from "./checksums.js";
import {type Destination, parseDestination} from "./destination.js";
import {localTarget} from "./local-target.js";
import {type PublishOptions, publishFolder, rollBackFolder} from "./publish-folder.js";
import {publishZip, rollBackZip} from "./publish-zip.js";
import {readSite} from "./site.js";
import {sshTarget} from "./ssh-target.js";
import {StepFailure, type Target} from "./target.js";

/** Puts a built report in a folder, a .zip file or `user@host:path`, and says what that changed. */
export function publishSite(folder: string, destination: string, options: PublishOptions = {}): Promise<Changes> {
  return explainingFailure({folder, destination}, async () => {
    const place = parseDestination(destination);
    const site = await readSite(folder);
    if (place.kind !== "ssh") refuseOverlap(folder, place.path);
    if (place.kind === "zip") return publishZip(site, place.path, options);
    return withTarget(place, (target) => publishFolder(site, target, options));
  });
}

/** Brings back the report that the last publish replaced. Doing so twice undoes it. */
export function rollBackSite(destination: string, options: PublishOptions = {}): Promise<Changes> {
  return explainingFailure({destination}, async () => {
    const place = parseDestination(destination);
    if (place.kind === "zip") return rollBackZip(place.path, options);
    return withTarget(place, (target) => rollBackFolder(target, options));
  });
}

async function withTarget(place: Destination, work: (target: Target) => Promise<Changes>): Promise<Changes> {
  const target = place.kind === "ssh" ? await sshTarget(place.login, place.path) : localTarget(place.path);
  try {
    return await work(target);
  } finally {
    await target.close();
  }
}

async function explainingFailure(
  action: {folder?: string; destination: string},
  work: () => Promise<Changes>
): Promise<Changes> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof UserError || error instanceof TypeError) throw error;
    throw refusal("publish/failed", {...action, cause: error instanceof StepFailure ? error.reason : reasonOf(error)});
  }
}

function refuseOverlap(folder: string, destination: string): void {
  const [from, to] = [folder, destination].map((path) => withoutLinks(resolve(path)));
  if (isInside(from, to) || isInside(to, from)) {
    throw refusal("publish/overlap", {destination, folder});
  }
}

function withoutLinks(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return dirname(path) === path ? path : join(withoutLinks(dirname(path)), basename(path));
}
