import {expect, test} from "vitest";
import {analyse, buildKramersKronig, buildMasterCurve, buildShiftFactors, fit2S2P1D} from "../../lib/index.js";
import {mixture} from "../support/synthetic.js";
import {inHand} from "./series.js";

const OPTIONS = {exclude: [{temperature: 45}], vma: 15, vfa: 72};
const synthetic = mixture();
// Moduli in kPa, taken as MPa, give the series a note of its own.
const doubtful = inHand({
  ...synthetic,
  points: synthetic.points.map((each) => ({...each, modulus: 1000 * each.modulus}))
});

test("no result holds a phrase, and each note has its message", () => {
  const results = [
    doubtful,
    analyse(doubtful, OPTIONS),
    fit2S2P1D(doubtful, 15, OPTIONS),
    buildMasterCurve(doubtful, "modulus", 15, OPTIONS),
    buildShiftFactors(doubtful, 15, OPTIONS),
    buildKramersKronig(doubtful)
  ];
  for (const result of results) {
    expect(JSON.stringify(result)).not.toMatch(/"says"|"facts"| --[a-z]/);
    expect(result.notes[0]).toEqual({code: "unit-doubtful", level: "warning", message: expect.stringContaining("MPa")});
  }
});

test("in US units a result's notes are in the units of its tables, and its design values stay in SI", () => {
  const analysis = analyse(inHand(synthetic), {...OPTIONS, units: "US"});
  for (const {notes} of [analysis, analysis.fit(), buildShiftFactors(analysis)])
    expect(notes.find(({code}) => code === "points-excluded").message).toContain("113\u00a0°F");
  expect(analysis.engineering.values[0]).toMatchObject({unit: "MPa", conditions: "15\u00a0°C, 10\u00a0Hz"});
});

test("a model that was not fitted is told its own obstacle", () => {
  const analysis = analyse(inHand(mixture({phase: false})), {model: ["2S2P1D", "sigmoid"]});
  expect(() => analysis.fit("2S2P1D")).toThrow("for want of phase angles");
  expect(() => analysis.fit("Huet-Sayegh")).toThrow("Huet-Sayegh was not fitted. Choose sigmoid");
});
