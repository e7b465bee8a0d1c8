import fc from "fast-check";
import {expect, test} from "vitest";
import {fileNamesOf, slugsOf} from "../../lib/text/file-names.js";
import {AWKWARD_NAMES} from "./support.js";

const name = fc.oneof(
  fc.string({unit: "binary", maxLength: 150, size: "max"}),
  fc.string({unit: fc.constantFrom(..."aAσςΣ1 -_./(2)"), maxLength: 5}),
  fc.constantFrom(...AWKWARD_NAMES, "nul.txt", "COM1", "index", "")
);
const always = (check) => fc.assert(fc.property(fc.uniqueArray(name, {maxLength: 12}), check), {seed: 7, numRuns: 300});
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)/i;

test("slugs are kept for good, so these never change", () => {
  expect(slugsOf(["binder-lane1", "Mix A", "PG 64-22", ...AWKWARD_NAMES])).toEqual([
    "binder-lane1",
    "mix-a",
    "pg-64-22",
    "x--4364f7",
    "img-src-x--16c555",
    "a-1--6bd54e",
    "gel-0-5--a3cbd0",
    "material--5ec1f7",
    "enrobe--3ca939",
    "a-b--c8687a",
    "a-b",
    "con--a3dbc4"
  ]);
});

test("slugs are short, unique and safe in a URL and on Windows", () => {
  always((names) => {
    const slugs = slugsOf(names);
    expect(new Set(slugs).size).toBe(names.length);
    for (const slug of slugs) {
      expect(slug).toMatch(/^[a-z\d][a-z\d_-]{0,63}$/);
      expect(slug).not.toMatch(DEVICE);
      expect(slug).not.toBe("index");
    }
  });
});

test("only a rival for the same plain slug changes a material's slug", () => {
  expect(slugsOf(["a b"])).toEqual(["a-b"]);
  always((names) => {
    const alone = names.map((each) => slugsOf([each])[0]);
    slugsOf(names).forEach((slug, i) => {
      if (alone.filter((other) => other === alone[i]).length === 1) expect(slug).toBe(alone[i]);
    });
  });
});

test.each([slugsOf, fileNamesOf])("the order of the materials changes nothing in %o", (naming) => {
  always((names) => {
    expect(naming(names.toReversed()).toReversed()).toEqual(naming(names));
  });
});

test("a name given twice still gives two", () => {
  expect(slugsOf(["a", "a"])).toEqual(["a", "a--2"]);
  expect(fileNamesOf(["a", "A", "a (2)"])).toEqual(["a (3)", "A", "a (2)"]);
});

test("file names stay as typed where a file system allows", () => {
  expect(fileNamesOf(AWKWARD_NAMES)).toEqual([
    AWKWARD_NAMES[0],
    "_img src=x_",
    "A#1",
    "gel 0.5",
    "__",
    "Enrobé 沥青",
    "a b",
    "a-b",
    "CON_"
  ]);
  expect(fileNamesOf(["A/1", "A_1"])).toEqual(["A_1 (2)", "A_1"]);
});

test("file names are short, allowed everywhere and unique ignoring case", () => {
  always((names) => {
    const files = fileNamesOf(names);
    expect(new Set(files.map((file) => file.toUpperCase())).size).toBe(names.length);
    for (const file of files) {
      expect(file).not.toMatch(/[<>:"/\\|?*\p{Cc}]|^[. ]|[. ]$|^$/u);
      expect(file).not.toMatch(DEVICE);
      expect(Buffer.byteLength(file)).toBeLessThan(130);
    }
  });
});
