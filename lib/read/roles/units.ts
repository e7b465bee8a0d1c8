export type Dimension = "temperature" | "frequency" | "modulus" | "angle";

export interface Unit {
  readonly symbol: string;
  readonly dimension: Dimension;
  /** To °C, Hz, MPa or degrees. */
  readonly convert: (value: number) => number;
}

const MPA_PER_PSI = 0.006894757293168361;
// ¡ and ø are what the Macintosh and DOS degree signs become when a file is converted from the wrong code page.
const DEGREE = "(?:°|o|¡|ø|\\?|\ufffd|deg(?:ree|re)?s?\\.?|grad(?:os)?)";

/** Rounds away the floating-point error of a conversion, so that 263.15 K is −10 °C and the same isotherm as 14 °F. */
const tidy = (celsius: number): number => Math.round(celsius * 1e9) / 1e9;

const SPELLINGS: readonly (readonly [string, Dimension, string, Unit["convert"]])[] = [
  ["°C", "temperature", `${DEGREE}?(?:c|cel[cs]ius|cels?\\.?|centigrados?|centigrade)|c°|°с`, (value) => value],
  ["K", "temperature", `${DEGREE}?(?:k|kelvins?)`, (value) => tidy(value - 273.15)],
  ["°F", "temperature", `${DEGREE}?(?:f|fahr?(?:enheit|\\.)?)|f°`, (value) => tidy((value - 32) / 1.8)],
  ["Hz", "frequency", "hz|гц|hertz|cps|cycles?(?:/|per)s(?:ec(?:ond)?)?", (value) => value],
  ["mHz", "frequency", "mhz", (value) => value / 1000],
  ["kHz", "frequency", "khz", (value) => value * 1000],
  [
    "rad/s",
    "frequency",
    "rad(?:ian)?s?(?:/|per|p)?s(?:e[ck](?:onde?|unde)?)?|rad[.·*]?s(?:ec)?\\^?-1|рад/с",
    (value) => value / (2 * Math.PI)
  ],
  ["1/s", "frequency", "1/s(?:ec)?|s\\^?-1", (value) => value],
  ["Pa", "modulus", "pa|па|pascals?|n/m\\^?2", (value) => value / 1e6],
  ["kPa", "modulus", "kpa|кпа|kilopascals?|kn/m\\^?2", (value) => value / 1000],
  ["MPa", "modulus", "mpa|мпа|megapascals?|n/mm\\^?2|mn/m\\^?2", (value) => value],
  ["GPa", "modulus", "gpa|гпа|gigapascals?|kn/mm\\^?2", (value) => value * 1000],
  // Only as the reciprocal of μm²/N, in which DMAs give compliances.
  ["TPa", "modulus", "tpa|n/μm\\^?2", (value) => value * 1e6],
  ["psi", "modulus", "psi|lbf?/in\\^?2", (value) => value * MPA_PER_PSI],
  ["ksi", "modulus", "ksi", (value) => value * 1000 * MPA_PER_PSI],
  ["dyn/cm²", "modulus", "dyne?s?/cm\\^?2", (value) => value / 1e7],
  ["°", "angle", "°|o|deg(?:ree|re)?s?\\.?|grad(?:os|i)?|graus?|град\\.?|度", (value) => value],
  ["rad", "angle", "rad(?:ians?|iant|ianes)?", (value) => (value * 180) / Math.PI]
];

const UNITS = SPELLINGS.map(([symbol, dimension, pattern, convert]) => ({
  unit: {symbol, dimension, convert},
  pattern: new RegExp(`^(?:${pattern})$`)
}));

/** One form for the many ways to type primes, stars, degree signs and dashes. Case and accents stay. */
export function plainText(text: string): string {
  return text
    .replace(/Â?[°º˚]/g, "°")
    .replace(/[″”“"ʺ]/g, "''")
    .replace(/[′’‘´`ʹ]/g, "'")
    .normalize("NFKC")
    .replace(/[∗⁎]/g, "*")
    .replace(/[−–‐‑]/g, "-")
    .replace(/\s+/g, " ")
    .trim();
}

/** Without case and accents, for comparing words. */
export function fold(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** The unit that a text spells, in any case, with or without brackets. */
export function parseUnit(text: string): Unit | undefined {
  const spelling = fold(plainText(text))
    .replace(/^(?:in|en) /, "")
    .replace(/[\s_()[\]{}]/g, "");
  // "rads" is the plural of rad, though it would also pass for rad/s without its slash.
  if (/^rad(?:ian)?s$/i.test(text.replace(/[()[\]{}]/g, "").trim())) return unitNamed("rad");
  if (text.includes("MHz")) return undefined;
  return UNITS.find(({pattern}) => pattern.test(spelling))?.unit;
}

export function unitNamed(symbol: string): Unit {
  return UNITS.find(({unit}) => unit.symbol === symbol)!.unit;
}

export function symbolsOf(dimension: Dimension): string[] {
  return UNITS.filter(({unit}) => unit.dimension === dimension && unit.symbol !== "TPa").map(({unit}) => unit.symbol);
}
