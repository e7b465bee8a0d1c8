import * as XLSX from "@e965/xlsx";
import ExcelJS from "exceljs";
import {strFromU8, strToU8, unzipSync, zipSync} from "fflate";
import {describe, expect, test} from "vitest";
import {parseNumber} from "../../lib/read/cells/numbers.js";
import {
  CLEAN,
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
  textFile,
  textOf,
  warningsOf,
  workbook
} from "./synthetic.js";

const LATIN = edited({A1: "Température (°C)", D1: "Déphasage (°)"});
// SheetJS writes nothing else into Excel 5 files.
const ASCII = edited({A1: "T (C)", D1: "Phase (deg)"});
const TEXT = textOf(LATIN);
const bytesFile = (bytes, name = "synthetic.txt") => ({name, bytes: new Uint8Array(bytes)});
const withCommas = (rows) => rows.map((row) => row.map((cell) => String(cell).replace(".", ",")));

async function expectClean(file) {
  const series = await only(file);
  expectPoints(series);
  expect(series.notes).toEqual([]);
}

describe("a workbook", () => {
  test.each(["xlsx", "xlsm", "xlsb", "biff8", "biff5", "ods", "fods", "xlml", "html"])(
    "in %s is told by its content, under any name",
    async (bookType) => {
      await expectClean(workbook({Mix: bookType === "biff5" ? ASCII : LATIN}, {bookType, name: "synthetic.csv"}));
    }
  );

  test("may hold formulas, rich text, merged cells and numbers as text", async () => {
    const book = new ExcelJS.Workbook();
    const sheet = book.addWorksheet("Mix");
    sheet.addRow(
      HEADER.with(2, {richText: [{text: "|E"}, {text: "*", font: {vertAlign: "superscript"}}, {text: "| (MPa)"}]})
    );
    for (const {t, f, m, p} of POINTS)
      sheet.addRow([t, ` ${f} `, {formula: `${m}*1`, result: m}, `${p}0`.replace(".", ",")]);
    for (const top of [2, 6, 10]) sheet.mergeCells(top, 1, top + 3, 1);
    await expectClean(bytesFile(await book.xlsx.writeBuffer(), "synthetic.xlsx"));
  });

  test("keeps a formula's 0, and reports formulas with no result, errors and dates", async () => {
    const book = new ExcelJS.Workbook();
    const cells = {
      A2: {formula: "1-1", result: 0},
      C3: {formula: "X1*2"},
      C4: {error: "#DIV/0!"},
      B5: new Date("2024-05-01")
    };
    book.addWorksheet("Mix").addRows(edited(cells));
    const series = await only(bytesFile(await book.xlsx.writeBuffer(), "synthetic.xlsx"));
    expectPoints(series, [{...POINTS[0], t: 0}, ...POINTS.slice(4)]);
    expect(
      series.notes.map(({cell, message}) => `${cell} ${/no saved result|#DIV\/0!|made a date/.exec(message)}`)
    ).toEqual(["C3 no saved result", "C4 #DIV/0!", "B5 made a date"]);
  });

  test("may be a template whose spare rows are formulas that give nothing", async () => {
    const book = new ExcelJS.Workbook();
    book.addWorksheet("Mix").addRows([...CLEAN, HEADER.map(() => ({formula: 'IF(X1="","",X1)', result: ""}))]);
    await expectClean(bytesFile(await book.xlsx.writeBuffer(), "synthetic.xlsx"));
  });

  test("that exceljs cannot open is read all the same", async () => {
    const parts = unzipSync(workbook({Mix: CLEAN}).bytes);
    const xml = strFromU8(parts["xl/worksheets/sheet1.xml"]);
    // Some libraries give every element a namespace prefix.
    parts["xl/worksheets/sheet1.xml"] = strToU8(xml.replace(/<(\/?)(?=\w)/g, "<$1x:").replace("xmlns=", "xmlns:x="));
    const bytes = zipSync(parts);
    await expect(new ExcelJS.Workbook().xlsx.load(bytes)).rejects.toThrow();
    await expectClean({name: "synthetic.xlsx", bytes});
  });

  test.each([
    ["cells with no address", (xml) => xml.replace(/(<c|<row) r="\w+"/g, "$1"), POINTS],
    [
      "a date as ISO text",
      (xml) => xml.replace(/<c r="B2".*?<\/c>/, '<c r="B2" t="d"><v>2024-05-01</v></c>'),
      POINTS.slice(1)
    ]
  ])("may have %s", async (_name, change, points) => {
    const parts = unzipSync(workbook({Mix: CLEAN}).bytes);
    parts["xl/worksheets/sheet1.xml"] = strToU8(change(strFromU8(parts["xl/worksheets/sheet1.xml"])));
    expectPoints(await only({name: "synthetic.xlsx", bytes: zipSync(parts)}), points);
  });

  test("keeps a sheet name that Excel itself would refuse", async () => {
    const name = "A name of more than thirty-one letters";
    const parts = unzipSync(workbook({Mix: CLEAN}).bytes);
    parts["xl/workbook.xml"] = strToU8(strFromU8(parts["xl/workbook.xml"]).replace('"Mix"', `"${name}"`));
    expect(namesOf(await readFiles([{name: "synthetic.xlsx", bytes: zipSync(parts)}]))).toEqual([name]);
  });
});

describe("a text file", () => {
  const utf16 = Buffer.from(`\ufeff${textOf(LATIN, "\t")}`, "utf16le");
  const inCodePage = (letters) => [...TEXT].map((letter) => letters[letter] ?? letter.charCodeAt(0));
  const padded = (pad) =>
    textOf(
      LATIN.map((row) => row.map((cell) => String(cell)[pad](20))),
      ""
    );

  test.each([
    ["commas", TEXT],
    ["tabs", textOf(LATIN, "\t")],
    ["semicolons and decimal commas", textOf(withCommas(LATIN), ";")],
    ["tabs and decimal commas", textOf(withCommas(LATIN), "\t")],
    ["quoted decimal commas", textOf(withCommas(LATIN).map((row) => row.map((cell) => `"${cell}"`)))],
    ["spaces after the commas", textOf(LATIN, ", ")],
    ["a line that names the separator", `sep=;\n${textOf(LATIN, ";")}`],
    ["columns aligned right", padded("padStart")],
    ["columns aligned left", padded("padEnd")],
    ["single spaces", textOf(LATIN, " ")],
    ["a commented header", `# synthetic\n# ${textOf(LATIN, " ")}`],
    ["CR LF", TEXT.replaceAll("\n", "\r\n")],
    ["CR alone", TEXT.replaceAll("\n", "\r")],
    ["a byte-order mark", `\ufeff${TEXT}`],
    ["a stray quote in a title", `Core 4" by 6\n"open\n${TEXT}`],
    ["true minus signs", TEXT.replaceAll("-", "−")],
    ["a title with commas", `Synthetic, 1, 2 and 3\n${textOf(LATIN, ";")}`.replace("1, 2 and 3", "dense, aged")]
  ])("with %s reads like a clean one", async (_name, text) => {
    await expectClean(textFile(text));
  });

  test.each([
    ["UTF-16 LE", utf16],
    ["UTF-16 BE", Buffer.from(utf16).swap16()],
    ["UTF-16 with no mark", utf16.subarray(2)],
    ["Windows-1252", inCodePage({})],
    ["code page 850", inCodePage({"°": 0xf8, é: 0x82})],
    ["Mac Roman", inCodePage({"°": 0xa1, é: 0x8e})]
  ])("in %s reads like a clean one", async (_name, bytes) => {
    await expectClean(bytesFile(bytes));
  });

  test("with a gap in its aligned columns does not shift the line", async () => {
    const rows = edited({C4: ""}).map((row) => row.map((cell) => String(cell).padStart(14)));
    const series = await only(textFile(textOf(rows, "")));
    expectPoints(series, POINTS.toSpliced(2, 1));
    expect(series.notes).toMatchObject([{cell: "C4"}]);
  });

  test("gives the line as the row of a cell, past a quoted line break", async () => {
    expect((await only(textFile(`"two\nlines"\n\n${textOf(edited({C2: "x"}))}`))).notes).toMatchObject([{cell: "C5"}]);
  });
});

describe("a number", () => {
  test.each([
    ["1e3", 1000],
    ["1,5E-3", 0.0015],
    ["1.234,5", 1234.5],
    ["1,234.5", 1234.5],
    ["1\u00a0234,5", 1234.5],
    ["1'234.5", 1234.5],
    ["−10", -10],
    ["1.5D+03", 1500],
    ["2,5 × 10⁻³", 0.0025],
    [".5", 0.5]
  ])("%s is %s", (text, value) => {
    expect(parseNumber(text)).toBe(value);
  });

  test.each(["0x10", "1e999", "Infinity", "1.2.3", "12 34", "1-2", "", "5%", "10³", "½", "2²"])(
    "“%s” is none",
    (text) => {
      expect(parseNumber(text)).toBeUndefined();
    }
  );

  const whole = POINTS.map((point) => ({...point, m: Math.round(point.m)}));
  const grouped = (locale) => [
    HEADER,
    ...whole.map((point) =>
      fourColumns(point).map((value) =>
        value.toLocaleString(locale, {minimumFractionDigits: value === point.p ? 4 : 0})
      )
    )
  ];

  test.each(["en", "de", "fr"])("with thousands grouped as in %s is settled by its neighbours", async (locale) => {
    expectPoints(await only(csv(grouped(locale))), whole);
  });

  test("among numbers in the hundreds is taken to have thousands, with a warning", async () => {
    const series = await only([HEADER, [40, 0.1, 723.5, 28], [40, 1, "1,480", 27], [40, 10, "2,900", 25]]);
    expect(series.points.map(({modulus}) => modulus)).toEqual([723.5, 1480, 2900]);
    expect(warningsOf(series)).toMatchObject([{code: "number-doubtful", cell: "C3"}]);
  });

  test("that nothing settles gets a warning with its cell", async () => {
    const series = await only(csv([HEADER, [10, 1, "7,500", 20], [10, 10, "9,100", 18]]));
    expect(series.points.map(({modulus}) => modulus)).toEqual([7.5, 9.1]);
    expect(warningsOf(series)).toEqual([noteOf(series, "number-doubtful")]);
    expect(warningsOf(series)[0].cell).toBe("C2");
  });
});

describe("a file that cannot be opened gets a plain message", () => {
  const encrypted = XLSX.CFB.utils.cfb_new();
  for (const stream of ["EncryptionInfo", "EncryptedPackage"])
    XLSX.CFB.utils.cfb_add(encrypted, stream, new Uint8Array(5000).fill(4));

  test.each([
    ["empty", [], /synthetic\.txt: The file is empty/],
    ["blank", strToU8(" \n\n"), /empty/],
    ["password-protected", XLSX.CFB.write(encrypted, {type: "buffer"}), /protected by a password/],
    ["a picture", [0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 1, 2, 3, 4], /neither a workbook nor/],
    ["another zip", zipSync({"a.txt": strToU8("a")}), /zip archive but not a workbook/]
  ])("when it is %s", async (_name, bytes, message) => {
    await expect(readFiles([bytesFile(bytes)])).rejects.toThrow(message);
  });

  test.each(["xlsx", "biff8", "ods", "fods", "xlml", "html"])(
    "when %s is cut short anywhere, unless nothing is lost",
    async (bookType) => {
      const {bytes} = workbook({Mix: CLEAN}, {bookType});
      for (let length = 100; length < bytes.length; length += Math.ceil(bytes.length / 60)) {
        const result = await readFiles([bytesFile(bytes.subarray(0, length))]).catch((error) => error);
        if (result instanceof Error) expect(result.message).toMatch(/cut short|holds no table/);
        else expectPoints(result.series[0]);
      }
    }
  );
});
