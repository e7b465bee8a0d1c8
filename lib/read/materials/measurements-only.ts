import {info, type Note} from "../../messages/note.js";
import {formatFew} from "../../text/format.js";
import {areaText, enclosing} from "../grid.js";
import {quote} from "../layouts/table.js";
import {frequencyKey} from "../points/reading.js";
import {withoutConditions} from "../words/stated.js";
import {isMeanOf} from "./derived.js";
import {type Part, placed} from "./part.js";

/** The tables of one material. */
type Parts = readonly Part[];

export interface Sorted {
  readonly kept: readonly Parts[];
  /** One for each reason for which others were passed over. */
  readonly notes: readonly Note[];
}

const PICK = "To read them, pick them with --sheet or --range.";

/**
 * For each sheet of a file, the materials that are its measurements. Means, fitted curves and other kinds of test are
 * often filed with them under the same headings, and are read only where the file has nothing better.
 */
export function measurementsOnly(sheets: readonly (readonly Parts[])[], isPicked: boolean): Sorted[] {
  const all = sheets.flat();
  const measured = all.filter((parts) => parts[0].role === "measured" && (parts[0].test || isSweep(parts)));
  const hasBetter = measured.length > 0 || all.some(([{role}]) => role === "mean");
  const hasSweeps = all.some((parts) => isSweep(parts) && parts[0].role !== "step");
  const isDerived = (parts: Parts): boolean =>
    parts[0].role === "mean" ? isMeanOf(parts, measured.flat()) : hasBetter && /spread|computed/.test(parts[0].role);
  return sheets.map((materials) => {
    const sharesSheet = materials.some((parts) => isSweep(parts) && parts[0].role !== "step");
    const isOtherTest = (parts: Parts): boolean => {
      if (parts[0].role === "step" || parts[0].test)
        return isPicked ? sharesSheet : parts[0].test ? sharesSheet : hasSweeps;
      return hasSweeps && !isPicked && !isSweep(parts);
    };
    const derived = materials.filter(isDerived);
    const others = materials.filter((parts) => !derived.includes(parts) && isOtherTest(parts));
    const [inTime, steps] = [true, false].map((wanted) => others.filter(([{test}]) => Boolean(test) === wanted));
    const names = [...new Set(derived.flatMap(([{captions}]) => captions.map(withoutConditions).find(Boolean) ?? []))];
    const listed = names.length > 0 ? ` (${formatFew(names.map(quote))})` : "";
    const notes = [
      noteOn(
        derived,
        "derived-skipped",
        `Means, deviations or computed values were passed over${listed}, as they are not measurements. ${PICK}`
      ),
      noteOn(
        steps,
        "one-frequency",
        `These measurements have one frequency only, which makes no master curve, and were passed over. ${PICK}`
      ),
      noteOn(
        inTime,
        "other-test",
        "A relaxation or creep test beside the frequency sweeps was passed over. To read it, pick it with --range."
      )
    ];
    return {
      kept: materials.filter((parts) => !derived.includes(parts) && !others.includes(parts)),
      notes: notes.flat()
    };
  });
}

function noteOn(materials: readonly Parts[], code: string, message: string): Note[] {
  const parts = materials.flat();
  if (parts.length === 0) return [];
  return [{...placed(info(code, message), parts[0].source), cell: areaText(enclosing(parts.map(({area}) => area)))}];
}

function isSweep(parts: Parts): boolean {
  const first = frequencyKey(parts[0].readings[0].frequency);
  return (
    !parts[0].test &&
    parts.some(({readings}) => readings.some(({frequency}) => Math.abs(frequencyKey(frequency) - first) > 1))
  );
}
