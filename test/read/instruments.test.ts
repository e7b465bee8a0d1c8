// Synthetic exports, laid out as each instrument's program writes them.
import {describe, expect, test} from "vitest";
import {
  at,
  codesOf,
  csv,
  expectPoints,
  FREQUENCIES,
  namesOf,
  only,
  POINTS,
  readFiles,
  sweep,
  TEMPERATURES,
  textFile,
  textOf,
  warningsOf,
  workbook
} from "./synthetic.js";

const isotherm = (t, scale = 1) => sweep({temperatures: [t], scale});
const tabbed = (rows, name = "export.txt") => textFile(textOf(rows, "\t"), name);
const inPa = ({storage, loss}) => [storage * 1e6, loss * 1e6];
const STRAINS = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5];

function amptFile(name, t, scale = 1, folder = "lab") {
  const points = isotherm(t, scale).toReversed();
  const rows = [
    ["Test Information"],
    ["Target test temperature", t],
    ["Identification", name],
    [],
    ["Test results summary"],
    ["", ...points.map(({f}) => `${f} Hz`)],
    ["Dynamic modulus (MPa)", ...points.map(({m}) => m)],
    ["Phase angle (Degrees)", ...points.map(({p}) => p)],
    ["Average temperature (°C)", ...points.map(() => t)],
    ["Load drift (%)", ...points.map(() => 0.4)]
  ];
  return {...textFile(textOf(rows), `${name}_Sum.csv`), folder};
}

const triosStep = (name, header, units, rows) => [["[step]"], [name], header, units, ...rows, []];
const TRIOS_DETAILS = [
  ["Filename", "run"],
  ["Instrument name", "DHR-2"],
  ["Sample name", "Blend 7"],
  ["Geometry name", "8mm parallel plate"]
];
const TRIOS_HEADER = ["Storage modulus", "Loss modulus", "Oscillation strain", "Frequency", "Temperature"];
const TRIOS_UNITS = ["Pa", "Pa", "%", "Hz", "°C"];
const triosRows = (t) => isotherm(t).map((point) => [...inPa(point), 0.1, point.f, t]);

const EXPORTS = {
  "TA TRIOS": {
    kind: "G",
    file: tabbed([
      ...TRIOS_DETAILS,
      ...triosStep(
        "Flow sweep - 1",
        ["Stress", "Shear rate", "Viscosity"],
        ["Pa", "1/s", "Pa.s"],
        STRAINS.map((x) => [x * 9, x, 9])
      ),
      ...triosStep(
        "Amplitude sweep - 2",
        TRIOS_HEADER,
        TRIOS_UNITS,
        STRAINS.map((x) => [...inPa(at(10, 1, 1 - x)), x, 1, 10])
      ),
      ...TEMPERATURES.flatMap((t, i) =>
        triosStep(`Frequency sweep - ${i + 3}`, TRIOS_HEADER, TRIOS_UNITS, triosRows(t))
      )
    ])
  },
  "Anton Paar Rheoplus": {
    kind: "G",
    file: tabbed(
      TEMPERATURES.flatMap((t) => [
        ["Data Series Information"],
        ["Name:", "", "", `B50 FS ${t}°C 1`],
        ["Number of Intervals:", "", "", 1],
        ["Interval:", "", "", 1],
        ["Number of Data Points:", "", "", 4],
        ["Meas. Pts.", "Frequency", "Storage Modulus", "Loss Modulus", "Deflection Angle"],
        ["", "[Hz]", "[Pa]", "[Pa]", "[mrad]"],
        ...isotherm(t).map((point, i) => [i + 1, point.f, ...inPa(point), 0.5])
      ])
    )
  },
  "Anton Paar RheoCompass": {
    kind: "G",
    file: tabbed([
      ["Project:", "Binders"],
      ["Test:", "B70 RTFOT"],
      ...TEMPERATURES.flatMap((t) => [
        ["Result:", `Sweep ${t} °C`],
        ["Interval and data points:", 1, 4],
        ["Interval data:", "Point No.", "Frequency", "Storage Modulus", "Loss Modulus", "Status"],
        [],
        ["", "", "[Hz]", "[Pa]", "[Pa]"],
        ...isotherm(t).map((point, i) => ["", i + 1, point.f, ...inPa(point), "TruStrain"])
      ])
    ])
  },
  Kinexus: {
    kind: "G",
    file: csv([
      [
        "Action Name",
        "Time (action)(s)",
        "Temperature(°C)",
        "Frequency(Hz)",
        "Shear modulus (complex component)(Pa)",
        "Phase angle(°)",
        "Angular displacement(rad)"
      ],
      ...STRAINS.map((_, i) => ["Pre Shear", i, 20, "", "", "", 0.1]),
      ...STRAINS.map((x, i) => ["Amplitude table", i, 10, 1, at(10, 1, 1 - x).m * 1e6, 20, x]),
      ...POINTS.map(({t, f, m, p}, i) => ["Frequency table", i, t, f, m * 1e6, p, 0.001])
    ])
  },
  "Netzsch Gabo Eplexor": {
    kind: "E",
    file: workbook({
      "Exported Data": [
        ["f", "T", "T2", "F dyn.", "Strain dyn.", "E'", "E''"],
        ["Hz", "°C", "°C", "N", "%", "MPa", "MPa"],
        ...POINTS.map(({t, f, storage, loss}) => [f, t, 0, 2, 0.1, storage, loss])
      ],
      "Data header": [["Material: Compound 12"]]
    })
  },
  "Four-point bending beam": {
    kind: "E",
    file: csv([
      [
        "Skin temperature (°C)",
        "Core temperature (°C)",
        "Frequency (Hz)",
        "Modulus of elasticity (MPa)",
        "Flexural stiffness (MPa)",
        "Phase angle (deg)"
      ],
      ...POINTS.map(({t, f, m, p}) => [t + 2, t, f, m * 1.063, m, p])
    ])
  }
};

test.each(Object.entries(EXPORTS))(
  "%s is recognised, and only its sweeps are read",
  async (instrument, {file, kind}) => {
    const {series, notes} = await readFiles([file]);
    expect(series).toHaveLength(1);
    expect(series[0]).toMatchObject({instrument, kind});
    expectPoints(series[0]);
    expect([...warningsOf(series[0]), ...warningsOf({notes})]).toEqual([]);
  }
);

test("the sample's name is shown in place of a sheet's stock name, which stays the key", async () => {
  expect(await only(EXPORTS["Netzsch Gabo Eplexor"].file)).toMatchObject({name: "Exported Data", title: "Compound 12"});
});

test("the sheets of a TRIOS workbook are one sample's steps", async () => {
  const steps = TEMPERATURES.map((t, i) => [
    `Frequency - ${i + 1}`,
    [[`Frequency - ${i + 1}`], TRIOS_HEADER, TRIOS_UNITS, ...triosRows(t)]
  ]);
  const {series, notes} = await readFiles([workbook({Details: TRIOS_DETAILS, ...Object.fromEntries(steps)})]);
  expect([namesOf({series}), notes]).toEqual([["Blend 7"], []]);
  expectPoints(series[0]);
});

describe("an AMPT's folder", () => {
  const files = [1, 2].flatMap((n) => TEMPERATURES.map((t) => amptFile(`Base_#${n}_${t}C`, t, 1 + n / 10)));

  test("gives one material for each specimen, and says whose specimens they are", async () => {
    const {series} = await readFiles(files);
    expect(series.map(({name, instrument, specimen}) => [name, instrument, specimen])).toEqual([
      ["Base_#1", "AMPT", {of: "Base", label: "#1"}],
      ["Base_#2", "AMPT", {of: "Base", label: "#2"}]
    ]);
    expectPoints(series[1], sweep({scale: 1.2}));
    expect(codesOf(series[0])).toEqual(["files-joined"]);
  });

  test("stays apart when asked", async () => {
    const {series} = await readFiles(files, {merge: false});
    expect(series.map(({points}) => points.length)).toEqual(Array(6).fill(FREQUENCIES.length));
  });

  test("is not joined with another folder", async () => {
    const {series} = await readFiles([amptFile("A_10C", 10, 1, "north"), amptFile("A_30C", 30, 1, "south")]);
    expect(series).toHaveLength(2);
  });
});

describe("a bare number in each name", () => {
  const bare = (t, name) => csv([["f (Hz)", "E* (MPa)", "φ (°)"], ...isotherm(t).map(({f, m, p}) => [f, m, p])], name);
  const runs = TEMPERATURES.map((t, i) => bare(t, `run ${i + 1}.csv`));

  test("is the temperature where the sweeps bear it out", async () => {
    const {series} = await readFiles(
      [10, 30, 50].map((t) => bare(t, `pg64_${t}_v2.csv`)),
      {merge: true}
    );
    expectPoints(series[0], sweep({temperatures: [10, 30, 50]}));
    expect(codesOf(series[0])).toContain("condition-from-name");
  });

  test("is refused where they do not, or where it counts the runs", async () => {
    await expect(readFiles([bare(30, "a10.csv"), bare(10, "a30.csv")], {merge: true})).rejects.toThrow(
      /no number in their names rises/
    );
    await expect(readFiles(runs, {merge: true})).rejects.toThrow(/project file/);
  });

  test("gives way to the temperatures that a project states", async () => {
    const temperatures = Object.fromEntries(runs.map(({name}, i) => [name, TEMPERATURES[i]]));
    expectPoints((await readFiles(runs, {merge: true, temperatures})).series[0]);
  });
});
