// The program that Jupyter starts, with the path of a connection file.

import {isRunning} from "../files/is-running.js";
import {reasonOf, UserError} from "../messages/user-error.js";
import {words} from "../messages/words.js";
import {EvaluatorProcess} from "./evaluator-process.js";
import {Kernel} from "./kernel.js";
import {readConnection} from "./protocol/connection.js";
import {openSockets} from "./protocol/sockets.js";

/** Jupyter names itself in JPY_PARENT_PID when it wants the kernel to end with it. */
function whenOrphaned(act: () => void): void {
  const parent = process.ppid;
  // Windows gives an orphan no new parent, so there the old one must be looked for.
  if (process.env.JPY_PARENT_PID)
    setInterval(() => (process.ppid !== parent || !isRunning(parent)) && act(), 1000).unref();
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
  console.error(`error: ${words(reasonOf(error))}`);
  process.exit(1);
}
