import {createHash} from "node:crypto";
import {readFileSync, statSync} from "node:fs";
import {join} from "node:path";
import {type Marker, SITE_FORMAT, SITE_MARKER} from "./site-marker.js";

/** Of bytes, or of plain data. 64 bits are plenty where nobody is forging. */
export function hashOf(...parts: unknown[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part instanceof Uint8Array ? part : JSON.stringify(part));
  return hash.digest("hex").slice(0, 16);
}

/** How much later than its marker a report's file may have been copied. */
const COPYING_MILLISECONDS = 5000;

/** The report that a build will replace. It is the only cache, so deleting it builds everything afresh. */
export class LastReport {
  /** Empty where there is no report. */
  readonly marker: Partial<Marker> = {};

  constructor(readonly folder: string) {
    try {
      const marker = JSON.parse(readFileSync(join(folder, SITE_MARKER), "utf8"));
      if (marker.format === SITE_FORMAT.format) this.marker = marker;
    } catch {
      // There is nothing to use again.
    }
  }

  /** Whether a file is as the build wrote it. The oldest reports have no checksums, and there its date must tell. */
  wrote(path: string): boolean {
    const {files = [], checksums} = this.marker;
    if (checksums || !files.includes(path)) return this.read(path) !== null;
    const [own, marker] = [path, SITE_MARKER].map((each) => statSync(join(this.folder, each)).mtimeMs);
    return own <= marker + COPYING_MILLISECONDS;
  }

  /** A file as the build wrote it, or null if it is gone or has been changed since. */
  read(path: string): Buffer | null {
    try {
      const bytes = readFileSync(join(this.folder, path));
      return hashOf(bytes) === this.marker.checksums?.[path] ? bytes : null;
    } catch {
      return null;
    }
  }
}
