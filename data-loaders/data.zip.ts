// The data loader, which Framework runs. It reads the workbooks, analyses them, and emits an archive of Arrow tables.
// One archive serves all materials, because Framework starts a process for each loader.
import {readFileSync} from "node:fs";
import {zipSync} from "fflate";
import {reasonOf, UserError} from "../lib/messages/user-error.js";
import {JOB_VARIABLE, tellBuild} from "./job.js";
import {loadTables} from "./load-tables.js";

try {
  const job = JSON.parse(readFileSync(process.env[JOB_VARIABLE]!, "utf8"));
  // Once the build has been stopped, telling it fails, which ends the loader too.
  const tables = await loadTables(job, {onProgress: (done, total) => tellBuild({done, total})});
  process.stdout.write(zipSync(tables, {level: 0}));
} catch (error) {
  if (!(error instanceof UserError)) throw error;
  tellBuild({refusal: reasonOf(error)});
  process.exitCode = 1;
}
