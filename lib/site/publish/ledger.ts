import {phrase} from "../../messages/message.js";
import {refusal, UserError} from "../../messages/user-error.js";
import {StepFailure, type Target} from "./target.js";

/** Everything is kept inside the destination, which may be a mount point or have a parent that is not ours. */
export const STORE = ".viscobook";
export const RELEASES = `${STORE}/releases`;
const LEDGER = `${STORE}/ledger.json`;
const FORMAT = {format: "viscobook-releases", formatVersion: 1} as const;

/** One published report, kept in its own folder under RELEASES. */
export interface Release {
  readonly id: string;
  /** The names of its top-level files and folders. */
  readonly entries: readonly string[];
  /** Files of the report it replaced, kept for readers who have a page of that one open. */
  readonly inherited: readonly string[];
  /** Whether readers reach it through links. If not, its entries move into the destination while it is current. */
  readonly linked: boolean;
}

export interface Ledger {
  readonly current?: Release;
  readonly previous?: Release;
  /** Present only while the switch to this release, which is complete, is under way. */
  readonly next?: Release;
}

export function folderOf(release: Pick<Release, "id">): string {
  return `${RELEASES}/${release.id}`;
}

export async function readLedger(target: Target): Promise<Ledger> {
  const text = await target.read(LEDGER);
  if (text === undefined) return {};
  try {
    const {format, formatVersion, current, previous, next} = JSON.parse(text);
    if (format === FORMAT.format && formatVersion > FORMAT.formatVersion) {
      throw refusal("publish/ledger-newer", {file: LEDGER, target: target.name});
    }
    const releases: Release[] = [current, previous, next].filter((release) => release !== undefined);
    if (format === FORMAT.format && releases.every(isSound)) return {current, previous, next};
  } catch (error) {
    if (error instanceof UserError) throw error;
  }
  throw refusal("publish/ledger-damaged", {file: LEDGER, target: target.name});
}

/** These names are moved and removed, so none may lead elsewhere. */
function isSound({id, entries, inherited}: Release): boolean {
  const isName = (name: unknown) => typeof name === "string" && !/^\.{0,2}$|[/\\]/.test(name);
  return isName(id) && entries.every(isName) && Array.isArray(inherited);
}

export async function writeLedger(target: Target, ledger: Ledger): Promise<void> {
  const draft = `${LEDGER}.draft`;
  await target.remove(draft);
  if (!(await target.create(draft, `${JSON.stringify({...FORMAT, ...ledger}, null, 2)}\n`))) {
    throw new StepFailure(phrase("publish/cannot-create", {file: draft}));
  }
  await target.rename(draft, LEDGER);
}
