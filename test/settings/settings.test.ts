import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {checkOptions} from "../../lib/settings/check-options.js";
import {checkSettings, optionsFor, parseSettings, settingsText} from "../../lib/settings/settings-file.js";
import {formatCelsius, formatFew, formatNumber, formatPercent, formatShort} from "../../lib/text/format.js";
import {VERSION} from "../../lib/text/version.js";

test("options come out with each name in its one spelling", () => {
  expect(
    checkOptions({model: ["hs", "Huet-Sayegh"], shiftLaw: "wlf", fixed: {ca: {glassy: 1000}}, tref: null})
  ).toEqual({
    model: ["Huet-Sayegh"],
    shiftLaw: "WLF",
    fixed: {"Christensen-Anderson": {glassy: 1000}}
  });
});

test.each([
  [{tref: "20"}, /options.tref must be a temperature in °C, not "20"/],
  [{tref: Number.NaN}, /not NaN/],
  [{glasyMax: 1}, /Did you mean “glassyMax”/],
  [{model: []}, /at least one model/],
  [{exclude: [{frequency: 1}]}, /exclude\[0\] needs the key “temperature”/],
  [{fixed: {"2S2P1D": {k: 2}}}, /fixed.2S2P1D.k must be a number from 0.001 to 1/],
  [{pronyTolerance: 1}, /0.01 is 1 %/],
  [{shift: "joint", frequencyIndex: 0}, /belongs to the phase method/]
])("%j is refused with its place", (options, message) => {
  expect(() => checkOptions(options)).toThrow(message);
});

test("the call overrides a material's settings, which override the defaults", () => {
  const text = settingsText({defaults: {tref: 10, frequencyIndex: 0}, materials: {A: {tref: 20, poisson: 0.3}}});
  const settings = parseSettings(text, "lab.json");
  expect(optionsFor(settings, "A", {poisson: 0.4})).toEqual({tref: 20, frequencyIndex: 0, poisson: 0.4});
  expect(optionsFor(settings, "constructor", {shift: "joint"})).toEqual({tref: 10, shift: "joint"});
});

test("a settings file that is broken or too new is refused by name", () => {
  expect(() => parseSettings("{", "lab.json")).toThrow(/^lab.json is not valid JSON/);
  expect(() => parseSettings('{"novel": 1, "version": 3}', "lab.json")).toThrow(/Update viscobook/);
});

test("numbers are written for people", () => {
  expect([0.012345, -1234.5, 41000, 999.96, 2.5e-7].map((value) => formatNumber(value))).toEqual([
    "0.0123",
    "−1230",
    "41\u202f000",
    "1000",
    "2.50 × 10⁻⁷"
  ]);
  expect([formatShort(100), formatShort(0.5), formatCelsius(-4.5), formatPercent(0.0412)]).toEqual([
    "100",
    "0.5",
    "−4.5\u00a0°C",
    "4.1\u00a0%"
  ]);
  expect(formatFew([..."abcde"])).toBe("a, b, c and 2 more");
});

test("the version is the package's", () => {
  expect(VERSION).toBe(JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version);
});

test.each([
  [10n, /not this bigint\.$/],
  [() => 20, /not this function\.$/],
  ["9".repeat(500), /not "9{79}…\.$/]
])("a value that cannot be quoted whole is still refused in words: %#", (tref, message) => {
  expect(() => checkSettings({version: 1, defaults: {tref}})).toThrow(message);
});
