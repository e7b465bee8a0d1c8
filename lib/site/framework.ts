import {spawn} from "node:child_process";
import {once} from "node:events";
import {mkdirSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {createInterface} from "node:readline";
import {JOB_VARIABLE, type Job, type LoaderNews, messageIn} from "../../data-loaders/job.js";
import {compiled} from "../files/package-root.js";
import {errorSaying} from "../messages/user-error.js";

// Framework's client names these packages, and looks each up online unless its cache has a folder for it. This leans on
// the cache's layout, which is why Framework's version is pinned.
const NAMED_BY_CLIENT = [
  "@duckdb/duckdb-wasm @observablehq/plot @observablehq/sample-datasets @uwdata/vgplot @viz-js/viz apache-arrow",
  "arquero d3 d3-dsv echarts exceljs htl jszip katex leaflet lodash mapbox-gl mermaid parquet-wasm react react-dom",
  "sql.js topojson-client vega vega-lite vega-lite-api"
].flatMap((line) => line.split(" "));

const LINES_KEPT = 80;

export interface FrameworkRun {
  /** For the data loader. Without one, only the pages are built. */
  readonly job?: Job;
  /** Where data loaders run. */
  readonly folder?: string;
  readonly onProgress?: (done: number, total: number) => void;
  readonly signal?: AbortSignal;
}

export class FrameworkFault extends Error {
  constructor(
    readonly reason: string,
    /** The page that it was reading, as "mine" for mine.md. */
    readonly page: string | undefined,
    /** What Framework and its data loaders last wrote to standard error. */
    readonly log: string
  ) {
    super(`Observable Framework failed: ${reason}\n${log}`);
  }
}

/** Builds the project in `stage` from its `src` into its `site`, with no network and no telemetry. */
export async function runFramework(stage: string, run: FrameworkRun = {}): Promise<void> {
  const {job, folder = process.cwd(), onProgress, signal} = run;
  for (const name of NAMED_BY_CLIENT)
    mkdirSync(join(stage, `src/.observablehq/cache/_npm/${name}@0.0.0`), {recursive: true});
  if (job) writeFileSync(join(stage, "job.json"), JSON.stringify(job));
  signal?.throwIfAborted();
  const child = spawn(process.execPath, [compiled("lib/site/run-framework.js"), stage, folder], {
    env: {
      ...process.env,
      OBSERVABLE_TELEMETRY_DISABLE: "true",
      NO_COLOR: "1",
      [JOB_VARIABLE]: job ? join(stage, "job.json") : ""
    },
    stdio: ["ignore", "ignore", "pipe"],
    windowsHide: true
  });
  // With its standard error closed, a loader that is still at work ends when it next reports.
  const stop = (): void => {
    child.kill();
    child.stderr.destroy();
  };
  signal?.addEventListener("abort", stop);
  const lines: string[] = [];
  let told: LoaderNews = {};
  createInterface(child.stderr).on("line", (line) => {
    const message = messageIn(line);
    told = {...told, ...message};
    if (message?.done) onProgress?.(message.done, message.total!);
    if (!message && line !== "" && lines.push(line) > LINES_KEPT) lines.shift();
  });
  const [code] = await once(child, "close").finally(() => signal?.removeEventListener("abort", stop));
  signal?.throwIfAborted();
  if (told.refusal) throw errorSaying(told.refusal);
  if (code !== 0) throw new FrameworkFault(told.fault?.message ?? `exit ${code}`, told.fault?.page, lines.join("\n"));
}
