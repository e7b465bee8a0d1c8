import {sum} from "d3";
import {kelvin, type ShiftLaw} from "./law.js";

/** Kelvin either side of the edge, over which the law's slope is taken. */
const STEP = 0.01;

/**
 * The law, but colder than `coldest` it goes on as Arrhenius, with the slope that it has there. WLF would run away towards
 * its pole, whereas real materials leave it as they near their glass. A law of the transition knows that itself.
 */
export function continuedBelow(law: ShiftLaw, coldest: number): ShiftLaw {
  if (law.throughTransition || law.constants.length === 0) return law;
  /** The temperatures at which the law is read, each with its share. */
  const readings = (tref: number, temperature: number): [number, number][] => {
    const edge = Math.min(coldest, tref);
    if (temperature >= edge) return [[temperature, 1]];
    const reach = (kelvin(edge) * (temperature - edge)) / kelvin(temperature) / (2 * STEP);
    return [
      [edge, 1],
      [edge + STEP, reach],
      [edge - STEP, -reach]
    ];
  };
  return {
    ...law,
    value: (constants, tref, temperature) =>
      readings(tref, temperature).reduce((total, [at, share]) => total + share * law.value(constants, tref, at), 0),
    gradient: (constants, tref, temperature) =>
      constants.map((_, i) =>
        sum(readings(tref, temperature), ([at, share]) => share * law.gradient(constants, tref, at)[i])
      ),
    formula(constants, from, to) {
      const at = (temperature: number): string => `(${law.formula(constants, from, `(${temperature})`)})`;
      const slope = `(${at(coldest + STEP)}-${at(coldest - STEP)})/${2 * STEP}`;
      const colder = `${at(coldest)}+${slope}*${kelvin(coldest)}*(${to}-(${coldest}))/(${to}+273.15)`;
      return `IF(${to}<${coldest},${colder},${law.formula(constants, from, to)})`;
    }
  };
}
