import {expect, test} from "vitest";
import * as browser from "../../lib/browser.js";
import {worded} from "../../lib/messages/words.js";
import {mentionsIn, namesWith} from "../../lib/notebook/cell-names.js";
import {notebookPage, PAGE_LIBRARY} from "../../lib/notebook/notebook-page.js";
import {parseCell} from "../../lib/notebook/parse-cell.js";
import {notebookOf} from "./notebook.js";

function pageOf(...cells) {
  const {notes, placeOf, ...page} = notebookPage(notebookOf(cells), "pages/mine.ipynb");
  return {...page, notes: worded(notes), placeOf: (line) => worded(placeOf(line))};
}

test("a page imports whatever the browser's library has", () => {
  expect(PAGE_LIBRARY.toSorted()).toEqual(Object.keys(browser).sort());
});

test.each([
  ["const {a, b: [c = d], ...e} = f; g.h = i", "a c e", "d f g i", ""],
  ["function a(b, {c}) { var d; return b + c + d + e } class F extends G { h() { return F } }", "a F", "e G F", ""],
  ["for (const a of b) { let c = a; var d = c } try {} catch (e) { e; f++ } [g] = h", "d", "b h", "f g"],
  [
    "import a, {b as c} from 'x'; const d = function e() { e(); return {c, f: 1} }; g: for (;;) break g",
    "a c d",
    "c",
    ""
  ],
  ["const a: Type = b as Other; interface C {}", "a", "b", ""]
])("%s declares %j, reads %j and assigns %j", (code, ...expected) => {
  const mentions = mentionsIn(parseCell(code).program);
  expect(["declared", "read", "assigned"].map((role) => [...namesWith(mentions, role)].join(" "))).toEqual(expected);
});

test.each([
  ["1;\nconst [mix] = await loadData('lab.xlsx')", "line 2 uses loadData", 'await loadMaterial("name")'],
  ["await exportResults([], {})", "line 1 uses exportResults", "the tag “remove-cell”"],
  ["import {plotAll as draw} from 'viscobook'", "line 1 imports plotAll", "the tag “remove-cell”"],
  ["import fs from 'fs'", "line 1 imports fs", "FileAttachment"],
  ["await import('node:os')", "line 1 imports node:os", "FileAttachment"],
  ["explore(1)", "line 1 uses explore", "view(Inputs.range"],
  ["total += 1", "line 1 changes total", "declare a new name"],
  ["2 * view(Inputs.range())", "line 1 uses view inside", "const name = view(…)"],
  ["\n\nconst = 1", "line 3 has a syntax error", "Unexpected"]
])("%j gets a message with its place and the remedy", (code, cause, remedy) => {
  const {notes, markdown} = pageOf({markdown: "# Title"}, "let total = 0;", code);
  expect(notes).toMatchObject([{level: "warning", file: "pages/mine.ipynb", message: expect.stringContaining(remedy)}]);
  expect(notes[0].message).toContain(`Cell 3 cannot run in a page. Its ${cause}`);
  expect(markdown).toContain(`Cell 3 cannot run in a page. Its ${cause}`);
});

test("what needs a missing cell says so, and the rest is kept", () => {
  const {notes, markdown} = pageOf("const a = require('os')", "const b = a", "b", "const process = 1; process");
  expect(notes).toHaveLength(1);
  expect(markdown.match(/Cell \d.*?from cell \d/g)).toEqual([
    "Cell 2 cannot run in a page. Its line 1 needs a from cell 1",
    "Cell 3 cannot run in a page. Its line 1 needs b from cell 2"
  ]);
  expect(markdown).not.toContain("Cell 4");
});

test("a tagged cell, a raw cell and saved outputs are left out in silence", () => {
  const {notes, markdown} = pageOf(
    {cell_type: "code", source: "plotAll('secret')", metadata: {tags: ["remove-cell"]}},
    {cell_type: "raw", source: "secret"},
    {cell_type: "code", source: "1", outputs: [{text: "secret"}]}
  );
  expect(notes).toEqual([]);
  expect(markdown).not.toContain("secret");
});

test("a line of the page is traced to its cell and line", () => {
  const {markdown, placeOf} = pageOf({markdown: "# A\n\nprose"}, "// why\nconst t = view(x);\n\nfirst(t);\nsecond()");
  const places = ["prose", "view(x)", "second"].map((text) =>
    placeOf(markdown.split("\n").findIndex((line) => line.includes(text)) + 1)
  );
  expect(places).toEqual(["cell 1, line 3", "cell 2, line 2", "cell 2, line 5"]);
});

test.each([
  ["{", "it is damaged"],
  ["null", "it is damaged"],
  ['{"cells": [null]}', "it is damaged"],
  [notebookOf([], "python"), "its cells are python"]
])("%s is refused", (text, cause) => {
  expect(() => notebookPage(text, "mine.ipynb")).toThrow(`mine.ipynb cannot be published: ${cause}`);
});
