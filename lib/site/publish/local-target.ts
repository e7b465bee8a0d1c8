import {chmod, mkdir, readdir, readFile, rm, stat, statfs, symlink, utimes, writeFile} from "node:fs/promises";
import {dirname, join} from "node:path";
import {localLockStore, onCode} from "../../files/lock.js";
import {renamePatiently} from "../../files/replace-file.js";
import {filesUnder} from "../stage.js";
import {readChecksums} from "./checksums.js";
import {STORE} from "./ledger.js";
import type {Target} from "./target.js";

/** NFS, SMB, CIFS, SMB2, FUSE and 9P, from statfs(2). A link made on these may mean nothing to other computers. */
const SHARED_FILE_SYSTEMS = new Set([0x6969, 0x517b, 0xff534d42, 0xfe534d42, 0x65735546, 0x01021997]);

export function localTarget(root: string): Target {
  const at = (path: string) => join(root, path);
  return {
    ...localLockStore(root),
    name: root,
    async list(folder) {
      const entries = await readdir(at(folder), {withFileTypes: true}).catch(onCode("ENOENT", []));
      return new Map(entries.map((entry) => [entry.name, entry.isSymbolicLink() ? "link" : "plain"]));
    },
    checksums: (folder, entries) => readChecksums(at(folder), entries),
    async canLink() {
      if (process.platform !== "linux" || SHARED_FILE_SYSTEMS.has((await statfs(root)).type >>> 0)) return false;
      const trial = at(`${STORE}/trial`);
      await rm(trial, {force: true});
      try {
        await symlink("releases", trial);
      } catch {
        return false;
      }
      await rm(trial);
      return true;
    },
    makeFolder: (folder) => makeReadableFolder(at(folder)),
    async upload(site, folder) {
      for (const path of site.files.keys()) await copyReadable(join(site.folder, path), at(`${folder}/${path}`));
    },
    copy: (from, to) => copyReadable(at(from), at(to)),
    link: (pointsTo, path) => symlink(pointsTo, at(path)),
    rename: (from, to) => renamePatiently(at(from), at(to)),
    async touch(folder) {
      const date = new Date(Date.now() + 1000);
      // Only its owner may date a file, while anyone who may write it can write it again.
      for (const path of filesUnder(at(folder)).map((each) => at(`${folder}/${each}`)))
        await utimes(path, date, date).catch(() => copyReadable(path, path));
    },
    setPublic: (folder, isPublic) => changeMode(at(folder), (mode) => (isPublic ? mode | 0o755 : mode & ~0o007)),
    close: async () => undefined
  };
}

/** Folders that exist keep their modes. */
async function makeReadableFolder(folder: string): Promise<void> {
  if (await stat(folder).catch(onCode("ENOENT", undefined))) return;
  if (dirname(folder) !== folder) await makeReadableFolder(dirname(folder));
  await mkdir(folder, {recursive: true});
  await changeMode(folder, (mode) => mode | 0o755);
}

/** Not copyFile, which would bring along the source's mode. */
async function copyReadable(from: string, to: string): Promise<void> {
  await makeReadableFolder(dirname(to));
  await writeFile(to, await readFile(from));
  await changeMode(to, (mode) => mode | 0o644);
}

async function changeMode(path: string, change: (mode: number) => number): Promise<void> {
  const mode = (await stat(path)).mode & 0o7777;
  // Many shares have no modes, and refuse to set them.
  if (change(mode) !== mode) await chmod(path, change(mode)).catch(() => undefined);
}
