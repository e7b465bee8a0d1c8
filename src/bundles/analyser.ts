import {solutionOf} from "../../lib/analysis/analyse.js";
import type {Point} from "../../lib/rheology/series.js";
import {SWEEP} from "../../lib/rheology/test.js";
import {answerWith, type SolveRequest} from "../components/worker-calls.js";

const TRIALS = 4;

/** A made-up binder: a Christensen-Anderson curve with R = 2, a decade of shift for every 8 °C, and a little scatter. */
function madeUpPoints(): Point[] {
  return Array.from({length: 96}, (_, i) => {
    const [temperature, frequency] = [10 * Math.floor(i / 16), 10 ** ((i % 16) / 5 - 2)];
    const ratio = (frequency * 10 ** (-temperature / 8)) ** -0.15;
    const scatter = 1 + 0.01 * Math.sin(i * i);
    return {
      temperature,
      frequency,
      modulus: scatter * 1000 * (1 + ratio) ** (-1 / 0.15),
      phase: (90 * ratio) / (1 + ratio)
    };
  });
}

let nextTrial: number | undefined;

// A browser compiles code only as it runs, and makes it fast only after several runs. These trials, while the reader is
// still reading, make the first real refit quicker. A request waits for one of them at most, and ends them.
function rehearse(left: number): void {
  solutionOf(
    {name: "trial", kind: "G", points: madeUpPoints(), test: SWEEP, sources: [], notes: []},
    {material: "binder"}
  );
  if (left > 1) nextTrial = self.setTimeout(rehearse, 0, left - 1);
}

answerWith(({series, options}: SolveRequest) => {
  clearTimeout(nextTrial);
  return solutionOf(series, options);
});
rehearse(TRIALS);
