import {resultsFrom} from "../../../lib/analysis/analyse.js";
import type {Solved} from "../../../lib/export/arrow.js";
import {type Message, warning} from "../../../lib/messages/message.js";
import {reasonOf, refusal} from "../../../lib/messages/user-error.js";
import type {Summary} from "../../../lib/page/summary.js";
import type {Results} from "../../../lib/rheology/results.js";
import {solutionServes} from "../../../lib/settings/same-solution.js";
import {changedOptions} from "../../../lib/settings/settings-file.js";
import {fetchMaterial, solver} from "../site-files.js";
import type {Selection} from "./selection.js";

export type Wanted = Pick<Selection, "materials" | "tref" | "units">;

export interface Gathered {
  readonly analyses: readonly Results[];
  /** Why some of the chosen materials are missing. */
  readonly leftOut: readonly Message[];
}

/** Loads each material when it is first chosen, and carries it to the reference temperature. */
export function gatherer(summaries: readonly Summary[]): (selection: Wanted) => Promise<Gathered> {
  const loaded = new Map<string, Solved>();

  async function carry(summary: Summary, {tref, units}: Wanted): Promise<Results> {
    const built = loaded.get(summary.slug) ?? (await fetchMaterial(summary));
    loaded.set(summary.slug, built);
    const {series, solution} = built;
    const asBuilt = resultsFrom(series, built.options, solution);
    if (asBuilt.test.type === "ramp") throw refusal("not-comparable/ramp");
    if (solution.shifts.length === 1 && solution.anchor !== tref)
      throw refusal("not-comparable/isotherm", {temperature: solution.anchor});
    const options = changedOptions(asBuilt, {tref, units});
    return resultsFrom(
      series,
      options,
      solutionServes(asBuilt, options) ? solution : await solver()({series, options})
    );
  }

  return async (wanted) => {
    const outcomes = await Promise.all(
      wanted.materials.map((slug) => {
        const summary = summaries.find((each) => each.slug === slug);
        if (!summary) return warning("not-in-report", {slug});
        return carry(summary, wanted).catch((error) =>
          warning("left-out/compared", {name: summary.title, cause: reasonOf(error)})
        );
      })
    );
    return {analyses: outcomes.filter((each) => "series" in each), leftOut: outcomes.filter((each) => "code" in each)};
  };
}
