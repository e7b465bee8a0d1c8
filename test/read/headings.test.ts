import {describe, expect, test} from "vitest";
import {parseHeading} from "../../lib/read/roles/heading.js";
import {statedIn} from "../../lib/read/roles/stated.js";

const NAMES = {
  temperature: [
    "T",
    "Temp.",
    "Temperature",
    "Température",
    "Temperatur",
    "Temperatura",
    "Prüftemperatur",
    "T°C",
    "T_C",
    "TempC",
    "Sample temperature",
    "θ (°C)",
    "Temp./°C",
    "TEMPERATURE"
  ],
  frequency: [
    "f",
    "Freq",
    "Frequency",
    "Fréquence",
    "Frequenz",
    "Frecuencia",
    "ω",
    "omega",
    "Kreisfrequenz",
    "Pulsation",
    "Ang. frequency",
    "freq_hz",
    "F (Hz)",
    "w (rad/s)",
    "Load frequency (Hz)",
    "Hz"
  ],
  modulus: [
    "|G*|",
    "|E*|",
    "E*",
    "G*",
    "E",
    "IG*I (Pa)",
    "Complex modulus",
    "Dynamic Modulus",
    "Module complexe",
    "Komplexer Schubmodul",
    "Módulo complejo",
    "E-Modul",
    "Gstar",
    "G_star_Pa",
    "Complex shear modulus G*",
    "Norme du module",
    "DynamicModulus",
    "Shear modulus (complex component)(Pa)",
    "Stiffness (MPa)"
  ],
  phase: [
    "φ",
    "δ",
    "phi",
    "Delta",
    "Phase",
    "Phase angle",
    "Phase Shift Angle",
    "Angle de phase",
    "Déphasage",
    "Phasenwinkel",
    "Phasenverschiebungswinkel",
    "Ángulo de fase",
    "Loss angle",
    "phase_deg",
    "PhaseAngle",
    "d (°)",
    "ϕ"
  ],
  storage: [
    "G'",
    "E′",
    "E’",
    "Storage modulus",
    "Module de conservation",
    "Speichermodul",
    "Módulo de almacenamiento",
    "E_stor",
    "Gp_Pa",
    "Re(E*)",
    "Shear modulus (elastic component)(Pa)",
    "E'(1 Hz)/MPa"
  ],
  loss: [
    "G''",
    'E"',
    "E″",
    "Loss modulus",
    "Module de perte",
    "Verlustmodul",
    "Módulo de pérdida",
    "E_loss",
    "Im(E*)",
    "Shear modulus (viscous component)(Pa)"
  ],
  tanDelta: [
    "tan δ",
    "tanδ",
    "Tan(delta)",
    "tan_delta",
    "TanD",
    "tan d",
    "Loss factor",
    "Facteur de perte",
    "Verlustfaktor",
    "Factor de pérdida",
    "Damping factor",
    "tan(δ) [1]"
  ]
};

describe("a heading", () => {
  test.each(Object.entries(NAMES).flatMap(([quantity, names]) => names.map((name) => [name, quantity])))(
    "%s is the %s",
    (name, quantity) => {
      expect(parseHeading(name).quantity).toBe(quantity);
    }
  );

  test.each([
    "|G*|/sinδ (Pa)",
    "G*/sin(delta)",
    "G*.sin(delta)",
    "G*sinδ",
    "G* cos δ",
    "G''/G'",
    "G'/ω",
    "Raw phase",
    "1/temperature",
    "1/T",
    "1000/T (1/K)",
    "F (N)",
    "t (s)",
    "Time",
    "Temps",
    "log G*",
    "Log(E*)",
    "logE",
    "Predicted E*",
    "E* 2S2P1D",
    "Phase uniformity (Degrees)",
    "Modulus std dev",
    "Complex viscosity",
    "Out of phase component of η*",
    "Storage compliance",
    "|J*|",
    "D' [1/MPa]",
    "Stress (MPa)",
    "Shift factor",
    "Delta length (mm)",
    "Stiffness (N/m)",
    "Strain rate (1/s)",
    "Deflection angle (mrad)",
    "Delta T (°C)",
    "Weight loss",
    "Tg (°C)",
    "Softening point (°C)"
  ])("%s is a look-alike, and names nothing", (name) => {
    expect(parseHeading(name).quantity).toBeUndefined();
  });

  test.each([
    ["G* (Pa)", "Pa"],
    ["G* [kPa]", "kPa"],
    ["E* in MPa", "MPa"],
    ["E*/GPa", "GPa"],
    ["E*, psi", "psi"],
    ["E_ksi", "ksi"],
    ["E* (N/mm²)", "MPa"],
    ["E* （MPA）", "MPa"],
    ["ModulusKPa", "kPa"],
    ["T (K)", "K"],
    ["Temp F", "°F"],
    ["T (deg C)", "°C"],
    ["T (ºC)", "°C"],
    ["T (℃)", "°C"],
    ["T (Â°C)", "°C"],
    ["f (rad/s)", "rad/s"],
    ["ω", "rad/s"],
    ["ω [1/s]", "rad/s"],
    ["freq_rad_s", "rad/s"],
    ["Frequency (rad·s⁻¹)", "rad/s"],
    ["f (mHz)", "mHz"],
    ["δ (rad)", "rad"],
    ["Phase (Degrees)", "°"]
  ])("%s is in %s", (name, symbol) => {
    expect(parseHeading(name).unit?.symbol).toBe(symbol);
  });

  test.each([
    "E* (kg/cm²)",
    "E* (10^3 psi)",
    "E* x1000 (psi)",
    "E* (x10³ MPa)",
    "G* (bar)",
    "G*/1000",
    "E* (Msi)",
    "f (rpm)",
    "E* kg/cm2"
  ])("%s has a unit that is not passed over", (name) => {
    expect(parseHeading(name).strangeUnit).toBeDefined();
  });

  test.each([
    ["|E*|", "E"],
    ["G'", "G"],
    ["Complex shear modulus", "G"],
    ["Young's modulus", "E"],
    ["Modulus", undefined],
    ["Modulus Mix E", undefined]
  ])("%s is of kind %s", (name, kind) => {
    expect(parseHeading(name).kind).toBe(kind);
  });
});

test.each([
  ["T = -10 °C", -10],
  ["Sweep (−10.5 °C)", -10.5],
  ["Essai à 10,5°C", 10.5],
  ["mix-10C", 10],
  ["mix_-10C", -10],
  ["Mix A - 20 °C", 20],
  ["Temperature: 20", 20],
  ["T=283.15 K", 283.15],
  ["T-10C", -10],
  ["10 to 40 °C", undefined],
  ["10-40 °C", undefined],
  ["10 °C and 20 °C", undefined],
  ["Mix 2F", undefined],
  ["PG 64-22", undefined],
  ["Lane 3", undefined],
  ["Mix 2C", undefined]
])("the caption “%s” states the temperature %s", (text, value) => {
  expect(statedIn(text, "temperature")?.value).toBe(value);
});
