import {cross} from "d3";
import {PSI_PER_MPA} from "../../units/units.js";
import type {Interval} from "../numerics.js";

export interface PavementCell {
  readonly fahrenheit: number;
  /** Hz. */
  readonly frequency: number;
  readonly psi: number | null;
  /** 95 %, in psi. */
  readonly interval: Interval | null;
  readonly extrapolated: boolean;
}

const FAHRENHEIT = [14, 40, 70, 100, 130];
const HERTZ = [0.1, 0.5, 1, 5, 10, 25];

interface Estimate {
  /** MPa, as is the interval. */
  readonly modulus: number;
  readonly interval: {readonly modulus: Interval} | null;
  readonly extrapolated: boolean;
}

/** The dynamic moduli that Pavement ME asks for. `predict` takes °C and Hz. */
export function pavementTable(predict: (temperature: number, frequency: number) => Estimate | null): PavementCell[] {
  return cross(FAHRENHEIT, HERTZ, (fahrenheit, frequency): PavementCell => {
    const found = predict((fahrenheit - 32) / 1.8, frequency);
    if (!found) return {fahrenheit, frequency, psi: null, interval: null, extrapolated: false};
    const {modulus, interval, extrapolated} = found;
    const [psi, low, high] = [modulus, ...(interval?.modulus ?? [])].map((each) => each * PSI_PER_MPA);
    return {fahrenheit, frequency, psi, interval: interval && [low, high], extrapolated};
  });
}
