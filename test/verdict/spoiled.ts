import {altered, at} from "../rheology/helpers.js";

export const pasted = (series, from, over) =>
  altered(series, ({temperature, frequency}) => {
    if (temperature !== over) return {};
    const {modulus, phase} = series.points.find((point) => point.temperature === from && point.frequency === frequency);
    return {modulus, phase};
  });
export const typed = (series, actual, as) =>
  altered(
    series,
    at(actual, undefined, () => ({temperature: as}))
  );
