import {expect, test} from "vitest";
import {info, warning} from "../../lib/messages/note.js";
import {digest} from "../../lib/read/digest.js";

const texts = (notes) => digest(notes).lines.map(({text}) => text);
const inSheet = (note, sheet, cell = undefined) => ({...note, material: sheet, file: "lab.xlsx", sheet, cell});

test("what holds for sixteen sheets is said once", () => {
  const notes = Array.from({length: 16}, (_, i) => inSheet(info("drift", `They differ by ${i} K.`), `S${i}`));
  expect(digest(notes)).toEqual({
    lines: [
      {
        level: "info",
        text: "lab.xlsx, sheet “S0”: They differ by 0 K. Likewise “S1”, “S2”, “S3”, “S4”, “S5” and 10 more."
      }
    ],
    isAbridged: true
  });
});

test("faulty cells of one kind are listed, and nothing is left out", () => {
  const notes = ["C4", "C9"].map((cell) => inSheet(warning("bad-cell", "The modulus is missing."), "A", cell));
  expect(digest(notes)).toMatchObject({
    lines: [{text: expect.stringMatching(/C4: .* Likewise C9\.$/)}],
    isAbridged: false
  });
});

test("notes that name different units stay apart", () => {
  expect(texts(["Pa", "MPa"].map((unit) => info("unit-assumed", `${unit} was taken.`)))).toHaveLength(2);
});

test("an impossible unit comes first, then every kind of warning, and remarks only while there is room", () => {
  const many = (make) => Array.from({length: 10}, (_, i) => make(`kind-${i}`, make.name));
  const notes = [
    ...many(info),
    info("cells-skipped", "skipped"),
    warning("a", "warning"),
    warning("impossible-unit", "unit")
  ];
  expect(texts(notes)).toEqual(["unit", "warning", "skipped", ...Array(5).fill("info")]);
  expect(texts([...many(info), ...many(warning)])).toEqual(Array(10).fill("warning"));
});
