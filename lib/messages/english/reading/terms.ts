const NOUNS = {
  temperature: "temperature",
  frequency: "frequency",
  modulus: "modulus",
  phase: "phase",
  storage: "storage modulus",
  loss: "loss modulus",
  tanDelta: "tan δ",
  specimen: "specimen"
};

/** What a column holds. */
export interface Held {
  readonly quantity: keyof typeof NOUNS;
  readonly isTime?: boolean;
  readonly isCompliance?: boolean;
}

export function noun({quantity, isTime, isCompliance}: Held): string {
  return isTime ? "time" : isCompliance ? NOUNS[quantity].replace("modulus", "compliance") : NOUNS[quantity];
}

/** Where a quantity was read from. `at` is a column's letters, a row's number, or cells in A1 notation. */
export type Origin =
  | {readonly in: "column" | "row" | "cell" | "cells"; readonly at: string}
  | {readonly in: "file-name" | "sheet-name" | "number-in-name" | "option"; readonly at?: undefined};

const ELSEWHERE = {
  "file-name": "the file's name",
  "sheet-name": "the sheet's name",
  "number-in-name": "the number in the name",
  option: "--columns"
};

export function origin(place: Origin): string {
  if (place.at === undefined) return ELSEWHERE[place.in];
  return place.in === "cells" ? place.at : `${place.in} ${place.at}`;
}

/** A column or row, with the text over it. */
export interface Headed {
  readonly place: Origin;
  readonly text: string;
}

export const quote = (text: string): string => `“${text}”`;

export function headed({place, text}: Headed): string {
  return `${place.in === "column" ? place.at : origin(place)} ${quote(text)}`;
}
