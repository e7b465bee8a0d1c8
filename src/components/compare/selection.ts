import {celsius} from "../../../lib/messages/checks.js";
import {usualUnits} from "../../../lib/page/index-html.js";
import {ranksOf, type Summary} from "../../../lib/page/summary.js";
import {MODELS, modelNamed} from "../../../lib/rheology/models/index.js";
import {OPTION_CHECKS} from "../../../lib/settings/check-options.js";
import type {UnitSystem} from "../../../lib/units/units.js";
import {LINK_VERSION, queryOf, versionedQuery} from "../material/link.js";

/** What the reader compares. Materials are named by their slugs. */
export interface Selection {
  readonly materials: readonly string[];
  readonly tref: number;
  readonly baseline: string;
  /** The model in the table of parameters. */
  readonly model: string;
  readonly units: UnitSystem;
}

const FIRST_SHOWN = 4;

/** The first few materials of one class, with each group in place of its specimens, and if possible none graded bad. */
export function firstSelection(summaries: readonly Summary[]): Selection {
  const rankOf = ranksOf(summaries);
  const whole = ["groups", "materials"].flatMap((rank) => summaries.filter((each) => rankOf(each) === rank));
  const offered = [whole.filter(({grade}) => grade !== "bad"), whole].find((list) => list.length > 1) ?? summaries;
  const [{material, referenceTemperature, slug}] = offered;
  const alike = offered.filter((each) => each.material === material);
  const materials = (alike.length > 1 ? alike : offered).slice(0, FIRST_SHOWN).map((each) => each.slug);
  const model = MODELS.find(({name}) => name === offered[0].model) ?? MODELS[0];
  return {materials, tref: referenceTemperature, baseline: slug, model: model.name, units: usualUnits(summaries)};
}

export function selectionLink({materials, tref, baseline, model, units}: Selection): string {
  return queryOf(
    Object.entries({v: LINK_VERSION, materials: materials.join(","), tref: String(tref), baseline, model, units})
  );
}

export function parseSelection(search: string, first: Selection): Selection {
  const query = versionedQuery(search, Object.keys(first));
  if (!query) return first;
  return {
    materials: [...new Set(query.get("materials")?.split(",").filter(Boolean) ?? first.materials)],
    tref: celsius(Number(query.get("tref") || first.tref), "tref"),
    baseline: query.get("baseline") ?? first.baseline,
    model: modelNamed(query.get("model") ?? first.model).name,
    units: OPTION_CHECKS.units(query.get("units") ?? first.units, "units")!
  };
}
