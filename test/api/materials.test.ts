import {mkdirSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {build} from "esbuild";
import {describe, expect, test} from "vitest";
import * as v from "../../lib/index.js";
import {exactRelaxation, sweepsOn, THERMOSET} from "../polymers/materials.js";
import {ROOT, scratch} from "../support/run.js";
import {csvOf, MIXTURE, mixture, sweep, trueModulus} from "../support/synthetic.js";
import {inHand} from "./series.js";

const ROUTINE = {temperatures: [4, 20, 40], frequencies: [0.1, 1, 10], noise: 0.02};
const scaled = (series, factor) => ({
  ...series,
  points: series.points.map((p) => ({...p, modulus: p.modulus * factor}))
});
const specimens = [0.9, 1, 1.1].map((factor, i) => ({
  ...scaled(mixture({...ROUTINE, seed: i + 1}), factor),
  name: `Mix Rep ${i + 1}`
}));
const width = ({modulus: [low, high]}) => Math.log(high / low);

test("the browser's library holds nothing of Node's", async () => {
  const {metafile} = await build({
    entryPoints: [join(ROOT, "lib/browser.ts")],
    bundle: true,
    write: false,
    metafile: true
  });
  expect(Object.keys(metafile.inputs).filter((path) => /linkedom|lib\/(files|site|read)\//.test(path))).toEqual([]);
});

describe("a routine test", () => {
  const analysis = v.analyse(inHand(specimens[1]), {vma: 15, vfa: 73});

  test("says what each parameter rests on", () => {
    const {basis, parameters, intervals, undetermined} = analysis.fit();
    expect(Object.keys(basis)).toEqual(Object.keys(parameters));
    expect(Object.values(basis)).toContain("informed");
    expect(undetermined).toEqual(Object.keys(basis).filter((name) => !(name in intervals)));
  });

  test("predicts with an interval that holds the truth and widens beyond the data", () => {
    const [inside, outside] = [analysis.predict(20, 1), analysis.predict(55, 0.01)];
    const {modulus} = trueModulus(MIXTURE, 20, 1);
    expect([inside.interval.modulus[0] < modulus, modulus < inside.interval.modulus[1]]).toEqual([true, true]);
    expect(width(outside.interval)).toBeGreaterThan(2 * width(inside.interval));
    expect(inside).not.toHaveProperty("spread");
  });

  test("has the R 84 curve, which prints with its table", () => {
    const {fahrenheit, frequency, psi} = analysis.r84.pavementTable[14];
    expect((145.038 * analysis.r84.modulusAt((fahrenheit - 32) / 1.8, frequency)) / psi).toBeCloseTo(1, 3);
    expect(String(analysis.r84)).toMatch(/R 84.*Pavement ME/s);
    expect(v.analyse(inHand(specimens[1])).r84).toBeNull();
  });

  test("keeps the released columns of its design values in their places", () => {
    const {headers, rows} = analysis.table("engineering");
    expect(headers).toEqual(["Quantity", "Value", "Conditions", "95 % interval"]);
    expect(rows[0].slice(2)).toEqual([expect.stringMatching(/^15.°C, 10.Hz$/), expect.stringContaining(" to ")]);
  });

  test("stands for its series and its options", () => {
    const moved = v.analyse(analysis, {tref: 4});
    expect(moved.options).toEqual({vma: 15, vfa: 73, tref: 4});
    expect(JSON.stringify(moved)).toBe(JSON.stringify(v.analyse(inHand(specimens[1]), moved.options)));
  });
});

describe("a group", () => {
  const folder = scratch();
  for (const series of specimens) writeFileSync(join(folder, `${series.name}.csv`), csvOf(series));

  test("is read only when asked for, so that a released program gets the list that it always got", async () => {
    expect((await v.loadData(folder)).map(({specimens}) => specimens)).toEqual([null, null, null]);
    const group = (await v.loadData(folder, {groups: true})).at(-1);
    expect([group.name, ...group.specimens.map(({name}) => name)]).toEqual([
      "Mix",
      "Mix Rep 1",
      "Mix Rep 2",
      "Mix Rep 3"
    ]);
  });

  test("made by hand has the scatter between its specimens in its intervals", () => {
    const group = v.analyse(new v.DataSeries({name: "Mix", specimens: specimens.map(inHand)}));
    expect(group.replicates.typicalCv).toBeCloseTo(0.1, 1);
    const single = v.analyse(group.series.specimens[1]);
    expect(width(group.predict(20, 1).interval)).toBeGreaterThan(2 * width(single.predict(20, 1).interval));
    expect(String(group)).toContain("Mix Rep 3");
  });

  test("of unlike or too few specimens is refused", () => {
    const [one, stiff] = [specimens[0], {...scaled(specimens[1], 5), name: "Stiff"}].map(inHand);
    expect(() => new v.DataSeries({name: "Mix", specimens: [one, stiff]})).toThrow("it is another material");
    expect(() => new v.DataSeries({name: "Mix", specimens: [one, one]})).toThrow("two or more different specimens");
  });
});

describe("a polymer", () => {
  const analysis = v.analyse(inHand(sweepsOn(THERMOSET)), {material: "polymer"});

  test("has the free spectrum as its fit", () => {
    const spectrum = analysis.fit();
    expect([spectrum.model, spectrum.parameters, analysis.fit(analysis.workingModel)]).toEqual([
      "free spectrum",
      {},
      spectrum
    ]);
    const {temperature, frequency, modulus} = analysis.series.points[40];
    expect(spectrum.predict(temperature, frequency).modulus / modulus).toBeCloseTo(1, 1);
    expect(spectrum(2 * Math.PI).modulus).toBeCloseTo(spectrum.predict(analysis.referenceTemperature, 1).modulus, 6);
    expect(spectrum.residual).toBeLessThan(Math.min(...analysis.fits.map(({residual}) => residual)));
    expect(spectrum.residual).toBeGreaterThan(0);
  });

  test("gives its relaxation test back, and says where that ends", () => {
    const {temperatures} = analysis.series;
    const points = temperatures.flatMap((temperature) =>
      sweep(0.1, 1000, 13).map((time) => ({temperature, time, value: exactRelaxation(THERMOSET, temperature, time)}))
    );
    const series = new v.DataSeries({name: "Relaxed", kind: "E", transient: {test: "relaxation", points}});
    expect(series.transient.test).toBe("relaxation");
    const temperature = temperatures[temperatures.length >> 1];
    for (const each of [analysis, v.analyse(series)]) {
      const {relaxationModulus, creepCompliance, extrapolated} = each.predictInTime(temperature, 1);
      expect(relaxationModulus / exactRelaxation(THERMOSET, temperature, 1)).toBeCloseTo(1, 1);
      expect([relaxationModulus * creepCompliance < 1, extrapolated]).toEqual([true, false]);
      expect(each.predictInTime(temperatures.at(-1), 1e9).extrapolated).toBe(true);
    }
  });

  test("in a ramp at one frequency has its transition, and says that it has no master curve", () => {
    const series = inHand(
      sweepsOn(THERMOSET, {
        temperatures: analysis.series.temperatures.flatMap((t) => [t, t + 1, t + 2]),
        frequencies: [1]
      })
    );
    const ramp = v.analyse(series, {material: "polymer"});
    expect(ramp.ramp).toEqual({frequency: 1});
    expect(ramp.engineering.values.map(({name}) => name)).toContain("tanDeltaTransition");
    const calls = [
      () => ramp.predict(20, 1),
      () => ramp.predictInTime(20, 1),
      () => v.buildMasterCurve(series, "modulus")
    ];
    for (const call of calls) expect(call).toThrow("makes no master curve");
  });
});

test("messages name options, never flags", async () => {
  const folder = scratch();
  writeFileSync(join(folder, "bare.csv"), csvOf(mixture()).replace(/ \(MPa\)/, ""));
  const [series] = await v.loadData(folder);
  const analysis = v.analyse(series, {glassyMax: 20_000, prior: "none"});
  const refusal = await v.loadData(folder, {columns: "nonsense"}).catch(String);
  const said = [JSON.stringify([series, analysis]), analysis, analysis.fit(), ...analysis.tables(), refusal].join();
  expect(said).toMatch(/option unit|{unit: /);
  expect(said).not.toMatch(/(?<![-\w])--[a-z]/);
});

test("loadMaterial gives the project's analysis, and helps with a wrong name", async () => {
  const [project, before] = [scratch(), process.cwd()];
  mkdirSync(join(project, "data"));
  for (const series of specimens) writeFileSync(join(project, `data/${series.name}.csv`), csvOf(series));
  writeFileSync(join(project, "viscobook.yaml"), "version: 1\nmaterials:\n  Mix:\n    tref: 4\n");
  process.chdir(project);
  try {
    expect(await v.listMaterials()).toEqual(["Mix Rep 1", "Mix Rep 2", "Mix Rep 3", "Mix"]);
    expect(await v.loadMaterial("Mix")).toMatchObject({referenceTemperature: 4, replicates: {specimens: {length: 3}}});
    await expect(v.loadMaterial("mix")).rejects.toThrow("The project has no material “mix”. Did you mean “Mix”?");
  } finally {
    process.chdir(before);
  }
});
