import {mean} from "d3";
import {describe, expect, test} from "vitest";
import {analyse, seeds} from "../rheology/helpers.js";
import {DESIGNS, drawMaterial, randomSource, testOf, withDepartures} from "../rheology/simulated-tests.js";
import {pasted, typed} from "./spoiled.js";

describe.each(Object.entries(DESIGNS))("in a simulated %s test", (_, design) => {
  const {temperatures, material} = design;
  /** The share of tests that are doubted. Their materials depart from every model, and their chambers from the set point. */
  const doubted = (spoil) =>
    mean(seeds(240), (seed) => {
      const random = randomSource(seed);
      const series = testOf(random, withDepartures(random, drawMaterial(random, material)), design);
      return Number(analyse(spoil(series, seed), {model: "2S2P1D", material}, "fits").verdict.grade !== "good");
    });
  const pick = (seed) => temperatures[seed % temperatures.length];
  const step = (seed) => (Math.floor(seed / temperatures.length) % 2 ? 10 : -10);

  // The hottest of three, typed 10 K too warm, gives shifts that sound mixtures have too.
  test.each([
    ["a sound test is seldom doubted", (series) => series, 0, 0.05],
    [
      "a temperature that is 10 K off is mostly caught",
      (series, seed) => typed(series, pick(seed), pick(seed) + step(seed)),
      temperatures.length === 3 ? 0.8 : 0.9,
      1
    ],
    ["pasted rows are caught", (series, seed) => pasted(series, pick(seed), pick(seed + 1)), 1, 1]
  ])("%s", (_, spoil, least, most) => {
    const share = doubted(spoil);
    expect(share).toBeGreaterThanOrEqual(least);
    expect(share).toBeLessThanOrEqual(most);
  });
});
