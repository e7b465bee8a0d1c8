import {greatest, max, range} from "d3";
import {parseHTML} from "linkedom";
import {describe, expect, test} from "vitest";
import {solverFile} from "../../lib/export/cards/card-file.js";
import {resultsJson} from "../../lib/export/json.js";
import {figureOf} from "../../lib/figures/index.js";
import {worded} from "../../lib/messages/words.js";
import {readFiles} from "../../lib/read/read-files.js";
import {predictor} from "../../lib/rheology/prediction/predict.js";
import {creepCompliance, relaxationModulus} from "../../lib/rheology/spectrum/maxwell.js";
import {relativeError} from "../export/card-readers.js";
import {analyse, codesOf, expectNear, flawsIn} from "../rheology/helpers.js";
import {exactModulus, exactRelaxation, MELT, sweepsOn, THERMOSET} from "./materials.js";
import {CREEPING, creepText, exactCreep, modulusOfCreep, rampText, relaxationText, TIMES} from "./tests-in-time.js";

const read = async (text) =>
  (await readFiles([{name: "synthetic.csv", bytes: new TextEncoder().encode(text)}])).series[0];
const parts = ({modulus, phase}) => [Math.cos, Math.sin].map((wave) => modulus * wave((phase * Math.PI) / 180));
const drawn = (analysis, id) => figureOf(analysis, id).draw({document: parseHTML("<html></html>").document});

/** The largest relative error of the complex modulus, at ω = 1/t for every reading. */
function worstError(analysis, truthAt) {
  const predict = predictor(analysis);
  return max(analysis.points, ({temperature, frequency}) =>
    relativeError(parts(predict(temperature, frequency)), truthAt(temperature, frequency))
  );
}

const creep = analyse(await read(creepText(CREEPING, {temperatures: [30, 40, 50, 60, 70, 80]})), {tref: 50});

describe("a creep test", () => {
  const truthAt = (temperature, frequency) => modulusOfCreep(CREEPING, temperature, frequency);

  test("at several temperatures gives its known complex modulus within 3 %, and its shifts", () => {
    expect(worstError(creep, truthAt)).toBeLessThan(0.03);
    for (const {temperature, logShift} of creep.shifts) expect(logShift).toBeCloseTo(CREEPING.logShift(temperature), 1);
    expect(creep.verdict.grade).toBe("good");
    expect(flawsIn(resultsJson([creep]))).toEqual([]);
  });

  test("at one temperature does so too, but for its first and last readings", async () => {
    const analysis = analyse(await read(creepText(CREEPING, {temperatures: [60]})));
    // At either end the complex modulus rests partly on times that were not measured, which magnifies the noise.
    expect(worstError({...analysis, points: analysis.points.slice(1, -1)}, truthAt)).toBeLessThan(0.03);
    expect(worstError(analysis, truthAt)).toBeLessThan(0.04);
  });

  test("is given back by its Prony series, and its card says how closely", () => {
    const complianceAt = creepCompliance(creep.prony);
    for (const power of range(-3, 6))
      expectNear(complianceAt(10 ** power), exactCreep(CREEPING, 50, 10 ** power), 0.02);
    expect(solverFile([creep], "abaqus", "creep").content).toMatch(/differs from the measurements by 0\.\d %/);
  });

  test("is drawn as it was measured and as one curve", () => {
    const svg = drawn(creep, "transient");
    expect(svg.textContent).toMatch(/Creep compliance D\(t\).*Reduced time/s);
    expect(svg.querySelectorAll("[data-point]")).toHaveLength(2 * creep.points.length);
  });

  test("that goes on into recovery is cut there, with a warning", async () => {
    const recovery = [1500, 2000, 3000].map((time, i) => `60,${time},${exactCreep(CREEPING, 60, 1000) / (2 + i)}`);
    const analysis = analyse(await read([creepText(CREEPING, {temperatures: [60]}), ...recovery].join("\n")));
    expect(analysis.points).toHaveLength(TIMES.length);
    expect(codesOf(analysis)).toContain("transient-trimmed");
  });
});

describe("a relaxation test", () => {
  const temperatures = [50, 60, 70, 75, 80, 85, 90];

  test("gives the complex modulus, and a Prony series that relaxes as the material does", async () => {
    const analysis = analyse(await read(relaxationText(THERMOSET, {temperatures})), {tref: 80});
    expect(worstError(analysis, (...place) => exactModulus(THERMOSET, ...place))).toBeLessThan(0.03);
    for (const power of range(-5, 5))
      expectNear(relaxationModulus(analysis.prony, 10 ** power), exactRelaxation(THERMOSET, 80, 10 ** power), 0.025);
  });

  test("names a stray reading by its time, and is rid of it once it is excluded", async () => {
    const text = relaxationText(THERMOSET, {temperatures}).replace(/\n70,10,(\S+)/, (_, e) => `\n70,10,${0.7 * e}`);
    const series = await read(text);
    const {suspects} = analyse(series, {}, "fits").verdict;
    expect(suspects.map((suspect) => worded(suspect.text))).toEqual([
      expect.stringMatching(/^The reading after 10\ss at 70/)
    ]);
    const mended = analyse(series, {exclude: [suspects[0].exclusion]}, "fits");
    expect(mended.verdict.grade).toBe("good");
    expect(mended.spectrum.rmsError).toBeLessThan(0.004);
  });

  test("that holds a compliance is not to be reported", async () => {
    const text = creepText(CREEPING, {temperatures: [60]}).replace(/Creep.*/, "Relaxation modulus E(t) (MPa)");
    const analysis = analyse(await read(text));
    expect(worded(analysis.verdict.headline)).toMatch(/^Do not report.*stiffen with time/);
  });
});

describe("a temperature ramp", () => {
  const peak = greatest(range(70, 100, 0.02), (temperature) => exactModulus(THERMOSET, temperature, 1).phase);
  const transitionOf = ({engineering}) => engineering.values.find(({name}) => name === "tanDeltaTransition");

  test.each([120, 6000])("of %d readings at one frequency gives its transition, and no master curve", async (count) => {
    const analysis = analyse(await read(rampText(THERMOSET, {count})));
    expect(analysis).toMatchObject({
      test: {type: "ramp", frequency: 1},
      fits: [],
      laws: [],
      prony: null,
      workingModel: null
    });
    expect(Math.abs(transitionOf(analysis).value - peak)).toBeLessThan(0.4);
    expect(worded(analysis.verdict.headline)).toMatch(/^Report the transition, 87\.\d.*makes no master curve/);
    expect(flawsIn(resultsJson([analysis]))).toEqual([]);
    expect(drawn(analysis, "ramp").textContent).toMatch(/tan δ peak, 87\.\d/);
    expect(() => solverFile([analysis], "abaqus", "ramp")).toThrow(/more than one frequency/);
  });

  test("that stays in the glass says that it shows no transition", async () => {
    const {verdict} = analyse(await read(rampText(THERMOSET, {count: 200, to: 55})));
    expect(worded(verdict)).toMatchObject({
      grade: "caution",
      headline: expect.stringMatching(/shows no glass transition/)
    });
  });

  test.each([[[1, 10]], [[0.3, 1, 3, 10, 30]]])("at %j Hz gives a master curve and a card", async (frequencies) => {
    const analysis = analyse(await read(rampText(THERMOSET, {count: 400, frequencies, to: 110})));
    expect(analysis).toMatchObject({test: {type: "sweep", whileRamping: true}, verdict: {grade: "good"}});
    expect(Math.abs(transitionOf(analysis).value - peak)).toBeLessThan(0.4);
    expectNear(predictor(analysis)(84, 2).modulus, exactModulus(THERMOSET, 84, 2).modulus, 0.02);
    expect(solverFile([analysis], "abaqus", "ramp").content).toMatch(/differs from the measurements by 0\.\d %/);
    expect(flawsIn(resultsJson([analysis]))).toEqual([]);
  });
});

test("a fitted vertical shift is drawn, and only then", () => {
  const [fitted, plain] = [true, false].map((fitVerticalShift) => analyse(sweepsOn(MELT), {fitVerticalShift}, "fits"));
  expect(drawn(fitted, "vertical-shift").textContent).toContain("Vertical shift bT");
  expect(figureOf(plain, "vertical-shift")).toBeNull();
});
