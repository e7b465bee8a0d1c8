import {hostname} from "node:os";
import {isRunning} from "../../files/is-running.js";
import {refusal} from "../../messages/user-error.js";
import {checksumOf} from "./checksums.js";
import {STORE} from "./ledger.js";
import type {Target} from "./target.js";

const LOCK = `${STORE}/lock`;
const ABANDONED_AFTER_MS = 60 * 60 * 1000;

/** Keeps two publishes to one destination apart. The lock of one that was killed is taken over. */
export async function withLock<T>(target: Target, work: () => Promise<T>): Promise<T> {
  // A web server may show this file, so it does not name the computer.
  const computer = checksumOf(hostname()).slice(0, 8);
  const claim = () => target.create(LOCK, `1 ${computer} ${process.pid} ${Date.now()}\n`);
  if (!(await claim())) {
    const [, holder, pid, since] = ((await target.read(LOCK)) ?? "").split(" ");
    const isHeld = Date.now() - Number(since) < ABANDONED_AFTER_MS && (holder !== computer || isRunning(Number(pid)));
    if (!isHeld) await target.remove(LOCK);
    if (isHeld || !(await claim())) {
      throw refusal("publish/under-way", {target: target.name, file: LOCK});
    }
  }
  try {
    return await work();
  } finally {
    await target.remove(LOCK).catch(() => undefined);
  }
}
