import {least} from "d3";
import type {Exclusion} from "./options.js";
import {type Point, temperaturesOf} from "./series.js";

/** The measured temperature that a typed one means: it may have been rounded to a tenth of a degree. */
export function matchTemperature(temperatures: readonly number[], typed: number): number | undefined {
  const nearest = least(temperatures, (temperature) => Math.abs(temperature - typed));
  return nearest !== undefined && Math.abs(nearest - typed) <= 0.051 ? nearest : undefined;
}

/** The places of the points that an exclusion names. Its numbers may have been rounded to three digits. */
export function placesOf(points: readonly Point[], exclusion: Exclusion): number[] {
  const temperature = matchTemperature(temperaturesOf(points), exclusion.temperature);
  let places = [...points.keys()].filter((i) => points[i].temperature === temperature);
  for (const key of ["frequency", "modulus"] as const) {
    const typed = exclusion[key];
    if (typed === undefined) continue;
    const distance = (i: number): number => Math.abs(points[i][key] / typed - 1);
    const nearest = Math.min(0.005, ...places.map(distance));
    places = places.filter((i) => distance(i) <= nearest);
  }
  return places;
}

/** The exclusion that names this point and, as far as numbers can, no other. */
export function exclusionOf(points: readonly Point[], place: number): Exclusion {
  const {temperature, frequency, modulus} = points[place];
  const repeated = points.some(
    (point, i) => i !== place && point.temperature === temperature && point.frequency === frequency
  );
  return repeated ? {temperature, frequency, modulus} : {temperature, frequency};
}
