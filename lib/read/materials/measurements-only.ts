import {info, type Message} from "../../messages/message.js";
import {areaText, enclosing} from "../cells/grid.js";
import {frequencyKey} from "../points/reading.js";
import {withoutConditions} from "../roles/stated.js";
import {excerpt} from "../tables/table.js";
import {isMeanOf} from "./derived.js";
import {type Part, placed} from "./part.js";

/** The tables of one material. */
type Parts = readonly Part[];

export interface Sorted {
  readonly kept: readonly Parts[];
  /** One for each reason for which others were passed over. */
  readonly notes: readonly Message[];
}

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
    // Picking a sheet shuts out the others, and changes nothing within it.
    const isOtherTest = (parts: Parts): boolean =>
      (parts[0].role === "step" || !isSweep(parts)) && (isPicked || parts[0].test ? sharesSheet : hasSweeps);
    const derived = materials.filter(isDerived);
    const others = materials.filter((parts) => !derived.includes(parts) && isOtherTest(parts));
    const [inTime, steps] = [true, false].map((wanted) => others.filter(([{test}]) => Boolean(test) === wanted));
    const names = [...new Set(derived.flatMap(([{captions}]) => captions.map(withoutConditions).find(Boolean) ?? []))];
    const notes = [
      noteOn(derived, info("derived-skipped", {names: names.map(excerpt)})),
      noteOn(steps, info("one-frequency")),
      noteOn(inTime, info("other-test"))
    ];
    return {
      kept: materials.filter((parts) => !derived.includes(parts) && !others.includes(parts)),
      notes: notes.flat()
    };
  });
}

function noteOn(materials: readonly Parts[], note: Message): Message[] {
  const parts = materials.flat();
  if (parts.length === 0) return [];
  return [{...placed(note, parts[0].source), cell: areaText(enclosing(parts.map(({area}) => area)))}];
}

function isSweep(parts: Parts): boolean {
  const first = frequencyKey(parts[0].readings[0].frequency);
  return (
    !parts[0].test &&
    parts.some(({readings}) => readings.some(({frequency}) => Math.abs(frequencyKey(frequency) - first) > 1))
  );
}
