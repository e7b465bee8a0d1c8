import {describe, expect, test} from "vitest";
import {worded} from "../../lib/messages/words.js";
import {optionsIn, parseProjectFile} from "../../lib/project/project-file.js";
import {withSettings} from "../../lib/project/write-settings.js";

const parse = (lines) => parseProjectFile(`version: 1\n${lines}\n`);
const saved = (text, materials) => withSettings(text, {materials: new Map(Object.entries(materials))});
const optionsOf = (text, ...names) => names.map((name) => optionsIn(parseProjectFile(text).content, name));

test.each([
  ["defaults:\n\ttref: 20", /line 3: it is indented with a tab\. Indent with spaces/],
  ["title: Route 9: overlay", /line 2: the text holds a colon\. Put it in 'single quotes'/],
  ["materials:\n  Mix #2:\n    vma: 15", /line 3: a # after a space starts a comment/],
  ["groups:\n  A: [Core #1, Core #2]\nunits: SI", /line 3: a # after a space starts a comment/],
  ["materials:\n  A:\n    vma: 15,2", /line 4: 15,2 has a comma\. Write numbers with a decimal point/],
  ["materials:\n  A: {vma: 15,2, vfa: 70}", /line 3: 15,2 has a comma/],
  ["units: SI\nlabratory: x", /line 3: .*no key “labratory”\. Did you mean “laboratory”/],
  ["materials:\n  A.1:\n    vfa: 70\n    exlude: []", /line 5: .*Did you mean “exclude”/],
  ["materials:\n  A:\n    exclude:\n      - {temperature: 4}\n      - {temperature: hot}", /line 6: .*a temperature/],
  ["defaults:\n  tref:20", /line \d: the colon has no space after it/],
  ['publish: "\\\\server\\qa"', /line 2: a backslash/],
  ["title: a\ntitle: b", /line 3: this key is given twice/],
  ["materials:\n  B: *plant", /line 3: \*plant refers to an &plant/]
])("%j is refused with the line, the cause and the remedy", (lines, message) => {
  expect(() => parse(lines)).toThrow(message);
});

test("a later version is named before its keys", () => {
  expect(() => parseProjectFile("version: 2\nnews: 1\n")).toThrow(/version is 2.*Update viscobook/);
});

test("a # before a number is text, also after a save, and one that may be either gets a warning", () => {
  const text = "version: 1\nclient: County Job #42 # as ordered\nproject: #7\ntitle: Job # 42\ndate: today # checked\n";
  for (const each of [text, saved(text, {A: {tref: 10}})]) {
    expect(parseProjectFile(each).content).toMatchObject({client: "County Job #42", project: "#7", title: "Job"});
    expect(each).toContain("# as ordered");
  }
  expect(worded(parseProjectFile(text).notes)).toMatchObject([
    {message: expect.stringMatching(/line 4: title is “Job”/)}
  ]);
});

test("an anchor serves a thousand materials", () => {
  const others = Array.from({length: 1000}, (_, i) => `  M${i}: *plant`).join("\n");
  const {content} = parse(`materials:\n  A: &plant {vma: 15, exclude: [{temperature: 54}]}\n${others}`);
  expect(optionsIn(content, "M999").vma).toBe(15);
});

const bomb = Array.from({length: 12}, (_, i) => `k${i + 1}: &a${i + 1} [${`*a${i},`.repeat(9)}]`).join("\n");
test.each([
  ["size", `title: ${"x".repeat(1e6)}`],
  ["nesting", `title: ${"[".repeat(1e5)}`],
  ["nesting in lines", `inputs:\n${"- ".repeat(1e5)}`],
  ["anchors of anchors", `k0: &a0 1\n${bomb}`],
  ["an anchor in itself", "inputs: &a [*a]"]
])("a file past the limit on %s is refused", (_, lines) => {
  expect(() => parse(lines)).toThrow(/past a limit/);
});

describe("saving", () => {
  test("keeps every comment and line ending, and gives back exactly the settings", () => {
    const text = [
      "version: 1 # format",
      "project: 007",
      "defaults:",
      "  tref: 20 # the client's",
      "  verticalShift: true",
      "materials:",
      "  # Second batch",
      "  1.10:",
      "    remark: Wet # seen at coring",
      "    # From the binder",
      "    glassyMax: 900 # MPa",
      "    exclude:",
      "      - temperature: 54 # slipped",
      "      - {temperature: 21} # cracked",
      "  other: # nothing yet",
      ""
    ].join("\r\n");
    const wanted = {
      "1.10": {tref: 20, exclude: [{temperature: 21}, {temperature: 4, frequency: 1}]},
      other: {tref: 5, verticalShift: true},
      "a: #b": {tref: 20},
      true: {}
    };
    const after = saved(text, wanted);
    expect(optionsOf(after, ...Object.keys(wanted))).toEqual(Object.values(wanted));
    for (const comment of [...text.match(/#.*/g), "{temperature: 21} # cracked"]) expect(after).toContain(comment);
    expect(parseProjectFile(after).content.project).toBe("007");
    expect(after).not.toMatch(/[^\r]\n/);
    expect(saved(after, wanted)).toBe(after);
  });

  const plant = {vma: 15, exclude: [{temperature: 54}]};
  test.each([
    ["a whole entry", "  A: &plant\n    vma: 15\n    exclude: [{temperature: 54}]\n  B: *plant\n  C: *plant"],
    [
      "its values",
      "  A: {vma: &plant 15, exclude: &x [{temperature: 54}]}\n  B: {vma: *plant, exclude: *x}\n  C: {vma: *plant, exclude: *x}"
    ],
    [
      "a merged entry",
      "  A: &plant {vma: 15, exclude: [&x {temperature: 54}]}\n  B: {<<: *plant}\n  C: {vma: 15, exclude: [*x]}"
    ]
  ])("changes one material and no other, where an anchor shares %s", (_, lines) => {
    for (const name of ["A", "B", "C"])
      for (const options of [{}, {vma: 16, exclude: [{temperature: 54}, {temperature: 4}]}]) {
        const after = saved(`version: 1\nmaterials:\n${lines}\n`, {[name]: options});
        expect(optionsOf(after, "A", "B", "C")).toEqual(
          ["A", "B", "C"].map((each) => (each === name ? options : plant))
        );
        expect(after).toContain("&plant");
        expect(optionsOf(saved(after, {[name]: plant}), name)).toEqual([plant]);
      }
  });
});
