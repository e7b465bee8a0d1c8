import {type WordedField, wordedFields} from "../report/messages.js";
import {testFields} from "../report/test-fields.js";
import type {Results} from "../rheology/results.js";

/** The `analysis` of a material's page. A lab's cells may read the fields that the JSON results also have. */
export type PageAnalysis = Omit<Results, WordedField> & ReturnType<typeof wordedFields> & ReturnType<typeof testFields>;

const originals = new WeakMap<PageAnalysis, Results>();

export function pageAnalysis(results: Results): PageAnalysis {
  const analysis = {...results, ...wordedFields(results, "page"), ...testFields(results.test)};
  originals.set(analysis, results);
  return analysis;
}

export function resultsBehind(analysis: PageAnalysis): Results | undefined {
  return originals.get(analysis);
}
