import {hostname} from "node:os";
import {shortHash} from "../text/short-hash.js";

/** A web server may show the files that hold this, so it does not name the computer. */
export const THIS_COMPUTER = shortHash(hostname()).slice(0, 8);

/** Whether a process of this computer exists. Signal 0 only asks. */
export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
