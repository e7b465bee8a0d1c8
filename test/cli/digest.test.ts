import {expect, test} from "vitest";
import {digest} from "../../lib/cli/digest.js";
import {info, messageSaying, verbatim, warning} from "../../lib/messages/message.js";

const texts = (notes) => digest(notes).lines.map(({text}) => text);
const note = (level, code, text = level) => messageSaying(level, verbatim(text), code);
const inSheet = (note, sheet, cell = undefined) => ({...note, material: sheet, file: "lab.xlsx", sheet, cell});

test("what holds for sixteen sheets is said once", () => {
  const notes = Array.from({length: 16}, (_, i) => inSheet(info("not-measured/run", {count: i + 2}), `S${i}`));
  expect(digest(notes)).toEqual({
    lines: [
      {
        level: "info",
        text: "lab.xlsx, sheet “S0”: These 2 points have no values, and were left out. Likewise “S1”, “S2”, “S3”, “S4”, “S5” and 10 more."
      }
    ],
    isAbridged: true
  });
});

test("faulty cells of one kind are listed, and nothing is left out", () => {
  const notes = ["C4", "C9"].map((cell) => inSheet(warning("not-measured"), "A", cell));
  expect(digest(notes)).toMatchObject({
    lines: [{text: expect.stringMatching(/C4: .* Likewise C9\.$/)}],
    isAbridged: false
  });
});

test("notes that name different units stay apart", () => {
  expect(texts(["Pa", "MPa"].map((unit) => info("unit-assumed", {unit, largest: 9000})))).toHaveLength(2);
});

test("an impossible unit comes first, then every kind of warning, and remarks only while there is room", () => {
  const many = (level) => Array.from({length: 10}, (_, i) => note(level, `kind-${i}`));
  const notes = [
    ...many("info"),
    note("info", "cells-skipped", "skipped"),
    note("warning", "a"),
    note("warning", "impossible-unit", "unit")
  ];
  expect(texts(notes)).toEqual(["unit", "warning", "skipped", ...Array(5).fill("info")]);
  expect(texts([...many("info"), ...many("warning")])).toEqual(Array(10).fill("warning"));
});
