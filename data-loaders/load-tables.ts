import {group} from "d3";
import {recordsFromArrow, recordsToArrow} from "../lib/export/arrow.js";
import {hashOf, LastReport} from "../lib/files/last-report.js";
import {bundleManifest} from "../lib/files/package-root.js";
import {inThreads, type Work} from "../lib/files/threads.js";
import {withPlace} from "../lib/messages/message.js";
import {refusal} from "../lib/messages/user-error.js";
import type {Summary} from "../lib/page/summary.js";
import {withTellingTitles} from "../lib/page/titles.js";
import {keepSlugs} from "../lib/project/known-materials.js";
import {loadRequest} from "../lib/project-folder/project-materials.js";
import {type Job, READING_FILE, type Reading} from "./job.js";
import {type Analysed, materialTables, type Task} from "./material-tables.js";

export interface LoadOptions extends Pick<Work<Task, Analysed>, "onProgress" | "signal"> {
  readonly memo?: Map<string, unknown>;
}

/** The last report's tables for the materials whose measurements, settings and program are the same. */
function unchangedIn(last: LastReport): (task: Task) => Analysed | null {
  const list = last.marker.program === bundleManifest().id ? last.read("data/materials.arrow") : null;
  const summaries = new Map(
    (list ? recordsFromArrow<Summary>("materials", list) : []).map((each) => [each.slug, each])
  );
  const paths = group(
    last.marker.files?.filter((path) => path.startsWith("data/")) ?? [],
    (path) => path.split("/")[1]
  );
  return ({slug, revision}) => {
    const summary = summaries.get(slug);
    if (summary?.revision !== revision) return null;
    const tables = paths.get(slug)!.map((path) => [path.slice("data/".length), last.read(path)]);
    return tables.every(([, bytes]) => bytes) ? {summary, tables: Object.fromEntries(tables), failure: []} : null;
  };
}

/** Reads and analyses, and gives the files of the report's data folder by their paths. */
export async function loadTables(job: Job, {memo, ...work}: LoadOptions = {}): Promise<Record<string, Uint8Array>> {
  const last = new LastReport(job.out);
  const before = last.marker.materials ?? [];
  const loaded =
    "inputs" in job.source ? await loadRequest(job.source, {known: before, memo}) : {...job.source, known: []};
  const materials = withTellingTitles(loaded.materials);
  const isProject = "inputs" in job.source && job.source.inputs.length === 0;
  const slugs = keepSlugs(
    materials.map(({series}) => series.name),
    isProject ? loaded.known : before
  );
  const {id} = bundleManifest();
  const tasks = materials.map((material, i): Task => ({...material, slug: slugs[i], revision: hashOf(id, material)}));

  const kept = tasks.map(unchangedIn(last));
  const fresh = await inThreads(
    tasks.filter((_, i) => !kept[i]),
    {module: "bundles/material-tables.js", run: materialTables, ...work}
  );
  const count = fresh.length;
  const analysed = kept.map((each) => each ?? fresh.shift()!);
  const summaries = analysed.flatMap(({summary}) => summary ?? []);
  const failures = analysed.flatMap(({failure}) => failure);
  if (summaries.length === 0) throw refusal("sentences", {each: failures.map(withPlace)});

  const slugOf = new Map(tasks.map(({series, slug}) => [series.name, slug]));
  const reading: Reading = {
    notes: loaded.notes,
    failures,
    analysed: count,
    files: [...new Set(materials.flatMap(({series}) => series.sources.map(({file}) => file)))],
    options: materials.map(({series, options}) => [series.name, options]),
    groups: "groups" in loaded ? loaded.groups : undefined,
    known: loaded.known.map((entry) => ({...entry, slug: slugOf.get(entry.name) ?? entry.slug}))
  };
  return Object.assign(
    {"materials.arrow": recordsToArrow("materials", summaries), [READING_FILE]: Buffer.from(JSON.stringify(reading))},
    ...analysed.map(({tables}) => tables)
  );
}
