import {describe, expect, test} from "vitest";
import {
  CLEAN,
  codesOf,
  csv,
  edited,
  expectPoints,
  fourColumns,
  HEADER,
  noteOf,
  only,
  POINTS,
  readFiles,
  readRows,
  sweep,
  warningsOf,
  withoutPhase
} from "./synthetic.js";

const table = (header, row, points = POINTS) => [header, ...points.map(row)];

describe("the four-column layout", () => {
  test("is read as it stands, with no note, and each point knows its cell", async () => {
    const series = await only(CLEAN);
    expectPoints(series);
    expect(series).toMatchObject({
      name: "Mix",
      kind: "E",
      notes: [],
      sources: [{file: "synthetic.xlsx", sheet: "Mix"}]
    });
    expect(series.points[0].cell).toBe("C2");
  });

  test("may be ordered by frequency", async () => {
    expectPoints(
      await only(
        table(
          HEADER,
          fourColumns,
          POINTS.toSorted((a, b) => b.f - a.f)
        )
      )
    );
  });

  test.each([
    [["Temperature", "Frequency", "Complex modulus (MPa)", "Phase angle"]],
    [["Température (°C)", "Fréquence (Hz)", "Module complexe (MPa)", "Angle de phase (°)"]],
    [["Temperatur [°C]", "Frequenz [Hz]", "Komplexer Modul [MPa]", "Phasenwinkel [°]"]],
    [["Temperatura (°C)", "Frecuencia (Hz)", "Módulo complejo (MPa)", "Ángulo de fase (°)"]]
  ])("is found in any order under %s", async (header) => {
    const series = await only(table(header, fourColumns).map(([t, f, m, p]) => [p, f, m, t]));
    expectPoints(series);
    expect(warningsOf(series)).toEqual([]);
  });

  test("is told from its look-alikes", async () => {
    const header = [
      "F",
      "1/temperature",
      "Raw phase",
      "|G*|/sinδ (MPa)",
      "Reduced frequency (Hz)",
      "t",
      "f",
      "T",
      "|G*| (MPa)",
      "δ (°)"
    ];
    const series = await only(table(header, ({t, f, m, p}) => [5, 1 / (t + 273), p + 3, m * 2, f * 7, 60, f, t, m, p]));
    expectPoints(series);
    expect(series.kind).toBe("G");
    expect(warningsOf(series)).toEqual([]);
  });

  test("says which of two like columns it took", async () => {
    const series = await only(table([...HEADER, "Temp (°C)"], (point) => [...fourColumns(point), point.t + 5]));
    expectPoints(series);
    expect(noteOf(series, "column-chosen").message).toContain("--columns T=E");
  });

  test("takes the temperature that stands by the frequency, where two are as likely", async () => {
    const header = ["Ts (°C)", "f (Hz)", "Force (N)", "Gap (mm)", "Tr (°C)", ...HEADER.slice(2)];
    expectPoints(await only(table(header, ({t, f, m, p}) => [t, f, 2, 1, t + 3, m, p])));
  });

  test("takes one modulus in two units for one specimen", async () => {
    expectPoints(await only(table(["T", "f", "E* (MPa)", "E* (GPa)", "φ"], ({t, f, m, p}) => [t, f, m, m / 1000, p])));
  });
});

describe("units", () => {
  test.each([
    ["Pa", 1e6],
    ["kPa", 1000],
    ["MPa", 1],
    ["GPa", 0.001],
    ["psi", 145.03773773020922],
    ["ksi", 0.14503773773020923]
  ])("a modulus in %s becomes MPa", async (unit, perMpa) => {
    expectPoints(await only(table(HEADER.with(2, `E* (${unit})`), ({t, f, m, p}) => [t, f, m * perMpa, p])));
  });

  test("kelvin, rad/s and radians are converted", async () => {
    const header = ["T (K)", "ω (rad/s)", "E* (MPa)", "δ (rad)"];
    expectPoints(await only(table(header, ({t, f, m, radians}) => [t + 273.15, 2 * Math.PI * f, m, radians])));
  });

  test("°F is converted", async () => {
    expectPoints(await only(table(HEADER.with(0, "T (°F)"), ({t, f, m, p}) => [t * 1.8 + 32, f, m, p])));
  });

  test("may stand in a row of their own, in a caption, or in the cells", async () => {
    const inKilopascal = POINTS.map(({t, f, m, p}) => [t, f, m * 1000, p]);
    expectPoints(await only([["T", "f", "E*", "φ"], ["[°C]", "[Hz]", "[kPa]", "[°]"], ...inKilopascal]));
    expectPoints(await only([["All moduli in kPa"], ["T", "f", "E*", "φ"], ...inKilopascal]));
    expectPoints(
      await only(
        table(["T", "f", "E*", "φ"], ({t, f, m, p}) => [`${t} °C`, `${f} Hz`, `${(m * 1000).toFixed(4)} kPa`, `${p}°`])
      )
    );
  });

  test.each([
    [1e6, "Pa"],
    [1, "MPa"]
  ])("with none, the values settle it, and a note says so", async (factor, unit) => {
    const series = await only(table(HEADER.with(2, "E*"), ({t, f, m, p}) => [t, f, m * factor, p]));
    expectPoints(series);
    expect(noteOf(series, "unit-assumed").message).toContain(`. ${unit} was taken`);
  });

  test("a header is believed however odd, with a warning, and --unit overrides it", async () => {
    const rows = table(HEADER, ({t, f, m, p}) => [t, f, m * 1e6, p]);
    const believed = await only(rows);
    expect(believed.points[0].modulus).toBe(POINTS[0].m * 1e6);
    expect(noteOf(believed, "impossible-unit")).toMatchObject({level: "warning"});
    const overridden = await only(rows, {unit: "pa"});
    expectPoints(overridden);
    expect(codesOf(overridden)).toEqual(["unit-overridden"]);
  });

  test("one that is not known is refused, and --unit settles it", async () => {
    const rows = edited({C1: "E* (kg/cm²)"});
    await expect(readRows(rows)).rejects.toThrow(/A1:D13: The unit of the modulus in column C .* --unit/);
    expectPoints(await only(rows, {unit: "MPa"}));
    await expect(readRows(CLEAN, {unit: "bar"})).rejects.toThrow(/Choose Pa, kPa, MPa/);
  });

  test("values that are kelvin or radians are read so, with a warning, where no unit is given", async () => {
    const rows = table(["T", "f", "E* (MPa)", "φ"], ({t, f, m, radians}) => [t + 273.15, f, m, radians]);
    const series = await only(rows);
    expectPoints(series);
    expect(warningsOf(series).map(({message}) => /--columns \S+/.exec(message)[0])).toEqual([
      "--columns T:C.",
      "--columns phase:deg."
    ]);
    expectPoints(await only(rows, {columns: "T:K,phase:rad"}));
  });
});

describe("the complex modulus", () => {
  test.each([
    ["storage and loss", ["E' (MPa)", "E'' (MPa)"], ["storage", "loss"]],
    ["E1 and E2", ["E1 (MPa)", "E2 (MPa)"], ["storage", "loss"]],
    ["modulus and tan δ", ["E* (MPa)", "tan δ"], ["m", "tan"]],
    ["storage and tan δ", ["E' (MPa)", "tan δ"], ["storage", "tan"]],
    ["storage and phase", ["E' (MPa)", "δ (°)"], ["storage", "p"]]
  ])("comes from %s", async (_, names, keys) => {
    expectPoints(
      await only(table(["T", "f", ...names], (point) => [point.t, point.f, ...keys.map((key) => point[key])]))
    );
  });

  test("follows storage and loss where the phase contradicts them, and says so", async () => {
    const rows = table([...HEADER, "E' (MPa)", "E'' (MPa)"], ({t, f, m, p, storage, loss}) => [
      t,
      f,
      m,
      p - 0.3,
      storage,
      loss
    ]);
    const series = await only(rows);
    expectPoints(series);
    expect(noteOf(series, "phase-contradicted")).toMatchObject({level: "warning", cell: "D2"});
    expectPoints(
      await only(rows, {columns: "phase=D"}),
      POINTS.map((point) => ({...point, p: point.p - 0.3}))
    );
  });

  test("keeps the phase where storage and loss differ from it only by rounding", async () => {
    const round = (value) => Number(value.toPrecision(3));
    const series = await only(
      table([...HEADER, "E'", "E''"], (point) => [...fourColumns(point), round(point.storage), round(point.loss)])
    );
    expectPoints(series);
    expect(series.notes).toEqual([]);
  });

  test("has a phase of null where none was measured", async () => {
    const series = await only(CLEAN.map((row) => row.slice(0, 3)));
    expectPoints(series, withoutPhase(POINTS));
    expect(codesOf(series)).toEqual(["no-phase"]);
  });

  test("names a column that may be the phase", async () => {
    expect(noteOf(await only(edited({D1: "Hoek"})), "column-unknown").message).toContain("--columns phase=D");
  });

  test("is not made up from the storage modulus alone", async () => {
    await expect(readRows(table(["T", "f", "E'"], ({t, f, storage}) => [t, f, storage]))).rejects.toThrow(
      /no complex modulus.*storage modulus in column C/
    );
  });
});

describe("a table with no names", () => {
  test("is read in the usual order, with a warning", async () => {
    const series = await only(CLEAN.slice(1));
    expectPoints(series);
    expect(noteOf(series, "columns-assumed").level).toBe("warning");
  });

  test("is read with the frequency first where only that makes sense", async () => {
    expectPoints(await only(POINTS.map(({t, f, m, p}) => [f, t, m, p])));
  });

  test("is refused where the last column does not suit the slope, as a loss modulus does not", async () => {
    await expect(readRows(POINTS.map(({t, f, storage, loss}) => [t, f, storage / 1000, loss / 1000]))).rejects.toThrow(
      /--columns/
    );
  });

  test("keeps the units of headings in another language", async () => {
    expectPoints(
      await only(table(["温度 (°C)", "频率 (Hz)", "模量 (kPa)", "相位角 (°)"], ({t, f, m, p}) => [t, f, m * 1000, p]))
    );
  });

  test("is refused where the numbers do not behave like a modulus and phase, and --columns settles it", async () => {
    const file = csv(POINTS.map(({t, f, storage, loss}) => [f, t, 7, storage, loss]));
    await expect(readFiles([file])).rejects.toThrow(/A1:E12: .*no headings.*--columns/);
    expectPoints(await only(file, {columns: "f,T,-,storage,loss"}));
    expectPoints(await only(file, {columns: "T=B,f=A,storage=D,loss=E"}));
  });
});

describe("--columns", () => {
  test("names columns by their headings too, and their units are kept", async () => {
    const rows = table(["a", "b", "Raw (kPa)", "Corrected (kPa)", "Lag"], ({t, f, m, p}) => [t, f, 1, m * 1000, p]);
    expectPoints(await only(rows, {columns: "T=A,f=B,modulus=Corrected,phase=Lag"}));
  });

  test("gives the temperature of a table that has none", async () => {
    const points = sweep({temperatures: [-10]});
    const rows = table(HEADER, fourColumns, points).map((row) => row.slice(1));
    await expect(readRows(rows)).rejects.toThrow(/no temperature.*--columns T=20C/);
    expectPoints(await only(rows, {columns: "T=-10C"}), points);
    expectPoints(await only(rows, {columns: "T=14F"}), points);
  });

  test("leaves a quantity out, and tells E* from G*", async () => {
    const series = await only(CLEAN, {columns: "G*=C,phase=none"});
    expectPoints(series, withoutPhase(POINTS));
    expect(series.kind).toBe("G");
  });

  test.each([
    ["stress=A", /knows no quantity “stress”/],
    ["T=A,T=B", /twice/],
    ["T=A,f=A", /two quantities/],
    ["T=20", /T=20C/],
    ["f=B:MPa", /not a unit of the frequency/],
    ["modulus=Nothing", /no column here/],
    ["phase=K", /column K/],
    ["", /names no column/]
  ])("refuses “%s”", async (columns, message) => {
    await expect(readRows(CLEAN, {columns})).rejects.toThrow(message);
  });
});
