import {writeFileSync} from "node:fs";
import {join} from "node:path";
import {expect, test} from "vitest";
import {scratch, viscobook} from "../support/run.js";
import {binder, csvOf, mixture, polymer} from "../support/synthetic.js";

const cwd = scratch();
const write = (name, content) => writeFileSync(join(cwd, name), content);
const run = (...args) => viscobook(["fit", ...args], {cwd});
const materialsOf = (...args) => JSON.parse(run(...args, "--json").stdout).materials;

write("mix.csv", csvOf(mixture({noise: 0})));
write("binder.csv", csvOf(binder()));
write("unshiftable.csv", csvOf(mixture({frequencies: [10], phase: false})));

test("--json gives the fixed fields with the known values, and no internals", () => {
  const {status, stdout} = run("mix.csv", "--json");
  const {formatVersion, materials} = JSON.parse(stdout);
  expect([status, formatVersion]).toEqual([0, 1]);
  expect(materials).toMatchObject([
    {
      name: "mix",
      referenceTemperature: 15,
      wlf: {c1: expect.closeTo(24, 3), c2: expect.closeTo(165, 2)},
      verdict: {grade: "good"},
      sources: [{file: "mix.csv"}],
      notes: []
    }
  ]);
  expect(materials[0].shifts[3]).toEqual({temperature: 15, logShift: 0});
  expect(materials[0].fits[0]).toMatchObject({
    model: "2S2P1D",
    parameters: {glassy: expect.closeTo(41000, 1), tau: expect.closeTo(0.1, 5)},
    residual: expect.closeTo(0, 9),
    rmsError: expect.closeTo(0, 6),
    undetermined: [],
    intervals: {k: [expect.closeTo(0.18, 2), expect.closeTo(0.18, 2)]}
  });
  expect(stdout).not.toMatch(/"(solution|spread|covariance)"/);
});

test("a polymer's working model is among its fits, as programs expect of any material", () => {
  write("polymer.csv", csvOf(polymer()));
  const [{workingModel, fits, spectrum}] = materialsOf("polymer.csv");
  expect(fits.at(-1)).toMatchObject({model: workingModel, parameters: {}, rmsError: spectrum.rmsError});
});

test("the readable output gives the verdict and the parameters of each material", () => {
  const {status, stdout, stderr} = run("mix.csv", "binder.csv");
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout.match(/Report the master curve/g)).toHaveLength(2);
  expect(stdout).toMatch(/glassy modulus E∞.*41.000/);
  expect(stdout).toContain("Glover-Rowe");
});

test("every option reaches the analysis", () => {
  const [{settings, fits, shiftMethod}] = materialsOf(
    "mix.csv",
    ..."--tref -5 --model hs --model sigmoid --shift phase --frequency-index 2 --glassy-max 5e4".split(" "),
    ..."--shift-law arrhenius --vertical-shift --material mixture --prony-tolerance 0.05 --prony-from data".split(" "),
    ..."--poisson 0.3 --design-temperature 20 --design-frequency 8".split(" ")
  );
  expect(settings).toEqual({
    tref: -5,
    model: ["Huet-Sayegh", "sigmoid"],
    shift: "phase",
    frequencyIndex: 2,
    glassyMax: 50000,
    shiftLaw: "Arrhenius",
    verticalShift: true,
    material: "mixture",
    pronyTolerance: 0.05,
    pronyFrom: "data",
    poisson: 0.3,
    designTemperature: 20,
    designFrequency: 8
  });
  expect([shiftMethod.method, ...fits.map(({model}) => model)]).toEqual(["phase", "Huet-Sayegh", "sigmoid"]);
});

test.each([
  ["--glassy-max 3,000", /decimal point/],
  ["--tref -300", /--tref must be a temperature/],
  ["--model Burgers", /--model: There is no model “Burgers”/],
  ["--shift best", /auto, phase, overlap, joint/],
  ["--frequency-index 0.5", /whole number/],
  ["--shift joint --frequency-index 0", /belongs to the phase method/]
])("%s is a wrong call", (args, message) => {
  const {status, stdout, stderr} = run("mix.csv", ...args.split(" "));
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
});

const SETTINGS = JSON.stringify({version: 1, defaults: {tref: 5, model: "Huet"}, materials: {mix: {tref: 25}}});

test.each([
  ["UTF-8 with a byte order mark", Buffer.from(`\ufeff${SETTINGS}`)],
  ["UTF-16", Buffer.from(`\ufeff${SETTINGS}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${SETTINGS}`, "utf16le").swap16()]
])("settings in %s apply by material, under the command's options", (_, bytes) => {
  write("settings.json", bytes);
  const materials = materialsOf("mix.csv", "binder.csv", "--settings", "settings.json", "--model", "sigmoid");
  expect(Object.fromEntries(materials.map(({name, settings}) => [name, settings]))).toEqual({
    mix: {tref: 25, model: ["sigmoid"]},
    binder: {tref: 5, model: ["sigmoid"]}
  });
});

test("missing settings are an error without a stack, and those of an absent material draw a warning", () => {
  write("other.json", JSON.stringify({version: 1, materials: {mixx: {}}}));
  expect(run("mix.csv", "--settings", "none.json")).toMatchObject({
    status: 1,
    stderr: "error: The settings none.json cannot be read: there is no such file. Check the path.\n"
  });
  expect(run("mix.csv", "--settings", "other.json")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("Did you mean “mix”?")
  });
});

test("a material that cannot be analysed is reported and does not stop the others", () => {
  const {status, stdout, stderr} = run("unshiftable.csv", "mix.csv", "--json");
  expect(status).toBe(0);
  expect(stderr).toMatch(/warning: unshiftable.csv: “unshiftable” was not analysed.*cannot be shifted/);
  const {materials, notes} = JSON.parse(stdout);
  expect(materials.map(({name}) => name)).toEqual(["mix"]);
  expect(notes).toMatchObject([{code: "not-analysed", file: "unshiftable.csv"}]);
  expect(run("unshiftable.csv")).toMatchObject({status: 1, stdout: ""});
});
