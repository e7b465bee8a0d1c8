import {describe, expect, test} from "vitest";
import {takeSettings} from "../../lib/project/edit-project.js";
import {readFiles} from "../../lib/read/read-files.js";
import {parseSettings, settingsText} from "../../lib/settings/settings-file.js";
import {altered} from "../rheology/helpers.js";
import {editsOn, labWith, measured} from "./lab.js";

const HOT = {exclude: [{temperature: 40}]};
const WITH_HOT = "materials:\n  A: {tref: 10, exclude: [{temperature: 40}]}";

describe("edits from pages that show the same build", () => {
  test("to different things all hold, beside what a hand typed meanwhile", async () => {
    const lab = labWith({A: measured(1)}, "defaults: {tref: 20}");
    const shown = (await lab.build()).inFile("A");
    lab.text = `${lab.text.replace("20", "25")}materials:\n  A:\n    vma: 15 # typed\n`;
    const held = (name, value) => ({fixed: {"2S2P1D": {[name]: value}}});
    for (const change of [HOT, {exclude: [{temperature: 4, frequency: 1}]}, held("k", 0.2), {tref: 12}, held("h", 0.6)])
      expect((await lab.save(editsOn(shown, change))).said).toEqual([]);
    expect((await lab.build()).inFile("A").options).toEqual({
      vma: 15,
      tref: 12,
      exclude: [{temperature: 40}, {temperature: 4, frequency: 1}],
      fixed: {"2S2P1D": {k: 0.2, h: 0.6}},
      fixedAt: 20
    });
    expect(lab.text).toContain("vma: 15 # typed");
  });

  test.each([
    [{tref: 12}, {tref: 5}, /tref was not set to 5, because it has become 12 meanwhile/],
    [{shift: "overlap"}, {frequencyIndex: 0}, /frequencyIndex was not set to 0.*overlap/],
    [{tref: 4, fixed: {"2S2P1D": {tau: 1}}}, {fixed: {"2S2P1D": {k: 0.2}}}, /fixed 2S2P1D k was not set/]
  ])("%j and then %j conflict, which is said, and the rest holds", async (first, second, message) => {
    const lab = labWith({A: measured(1)});
    const shown = (await lab.build()).inFile("A");
    await lab.save(editsOn(shown, first));
    expect((await lab.save(editsOn(shown, {...second, vfa: 70}))).said).toEqual([expect.stringMatching(message)]);
    expect((await lab.build()).inFile("A").options).toEqual({...first, vfa: 70});
  });

  test("find their measurements under another name, and never another's under theirs", async () => {
    const lab = labWith({A: measured(1)});
    const edits = editsOn((await lab.build()).inFile("A"), HOT);
    lab.files.set("A", measured(2));
    expect((await lab.save(edits)).said).toEqual([
      expect.stringMatching(/does not have the measurements that were “A”/)
    ]);
    lab.files.set("First", measured(1));
    await lab.save(edits);
    const {inFile} = await lab.build();
    expect([inFile("A").options, inFile("First").options]).toEqual([{}, HOT]);
  });
});

describe("a settings file", () => {
  const take = (lab, text) => lab.save(parseSettings(text, "settings.json"), takeSettings);

  test("with edits changes only those, and says if a hand has changed the rest", async () => {
    const lab = labWith({A: measured(1)}, "materials: {A: {vma: 15}}");
    const text = settingsText({materials: {A: {tref: 12}}, edits: [{material: "A", setting: "tref", to: 12}]});
    expect((await take(lab, text)).said).toEqual([]);
    expect((await lab.build()).inFile("A").options).toEqual({vma: 15, tref: 12});
    expect((await take(lab, text.replace('"tref": 12', '"tref": 13'))).said).toEqual([
      expect.stringContaining("changed after it was downloaded")
    ]);
  });

  test("without edits sets all that it names, and what that removed is listed", async () => {
    const lab = labWith({A: measured(1), B: measured(2)}, "materials: {A: {vma: 15, exclude: [{temperature: 40}]}}");
    const settings = {defaults: {tref: 10}, groups: {Both: ["A", "B"]}, materials: {A: {}, Both: {vfa: 70}}};
    const {said} = await take(lab, settingsText(settings));
    expect(said.at(-1)).toMatch(/“A” .* lost: vma \(15\), the exclusion of 40.°C/);
    expect((await lab.build()).materials.map(({options}) => options)).toEqual([
      {tref: 10},
      {tref: 10},
      {tref: 10, vfa: 70}
    ]);
  });
});

describe("an exclusion", () => {
  const hot = (series, change) => altered(series, (point) => (point.temperature === 40 ? change(point) : {}));

  test("survives the correction of a few cells and of the unit, in a file that is renamed meanwhile", async () => {
    const lab = labWith({A: measured(1)}, WITH_HOT);
    await lab.build();
    const mended = altered(measured(1), ({modulus, frequency}) => ({modulus: modulus * (frequency === 1 ? 1.07 : 1)}));
    lab.files = new Map([["Final", altered(mended, ({modulus}) => ({modulus: modulus / 10}))]]);
    const {inFile, warnings} = await lab.build();
    expect([inFile("Final").options, warnings]).toEqual([{tref: 10, ...HOT}, []]);
  });

  test("stays behind when its isotherm is measured again, until it is made again", async () => {
    const lab = labWith({A: measured(1)}, WITH_HOT);
    await lab.build();
    lab.files.set(
      "A",
      hot(measured(1), ({modulus}) => ({modulus: 1.05 * modulus}))
    );
    await lab.build();
    const {inFile, warnings} = await lab.build();
    expect([inFile("A").options, warnings]).toEqual([
      {tref: 10},
      [expect.stringMatching(/not used: the exclusion of 40/)]
    ]);
    await lab.save(editsOn(inFile("A"), HOT));
    const again = await lab.build();
    expect([again.inFile("A").options, again.warnings]).toEqual([{tref: 10, ...HOT}, []]);
  });

  test("in a lock without marks holds though the reader now gives other numbers and another name", async () => {
    const lab = labWith({A: measured(1)}, WITH_HOT.replace("A:", "Sheet:"));
    const entry = {name: "Sheet", readAs: "Sheet", file: "A.csv", content: "0123456789abcdef", slug: "sheet"};
    lab.lock = JSON.stringify({format: "viscobook-names", formatVersion: 1, materials: [entry]});
    expect((await lab.build()).inFile("A").options).toEqual({tref: 10, ...HOT});
  });
});

test("the settings of a material that an earlier reader merged hold for each part, which can then go its own way", async () => {
  const lab = labWith({}, WITH_HOT);
  const rows = [5, 10].flatMap((filler) =>
    measured(filler).points.map(({temperature, frequency, modulus, phase}) => [
      filler,
      temperature,
      frequency,
      modulus,
      phase
    ])
  );
  const bytes = Buffer.from(["Filler (%),T (°C),f (Hz),|E*| (MPa),phase (°)", ...rows].join("\n"));
  lab.read = () => readFiles([{name: "A.csv", bytes}]);
  const entry = {name: "A", readAs: "A", file: "A.csv", content: "0123456789abcdef", slug: "a"};
  lab.lock = JSON.stringify({format: "viscobook-names", formatVersion: 1, materials: [entry]});
  await lab.build();
  const {materials, warnings} = await lab.build();
  expect([materials.map(({options}) => options), warnings]).toEqual([Array(2).fill({tref: 10, ...HOT}), []]);
  await lab.save(editsOn(materials[0], {exclude: undefined}));
  expect((await lab.build()).materials.map(({options}) => options)).toEqual([{tref: 10}, {tref: 10, ...HOT}]);
});

describe("a group", () => {
  const cores = () => Object.fromEntries([1, 2, 3].map((n) => [`Base Core ${n}`, measured(n)]));
  const sizes = ({groups}) => groups.map(({series, options}) => [series.specimens.length, options.vma]);

  test("keeps its specimens and settings while its files are renamed one by one, and takes in a new replicate", async () => {
    const lab = labWith(cores(), "materials: {Base: {vma: 16, exclude: [{temperature: 40}]}}");
    await lab.build();
    for (const n of [1, 2, 3]) {
      lab.rename(`Base Core ${n}`, `Top Core ${n}`);
      expect(sizes(await lab.build())).toEqual([[3, 16]]);
    }
    lab.files.set("Top Core 4", measured(4));
    const built = await lab.build();
    expect([sizes(built), built.groups[0].options.exclude, built.warnings]).toEqual([[[4, 16]], HOT.exclude, []]);
  });

  test("leaves a specimen out, but not the retest that replaces it", async () => {
    const lab = labWith(cores());
    await lab.save(editsOn((await lab.build()).inFile("Base Core 2"), {leaveOut: true}));
    const {series} = (await lab.build()).groups[0];
    expect([series.specimens.length, series.notes.at(-1).code]).toEqual([2, "specimens-left-out"]);
    lab.files.set("Base Core 2", measured(7));
    expect((await lab.build()).groups[0].series.specimens).toHaveLength(3);
  });
});
