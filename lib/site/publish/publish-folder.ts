import {randomBytes} from "node:crypto";
import {withLock} from "../../files/lock.js";
import {SITE_MARKER} from "../../files/site-marker.js";
import {refusal} from "../../messages/user-error.js";
import {type Changes, type Checksums, changesBetween, isUnchanged} from "./checksums.js";
import {folderOf, type Ledger, RELEASES, type Release, readLedger, STORE} from "./ledger.js";
import {changedMeanwhile, contentOf, entriesOf, isMarker} from "./site.js";
import {pruneReleases, switchRelease} from "./switch-release.js";
import type {Site, Target} from "./target.js";

export interface PublishOptions {
  /** Only find out what would change. */
  readonly dryRun?: boolean;
  /** False puts plain files in the destination even where symbolic links could be used, from now on. */
  readonly links?: boolean;
}

/** Files here have their version or hash in their names, so those of two reports can stand side by side. */
const HASHED = /^_(observablehq|import|file|npm|node)\//;

export async function publishFolder(site: Site, target: Target, options: PublishOptions): Promise<Changes> {
  const found = await ledgerFor(site, target);
  if (options.dryRun) return changesBetween(await liveFiles(target, found.current), site.files);

  await target.makeFolder(RELEASES);
  return alone(target, async () => {
    await finishInterrupted(target);
    const ledger = await ledgerFor(site, target);
    const live = await liveFiles(target, ledger.current);
    const changes = changesBetween(live, site.files);
    const linked = await choosesLinks(target, await readLedger(target), options);
    // The previous report stays the one to roll back to.
    if (isUnchanged(changes) && (linked || !ledger.current?.linked)) return changes;

    try {
      if (ledger.current) await target.makeFolder(folderOf(ledger.current));
      const release = {id: newId(), entries: entriesOf(site.files), inherited: [], linked};
      await target.makeFolder(folderOf(release));
      await target.upload(site, folderOf(release), ledger.current?.linked ? folderOf(ledger.current) : ".");
      if (!isUnchanged(changesBetween(site.files, await storedFiles(target, release)))) {
        throw changedMeanwhile(site);
      }
      await switchRelease(target, ledger, await inherit(target, release, changes));
      return changes;
    } finally {
      await readLedger(target)
        .then((written) => pruneReleases(target, written))
        .catch(() => undefined);
    }
  });
}

/** Exchanges the current report and the previous one. */
export async function rollBackFolder(target: Target, options: PublishOptions): Promise<Changes> {
  const plan = async ({current, previous, next}: Ledger) => {
    const wanted = next ? current : previous;
    const files = wanted && (await storedFiles(target, wanted));
    if (!wanted || !(next || files?.has("index.html"))) {
      throw refusal("publish/no-earlier", {target: target.name});
    }
    return {wanted, changes: changesBetween(await liveFiles(target, next ?? current), files!)};
  };
  const {changes} = await plan(await readLedger(target));
  if (options.dryRun) return changes;

  return alone(target, async () => {
    const ledger = await finishInterrupted(target);
    const {wanted, changes} = await plan(ledger);
    const linked = await choosesLinks(target, ledger, options);
    await refuseToOverwrite(target, ledger, wanted.entries);
    // A server that compares dates lets a browser keep the withdrawn page unless this one is newer.
    await target.touch(folderOf(wanted));
    await switchRelease(target, ledger, await inherit(target, {...wanted, linked}, changes));
    return changes;
  });
}

const LOCK = `${STORE}/lock`;
const HOUR = 3_600_000;

function alone(target: Target, work: () => Promise<Changes>): Promise<Changes> {
  const busy = (): Error => refusal("publish/under-way", {target: target.name, file: LOCK});
  return withLock(target, {file: LOCK, patience: 0, abandonedAfter: HOUR, refusal: busy}, work);
}

function newId(): string {
  return `${new Date().toISOString().replace(/[-:]|\.\d+/g, "")}-${randomBytes(4).toString("hex")}`;
}

/** Refuses a folder that is not ours. A report that was built or copied into it counts as the current release. */
async function ledgerFor(site: Site, target: Target): Promise<Ledger> {
  const present = contentOf((await target.list(".")).keys());
  const ledger = await readLedger(target);
  const entries = entriesOf(site.files);
  if (ledger.current || ledger.next) await refuseToOverwrite(target, ledger, entries);
  if (ledger.current || ledger.next || present.length === 0) return ledger;
  if (!isMarker(await target.read(SITE_MARKER))) {
    throw refusal("publish/not-empty", {target: target.name, first: present[0]});
  }
  const own = present.filter((name) => entries.includes(name));
  return {current: {id: newId(), entries: own, inherited: [], linked: false}};
}

/** What somebody put beside the report is theirs. */
async function refuseToOverwrite(target: Target, ledger: Ledger, entries: readonly string[]): Promise<void> {
  const present = await target.list(".");
  const owns = (release: Release | undefined, name: string) =>
    release?.entries.includes(name) && (present.get(name) === "link" || !release.linked);
  const taken = entries.find((name) => present.has(name) && !owns(ledger.current, name) && !owns(ledger.next, name));
  if (taken !== undefined) {
    throw refusal("publish/would-replace", {taken, target: target.name});
  }
}

async function finishInterrupted(target: Target): Promise<Ledger> {
  const ledger = await readLedger(target);
  return ledger.next ? switchRelease(target, ledger, ledger.next) : ledger;
}

async function choosesLinks(target: Target, {current}: Ledger, {links}: PublishOptions): Promise<boolean> {
  return links !== false && current?.linked !== false && target.canLink();
}

function liveFiles(target: Target, release: Release | undefined): Promise<Checksums> {
  return release ? ownFiles(target, release.linked ? folderOf(release) : ".", release) : Promise.resolve(new Map());
}

function storedFiles(target: Target, release: Release): Promise<Checksums> {
  return ownFiles(target, folderOf(release), release);
}

async function ownFiles(target: Target, folder: string, {entries, inherited}: Release): Promise<Checksums> {
  const present = await target.list(folder);
  const files = await target.checksums(
    folder,
    entries.filter((name) => present.has(name))
  );
  return new Map([...files].filter(([path]) => !inherited.includes(path)));
}

/** A page that was opened before the switch goes on loading its scripts after it. */
async function inherit(target: Target, release: Release, {removed}: Changes): Promise<Release> {
  const wanted = removed.filter((path) => HASHED.test(path) && release.entries.includes(path.split("/")[0]));
  for (const path of wanted) await target.copy(path, `${folderOf(release)}/${path}`);
  return {...release, inherited: [...new Set([...release.inherited, ...wanted])]};
}
