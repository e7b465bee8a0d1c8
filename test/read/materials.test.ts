import {createHash} from "node:crypto";
import {describe, expect, test} from "vitest";
import {UserError} from "../../lib/messages/user-error.js";
import {AWKWARD_NAMES} from "../export/support.js";
import {
  CLEAN,
  codesOf,
  csv,
  edited,
  expectPoints,
  fourColumns,
  HEADER,
  namesOf,
  noteOf,
  only,
  POINTS,
  readFiles,
  sweep,
  TEMPERATURES,
  textFile,
  workbook
} from "./synthetic.js";

const SOFT = sweep({scale: 0.8});

describe("names", () => {
  test("are those of the sheets, as typed", async () => {
    const names = [...AWKWARD_NAMES, "constructor", "R&D", "007"];
    expect(namesOf(await readFiles([workbook(Object.fromEntries(names.map((name) => [name, CLEAN])))]))).toEqual(names);
  });

  test("of text files lack only the extension", async () => {
    expect(
      namesOf(await readFiles([csv(CLEAN, "gel 0.5.CSV"), csv(CLEAN, "gel 0.7"), csv(CLEAN, "lab/mix.txt")]))
    ).toEqual(["gel 0.5", "gel 0.7", "mix"]);
  });

  test("grow only where two are alike", async () => {
    const files = [
      workbook({Mix: CLEAN, Binder: CLEAN}, {name: "2023.xlsx"}),
      workbook({Mix: CLEAN}, {name: "2024.xlsx"})
    ];
    expect(namesOf(await readFiles(files))).toEqual(["Mix (2023)", "Binder", "Mix (2024)"]);
    expect(namesOf(await readFiles([csv(CLEAN, "a.csv"), csv(CLEAN, "a.txt")]))).toEqual(["a (a.csv)", "a (a.txt)"]);
    expect(namesOf(await readFiles([csv(CLEAN, "a.csv"), csv(CLEAN, "a.csv"), csv(CLEAN, "a (2).csv")]))).toEqual([
      "a",
      "a (3)",
      "a (2)"
    ]);
  });
});

test("a source has its file's hash", async () => {
  const file = csv(CLEAN);
  expect((await only(file)).sources).toEqual([
    {file: "synthetic.csv", sha256: createHash("sha256").update(file.bytes).digest("hex")}
  ]);
});

describe("a sheet or file that gives nothing", () => {
  test("is reported, and does not stop the others", async () => {
    const sheets = {Notes: [["Read me"]], Bad: edited({C1: "E* (bar)"}), Empty: [], Header: [HEADER], Mix: CLEAN};
    const result = await readFiles([textFile("", "empty.csv"), workbook(sheets)]);
    expect(namesOf(result)).toEqual(["Mix"]);
    expect(result.notes.map(({file, sheet, level}) => [sheet ?? file, level])).toEqual([
      ["empty.csv", "warning"],
      ["Notes", "info"],
      ["Bad", "warning"],
      ["Empty", "info"],
      ["Header", "warning"]
    ]);
  });

  test("is an error where there is nothing else", async () => {
    const error = await readFiles([textFile("", "a.csv"), textFile(HEADER.join(), "b.csv")]).catch((fault) => fault);
    expect(error).toBeInstanceOf(UserError);
    expect(error.message).toMatch(/a\.csv: The file is empty.*b\.csv, A1: The header has no rows/s);
  });
});

describe("--sheet", () => {
  const file = workbook(
    {A: CLEAN, B: CLEAN, Old: CLEAN},
    {edit: (book) => Object.assign(book, {Workbook: {Sheets: [{}, {}, {Hidden: 1}]}})}
  );

  test("picks sheets in any case, and lists them when one is not there", async () => {
    expect(namesOf(await readFiles([file], {sheet: "b"}))).toEqual(["B"]);
    await expect(readFiles([file], {sheet: ["A", "C"]})).rejects.toThrow(
      "There is no sheet “C”. Choose from “A”, “B” and “Old”."
    );
  });

  test("is needed to read a hidden sheet", async () => {
    expect((await readFiles([file])).notes).toMatchObject([{code: "sheet-hidden", level: "warning", sheet: "Old"}]);
    expect(namesOf(await readFiles([file], {sheet: "Old"}))).toEqual(["Old"]);
  });
});

describe("--range", () => {
  const rows = [...CLEAN, [], HEADER.with(2, "E* (kPa)"), ...SOFT.map(({t, f, m, p}) => [t, f, m * 1000, p])];
  const names = [
    {Name: "Soft", Ref: "'Mix A'!$A$15:$D$27"},
    {Name: "Whole", Ref: "Other!$A:$D"}
  ];
  const file = workbook(
    {"Mix A": rows, Other: CLEAN},
    {edit: (book) => Object.assign(book, {Workbook: {Names: names}})}
  );

  test.each(["'Mix A'!A15:D27", "'Mix A'!15:27", "soft"])(
    "%s picks one table, whose cells keep their addresses",
    async (range) => {
      const series = await only(file, {range});
      expectPoints(series, SOFT);
      expect(series.points[0].cell).toBe("C16");
    }
  );

  test("may name whole columns", async () => {
    expectPoints(await only(file, {range: "Whole"}));
  });

  test("keeps the units of a header above it", async () => {
    expectPoints(await only(file, {range: "A20:D27", sheet: "Mix A"}), SOFT.slice(4));
  });

  test.each([
    ["Hard", /no range “Hard”.*“Soft”/],
    ["A1-D9", /neither cells nor a name/],
    ["Other!X1:Z9", /are empty/],
    ["Gone!A:D", /no sheet “Gone”/]
  ])("refuses %s", async (range, message) => {
    await expect(readFiles([file], {range})).rejects.toThrow(message);
  });
});

describe("--merge", () => {
  const isotherm = (t, header = HEADER, factor = 1) =>
    [header, ...sweep({temperatures: [t]}).map((point) => fourColumns({...point, m: point.m * factor}))].map((row) =>
      row.slice(1)
    );

  test("joins sheets, whose names may give the temperatures", async () => {
    const series = await only(workbook(Object.fromEntries(TEMPERATURES.map((t) => [`${t} °C`, isotherm(t)]))), {
      merge: true
    });
    expectPoints(series);
    expect(series.name).toBe("synthetic");
    expect(noteOf(series, "condition-from-name").message).toContain("−10\u00a0°C was taken from the sheet's name");
  });

  test("joins files, which are named after their folder where they have nothing in common", async () => {
    const files = TEMPERATURES.map((t) => ({...csv(isotherm(t), `T${t}.txt`), folder: "film"}));
    const {series} = await readFiles(files, {merge: true});
    expectPoints(series[0]);
    expect(series[0].name).toBe("film");
  });

  test("settles a missing unit over all the files, not the warmest alone", async () => {
    const files = TEMPERATURES.map((t) => csv(isotherm(t, HEADER.with(2, "G*"), 10), `${t}C.csv`));
    const {series} = await readFiles(files, {merge: true});
    expectPoints(
      series[0],
      POINTS.map((point) => ({...point, m: point.m / 1e5}))
    );
    expect(codesOf(series[0])).toContain("unit-assumed");
  });

  test("refuses to join E* with G*", async () => {
    await expect(
      readFiles([csv(CLEAN, "a.csv"), csv(edited({C1: "G* (MPa)"}), "b.csv")], {merge: true})
    ).rejects.toThrow(/E\* \(a\.csv\) and G\* \(b\.csv\)/);
  });
});
