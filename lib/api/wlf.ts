import {celsius, numberWhere, positive} from "../messages/checks.js";
import {phrase} from "../messages/message.js";
import {refusal} from "../messages/user-error.js";
import {equivalentTemperature, wlf} from "../rheology/laws/wlf.js";
import {formatCelsius, formatNumber} from "../text/format.js";
import {presented} from "./presentation.js";

/** The Williams-Landel-Ferry law, log aT = −C1 (T − Tref) / (C2 + T − Tref). */
export interface WLF {
  /** log₁₀ aT at a temperature in °C. It throws at the law's pole, Tref − C2, and below. */
  (temperature: number): number;
  readonly c1: number;
  /** Kelvin. */
  readonly c2: number;
  /** °C. */
  readonly referenceTemperature: number;
  /** The inverse: the temperature in °C at which the law gives this log aT. It throws where there is none. */
  temperatureAt(logShift: number): number;
}

const anyNumber = numberWhere(phrase("wanted/any-number"), () => true);

/** The same WLF curve, described from another reference temperature. Temperatures are in °C. */
export function changeTrefWLF(c1: number, c2: number, from: number, to: number): WLF {
  const constants = [anyNumber(c1, "changeTrefWLF: c1"), positive(c2, "changeTrefWLF: c2")];
  const [old, wanted] = [celsius(from, "changeTrefWLF: from"), celsius(to, "changeTrefWLF: to")];
  refuseBeyondPole(wanted, old - c2);
  const [newC1, newC2] = wlf.convert(constants, old, wanted);
  return wlfOf({c1: newC1, c2: newC2}, wanted);
}

/** `undetermined` names the constants that the shifts leave loose. */
export function wlfOf({c1, c2}: {c1: number; c2: number}, tref: number, undetermined: readonly string[] = []): WLF {
  const logShiftAt = (temperature: number): number => {
    refuseBeyondPole(celsius(temperature, "wlf: temperature"), tref - c2);
    return wlf.value([c1, c2], tref, temperature);
  };
  const temperatureAt = (logShift: number): number => {
    const temperature = equivalentTemperature([c1, c2], tref, anyNumber(logShift, "temperatureAt: logShift"));
    if (temperature > -273.15) return temperature;
    throw refusal("beyond-wlf/shift", {logShift});
  };
  const constants = {c1, c2, referenceTemperature: tref};
  const summary =
    undetermined.length > 0
      ? `C1 ≈ ${formatNumber(c1, 1)}, C2 ≈ ${formatNumber(c2, 1)} K at ${formatCelsius(tref)} (undetermined: the shifts fix the curve, but not its constants)`
      : `C1 = ${formatNumber(c1, 4)}, C2 = ${formatNumber(c2, 4)} K at ${formatCelsius(tref)}`;
  Object.defineProperty(logShiftAt, "toJSON", {value: () => constants});
  return presented(Object.assign(logShiftAt, constants, {temperatureAt}), {
    type: "WLF",
    summary,
    blocks: () => [{kind: "text", text: `WLF: ${summary}`}]
  });
}

function refuseBeyondPole(temperature: number, pole: number): void {
  if (!(temperature > pole)) throw refusal("beyond-wlf/temperature", {temperature, pole});
}
