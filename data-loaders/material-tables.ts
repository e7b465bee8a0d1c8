import {analyseSeries} from "../lib/analysis/analyse.js";
import {solutionToArrow, toArrow} from "../lib/export/arrow.js";
import {type Message, warning} from "../lib/messages/message.js";
import {reasonOf, UserError} from "../lib/messages/user-error.js";
import {type Summary, summaryOf} from "../lib/page/summary.js";
import type {Material} from "../lib/rheology/groups/group-series.js";
import {shortHash} from "../lib/text/short-hash.js";
import {MESSAGES_FILE} from "./job.js";

export interface Task extends Material {
  readonly slug: string;
  readonly revision: string;
}

export interface Analysed {
  /** Null where the material could not be analysed. The last note then says why. */
  readonly summary: Summary | null;
  /** By their paths in the report's data folder. */
  readonly tables: Record<string, Uint8Array>;
  readonly failure: readonly Message[];
}

/** Analyses one material, and gives its Arrow tables. */
export function materialTables({series, options, slug, revision}: Task): Analysed {
  try {
    const analysis = analyseSeries(series, options);
    const tables: Record<string, Uint8Array> = {...toArrow([analysis]), solution: solutionToArrow(analysis)};
    return {
      summary: summaryOf(analysis, {slug, revision, checksum: shortHash(tables.points, tables.solution)}),
      tables: {
        ...Object.fromEntries(Object.entries(tables).map(([name, bytes]) => [`${slug}/${name}.arrow`, bytes])),
        [`${slug}/${MESSAGES_FILE}`]: Buffer.from(JSON.stringify(analysis.notes))
      },
      failure: []
    };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const note = warning("not-analysed", {name: series.name, cause: reasonOf(error)});
    return {summary: null, tables: {}, failure: [...series.notes, note]};
  }
}
