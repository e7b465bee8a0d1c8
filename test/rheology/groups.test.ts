import {deviation, mean} from "d3";
import {expect, test} from "vitest";
import {worded} from "../../lib/messages/words.js";
import {groupsOf} from "../../lib/rheology/groups/find-groups.js";
import {mixture} from "../support/synthetic.js";
import {altered, analyse, expectNear} from "./helpers.js";

const DESIGN = {temperatures: [4, 20, 40], frequencies: [0.1, 1, 10]};

const specimens = (names, factors = []) =>
  names.map((name, i) => ({
    series: altered(mixture({...DESIGN, name, seed: i + 1}), ({modulus}) => ({modulus: modulus * (factors[i] ?? 1)})),
    options: {}
  }));
const membersOf = ({groups}) =>
  Object.fromEntries(groups.map(({name, specimens}) => [name, specimens.map(({name}) => name)]));
const THREE = ["Mix Rep 1", "Mix Rep 2", "Mix Rep 3"];

test.each([
  [["Specimen 1", "Specimen 2"], ["synthetic"]],
  [
    ["SMA, Core A", "SMA, Core B", "AC (Rep 1)", "AC (Rep 2)"],
    ["SMA", "AC"]
  ],
  [
    ["B70 aged rep 1", "B70 aged rep 2", "B70 unaged rep 1", "B70 unaged rep 2"],
    ["B70 aged", "B70 unaged"]
  ],
  [["Sample 4 Rep 1", "Sample 4 Rep 2", "Sample 5 Rep 1"], ["Sample 4"]],
  [["Probekörper 1", "Probekörper 2"], ["synthetic"]],
  [["Mix 1", "Mix 2", "Lane 3", "Lane 4"], []],
  [["Sample 10 %", "Sample 20 %"], []]
])("the names %j give the groups %j", (names, expected) => {
  expect(Object.keys(membersOf(groupsOf(specimens(names))))).toEqual(expected);
});

test("groups can be stated and undone by hand, and a misspelt specimen is named", () => {
  const materials = specimens([...THREE, "Left", "Right"]);
  expect(membersOf(groupsOf(materials, {Both: ["Left", "Right"], Mix: []}))).toEqual({Both: ["Left", "Right"]});
  expect(worded(groupsOf(materials, {Both: ["Left", "Rihgt"]}).notes)).toMatchObject([
    {code: "specimen-missing", message: expect.stringContaining("“Right”")}
  ]);
});

test.each([
  ["another material", specimens(THREE, [1, 1, 3]), {}, /“Mix Rep 3” is 3\.0 times stiffer than the others/],
  ["another ageing", specimens(["A unaged", "A PAV"]), {A: ["A unaged", "A PAV"]}, /aged differently/]
])("specimens of %s make no group, and the cause is named", (_, materials, stated, cause) => {
  const {groups, notes} = groupsOf(materials, stated);
  expect(groups).toEqual([]);
  expect(worded(notes)).toMatchObject([{code: "specimens-unlike", message: expect.stringMatching(cause)}]);
});

test("a group gives means and coefficients of variation, without the points that a specimen excludes", () => {
  const materials = specimens(THREE, [0.95, 1, 1.08]);
  const moduli = materials.map(({series}) => series.points[4].modulus);
  const {conditions} = analyse(groupsOf(materials).groups[0]).replicates;
  expectNear(conditions[4].modulus, mean(moduli), 1e-12);
  expectNear(conditions[4].modulusCv, deviation(moduli) / mean(moduli), 1e-12);
  const without = materials.with(2, {...materials[2], options: {exclude: [{temperature: 20, frequency: 1}]}});
  const [group] = groupsOf(without).groups;
  expect(analyse(group).replicates.conditions[4]).toMatchObject({count: 2, moduli: [moduli[0], moduli[1], null]});
  // The stiffest specimen's absence must not put a dent in the curve of the means.
  expectNear(group.points[4].modulus, mean(moduli), 0.01);
});

test("a group's interval is at least as wide as the scatter of its specimens demands", () => {
  const factors = [0.9, 1, 1.1];
  const analysis = analyse(groupsOf(specimens(THREE, factors)).groups[0]);
  const [low, high] = analysis.engineering.values[0].interval;
  expectNear(Math.log(high / low) / 2, (4.303 * deviation(factors)) / Math.sqrt(3), 0.15);
  expect(worded(analysis.verdict)).toMatchObject({
    grade: "good",
    headline: expect.stringContaining("of the 3 specimens")
  });
});

test("a specimen that stands apart is named in the verdict", () => {
  const {verdict, replicates} = analyse(groupsOf(specimens(THREE, [1, 0.6, 1.02])).groups[0]);
  expect(replicates.specimens.map(({standsApart}) => standsApart)).toEqual([false, true, false]);
  expect(worded(verdict.headline)).toMatch(/reservation: “Mix Rep 2” is 4\d.% softer than the others/);
  expect(worded(verdict.actions)).toEqual([expect.stringContaining("“Mix Rep 2”")]);
});
