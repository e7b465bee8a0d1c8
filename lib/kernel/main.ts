// The program that Jupyter starts, with the path of a connection file.
import {UserError} from "../messages/user-error.js";
import {EvaluatorProcess} from "./evaluator-process.js";
import {Kernel} from "./kernel.js";
import {readConnection} from "./protocol/connection.js";
import {openSockets} from "./protocol/sockets.js";

/** Jupyter names itself in JPY_PARENT_PID when it wants the kernel to end with it. */
function whenOrphaned(act: () => void): void {
  const parent = process.ppid;
  if (process.env.JPY_PARENT_PID)
    setInterval(() => (process.ppid !== parent || !exists(parent)) && act(), 1000).unref();
}

/** Windows gives an orphan no new parent, so there the old one must be looked for. Signal 0 only asks. */
function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}

try {
  const connection = readConnection(process.argv[2]);
  // First, so that it loads the library while the sockets are being bound.
  const evaluator = new EvaluatorProcess();
  process.on("exit", () => evaluator.stop());
  process.on("SIGINT", () => evaluator.interrupt());
  const kernel = new Kernel(await openSockets(connection), evaluator);
  process.on("SIGTERM", () => kernel.stop());
  whenOrphaned(() => kernel.stop());
  await kernel.run();
} catch (error) {
  if (!(error instanceof UserError)) throw error;
  console.error(`error: ${error.message}`);
  process.exit(1);
}
