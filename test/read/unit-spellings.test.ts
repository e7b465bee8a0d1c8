import {expect, test} from "vitest";
import {csv, expectPoints, HEADER, noteOf, only, POINTS, readFiles, textOf} from "./synthetic.js";

const inFahrenheit = (heading) => [
  HEADER.with(0, heading).with(3, "phase (deg)"),
  ...POINTS.map(({t, f, m, p}) => [1.8 * t + 32, f, m, p])
];

test.each([
  ["Windows", 0xb0],
  ["DOS", 0xf8],
  ["Macintosh", 0xa1]
])("°F is read in the %s code page", async (_, degree) => {
  const bytes = Uint8Array.from(textOf(inFahrenheit("T (°F)")), (letter) =>
    letter === "°" ? degree : letter.charCodeAt(0)
  );
  expectPoints((await readFiles([{name: "synthetic.csv", bytes}])).series[0]);
});

test.each(["Temp (Fahr.)", "T (¡F)", "T (øF)", "T (F°)"])("%s is Fahrenheit", async (heading) => {
  expectPoints(await only(csv(inFahrenheit(heading))));
});

test.each(["Freq (radians/second)", "Freq (rad per second)"])("%s is angular", async (heading) => {
  expectPoints(await only(csv([HEADER.with(1, heading), ...POINTS.map(({t, f, m, p}) => [t, 2 * Math.PI * f, m, p])])));
});

test("a word in brackets that may be a unit draws a warning, not a claim that none was given", async () => {
  const series = await only(csv(inFahrenheit("Temp (Rankine)")));
  expect(series.notes).toContainEqual(
    expect.objectContaining({level: "warning", message: expect.stringContaining("Rankine")})
  );
  expect(noteOf(series, "usual-units-assumed")).toBeUndefined();
});
