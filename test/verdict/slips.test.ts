import {describe, expect, test} from "vitest";
import {exportFiles} from "../../lib/export/index.js";
import {worded} from "../../lib/messages/words.js";
import {messagesOf} from "../../lib/report/messages.js";
import {groupSeries} from "../../lib/rheology/groups/group-series.js";
import {judgeClass} from "../../lib/rheology/material-class.js";
import {sweepsOn, THERMOSET} from "../polymers/materials.js";
import {altered, analyse, codesOf, expectNear, fitOf} from "../rheology/helpers.js";
import {binder, mixture, sweep} from "../support/synthetic.js";
import {pasted, typed} from "./spoiled.js";

const ROUTINE = {temperatures: [4, 20, 40], frequencies: [0.1, 1, 10], noise: 0.02};

test("a mistyped temperature of a routine test is named, with the one that it should be", () => {
  const {verdict} = analyse(typed(mixture(ROUTINE), 20, 10));
  expect(verdict.suspects.map(({exclusion}) => exclusion)).toEqual([{temperature: 10}]);
  expect(worded(verdict.actions[0])).toMatch(/10.°C isotherm, which behaves like one at about (19|20|21).°C/);
});

describe("a group", () => {
  const specimens = [1, 2, 3].map((seed) => mixture({...ROUTINE, seed, name: `S${seed}`}));
  const headlineOf = (list) => worded(analyse(groupSeries("Mix", list)).verdict.headline);

  test("is doubted where two specimens are copies, or one does not pass by itself", () => {
    expect(analyse(groupSeries("Mix", specimens)).verdict.grade).toBe("good");
    expect(headlineOf(specimens.with(2, {...specimens[0], name: "S3"}))).toContain("copies of each other");
    const swapped = altered(specimens[1], ({temperature, phase}) => ({phase: temperature === 20 ? phase : 90 - phase}));
    expect(codesOf(analyse(groupSeries("Mix", specimens.with(1, pasted(specimens[1], 20, 40)))))).toContain(
      "specimen-faulty"
    );
    expect(analyse(groupSeries("Mix", specimens.with(1, swapped))).verdict.grade).not.toBe("good");
  });

  test("of binders gets no advice on air voids", () => {
    const binders = [1, 1.02, 0.98, 1.6].map((factor, seed) =>
      altered(binder({seed, name: `B${seed}`}), ({modulus}) => ({modulus: factor * modulus}))
    );
    expect(worded(analyse(groupSeries("Binder", binders), {}, "fits").verdict.actions).join()).toMatch(
      /trimming and the gap of “B3”/
    );
  });
});

describe("phases that do not superpose", () => {
  const askew = (series) =>
    altered(series, ({temperature, phase}) => ({
      phase: phase * (1 + 0.4 * Math.cos((Math.PI * (temperature - 5)) / 10))
    }));

  test("are set aside in a mixture, whose modulus is then that of the moduli alone", () => {
    const series = askew(mixture());
    const analysis = analyse(series);
    expect(worded(analysis.verdict)).toMatchObject({
      grade: "caution",
      headline: expect.stringMatching(/^Report the modulus, not the phase/)
    });
    const [modulus, phase] = analysis.engineering.values;
    expectNear(modulus.value, analyse(mixture()).engineering.values[0].value, 0.02);
    expect([phase.value, analysis.prony]).toEqual([null, null]);
    expect(analyse(series, {model: "2S2P1D"}).engineering.values[1].value).not.toBeNull();
  });

  test("cost a binder only the phase between its isotherms", () => {
    const series = altered(binder(), ({temperature, phase}) => ({phase: temperature === 34 ? phase - 8 : phase}));
    const {verdict, engineering} = analyse(series, {material: "binder"});
    expect(worded(verdict.headline)).toMatch(/^Report the modulus, not the phase/);
    expect(engineering.values[0].value).toBeGreaterThan(0);
  });
});

test("a Prony series that is far off is a reservation, and a card says both of its errors", async () => {
  const analysis = analyse(sweepsOn(THERMOSET), {pronyTerms: 3});
  expect(worded(analysis.verdict.headline)).toMatch(/reservation: its Prony series is up to \d+/);
  const [{content}] = await exportFiles([analysis], "abaqus");
  expect(content.replace(/\n\*\* /g, " ")).toMatch(
    /measurements by [\d.]+ % \(RMS\), and its loss modulus by [\d.]+ %/
  );
});

test("the card of a test that must not be reported says so, and its document speaks to the client", async () => {
  const analysis = analyse(pasted(mixture(), 15, 25));
  const [{content}] = await exportFiles([analysis], "ansys");
  expect(content.replace(/\n! /g, " ")).toMatch(/verdict on this test: .*rows of 15 degC and 25 degC are the same/);
  expect(messagesOf(analysis, "document").verdict.headline).toMatch(/^These results cannot be relied on/);
  expect(messagesOf(analyse(mixture()), "document").verdict.headline).toMatch(/^The test supports the master curve/);
});

test("a binder's glassy modulus is not called measured from data far below it", () => {
  const fit = fitOf(analyse(binder({noise: 0.002, temperatures: [10, 22, 34, 46, 58]})));
  expect(fit.rmsError).toBeLessThan(0.005);
  expect(fit.basis.glassy).not.toBe("measured");
});

test("a ripple in a rubber's tan δ is no transition", () => {
  const rubber = {
    ...mixture(),
    points: [-10, 10, 30, 50].flatMap((temperature) =>
      sweep(0.1, 30, 8).map((frequency) => {
        const x = Math.log10(frequency) - temperature / 10;
        return {temperature, frequency, modulus: 5 * 10 ** (0.075 * x), phase: 6.75 + 0.5 * Math.sin(2 * x)};
      })
    )
  };
  expect(analyse(rubber, {material: "polymer"}).engineering.values.map(({name}) => name)).toEqual(["rubberyModulus"]);
});

test.each([
  ["a mixture with a polymer in its name", {...mixture(), name: "Mix with polyester fibres"}, "mixture", false],
  [
    "the same with VMA and VFA",
    {...mixture(), name: "Mix with polyester fibres", volumetrics: {vma: 15, vfa: 70}},
    "mixture",
    true
  ],
  [
    "a liquid far softer than any bitumen",
    altered(binder({temperatures: [10, 22]}), ({modulus}) => ({modulus: modulus / 1e6})),
    "polymer",
    false
  ],
  ["one isotherm of a liquid", binder({temperatures: [34]}), "binder", false]
])("%s gets its class, and doubt where the curve cannot tell", (_, series, material, sure) => {
  expect(judgeClass(series)).toMatchObject({material, sure});
});
