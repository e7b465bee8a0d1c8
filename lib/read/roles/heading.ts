import type {TimeTestType} from "../../rheology/test.js";
import {CONDITIONS, isCondition, QUANTITIES, type Quantity} from "./quantities.js";
import {statedIn} from "./stated.js";
import {fold, parseUnit, plainText, type Unit, unitNamed} from "./units.js";
import {ANGULAR, AXIAL, FOREIGN, FOREIGN_UNIT, NAMES, NEUTRAL, REDUCED, SHEAR, SPECIMEN} from "./vocabulary.js";

/** How sure the name is: plain, with further words, ambiguous, or a reduced frequency. The lowest is preferred. */
export const RANK = {plain: 0, labelled: 1, weak: 2, reduced: 3} as const;

/** What the text over a column says. */
export interface Heading {
  readonly text: string;
  /** Absent where the text names nothing that is read. */
  readonly quantity?: Quantity;
  readonly rank: number;
  readonly unit?: Unit;
  /** A unit that is given but not known, such as kg/cm². */
  readonly strangeUnit?: string;
  readonly kind?: "E" | "G";
  /** The words beyond the name and unit, such as "Mix A" in "G* Mix A (Pa)". */
  readonly label: string;
  /** Known to be something else, rather than merely unknown. */
  readonly foreign?: boolean;
  /** Set where only its unit suggests that it is a modulus. */
  readonly isByUnit?: boolean;
  /** The base, where the cells hold logarithms. */
  readonly logBase?: number;
  /** The cells hold compliances, in the reciprocal of `unit`. */
  readonly isCompliance?: boolean;
  /** The cells hold times, which stand in for frequencies. */
  readonly isTime?: boolean;
  /** Set on the result of a relaxation or creep test. */
  readonly test?: TimeTestType;
  /** The cells hold stresses, which the strain beside them turns into moduli. */
  readonly isStress?: boolean;
  /** Set on a strain: what its 1 stands for, such as 0.01 in percent. */
  readonly strainUnit?: number;
}

/** A longer text is a remark, not a heading. */
const LONGEST = 100;
const BRACKETS = /[([{]([^()[\]{}]*)[)\]}]/g;
/** Text that has the form of a unit, though it is none that is read: “kg/cm2”, “bar”, “x10^3”. */
const LOOKS_LIKE_A_UNIT =
  /^[\p{L}μ]{1,4}\^?2?\/[\p{L}^\d]{1,5}$|(?:pa|[pm]si|bar|hz|rpm|rad)$|^(?:[x×] ?)?10(?:\^?-?\d+)$|^1e\d/u;
/** A power of ten in a heading, such as “×10³” or “10^-6”. */
const FACTOR =
  /(?:(?<!\p{L})x|[×·/]) ?(?:10\^?-?\d+|1e[+-]?\d+)(?! ?(?:°|Hz))|10\^-?\d+|(?<=[ ([])10-?[1-9](?= ?(?:[kMG]?Pa|psi))/u;
const BY_UNIT = {temperature: "temperature", frequency: "frequency", modulus: "modulus", angle: "phase"} as const;

export function parseHeading(text: string): Heading {
  const unknown: Heading = {text, rank: RANK.weak, label: ""};
  if (text.length > LONGEST || !/[\p{L}°º]/u.test(text)) return unknown;
  let plain = plainText(text.replace(/^[#%]+ ?(?=[\p{L}|])/u, ""));
  // "G* at 10 °C" is a modulus, while "Temperature 10 °C" is a caption and no heading.
  const stated = CONDITIONS.filter((condition) => {
    const found = statedIn(plain, condition);
    if (found?.unit) plain = found.rest;
    return found?.unit;
  });
  const {name: typed, unit, otherUnit} = splitUnit(plain);
  // French labs write θ for the temperature.
  const name = unit?.dimension === "temperature" && /^(?:θ|theta)$/i.test(typed) ? "t" : fold(typed);
  const kind = SHEAR.test(name) ? "G" : AXIAL.test(name) ? "E" : undefined;
  const foreign = {...unknown, kind, foreign: true} as const;
  if (otherUnit && FOREIGN_UNIT.test(otherUnit)) return foreign;
  if (SPECIMEN.test(name.replace(/[.:]/g, "")) && !unit) return {...unknown, quantity: "specimen", rank: RANK.plain};

  const match = NAMES.find(({pattern}) => name.search(pattern) >= 0);
  const quantity = match?.quantity ?? (unit && BY_UNIT[unit.dimension]);
  const isReduced = (quantity === "frequency" || name === "fr") && name.search(REDUCED) >= 0;
  if ((isReduced ? name.replace(REDUCED, "") : name).search(FOREIGN) >= 0) return foreign;
  if (!quantity || (isCondition(quantity) && stated.length > 0)) return {...unknown, kind};
  // Without a known name, MPa may as well be a stress and 1/s a shear rate.
  if (!match && (unit!.symbol === "1/s" || (quantity === "modulus" && name !== ""))) return {...unknown, unit};
  if (unit && unit.dimension !== QUANTITIES[quantity].dimension) return foreign;

  const rest = NAMES.filter((other) => other.quantity === quantity)
    .reduce((left, {pattern}) => left.replace(pattern, " "), name)
    .replace(NEUTRAL, " ");
  if (!isReduced && /\/ ?[\p{L}|]/u.test(rest + name.slice(-1)) && /['*|] ?\/|\/ ?[egω]/.test(name)) return foreign;
  const label = labelOf(typed, rest);
  const isWeak = !match || match.weak || (!unit && /^[tFW](?!\p{L})/u.test(typed));
  const isAngular = quantity === "frequency" && ANGULAR.test(name) && !otherUnit && (!unit || unit.symbol === "1/s");
  return {
    text,
    quantity,
    rank: isReduced ? RANK.reduced : isWeak ? RANK.weak : label ? RANK.labelled : RANK.plain,
    unit: isAngular ? unitNamed("rad/s") : unit,
    strangeUnit: quantity === "tanDelta" ? undefined : otherUnit,
    kind,
    label
  };
}

/** Parts "G* (Pa)", "G* in Pa", "G / Pa", "G_Pa" and "T°C" into name and unit. */
function splitUnit(text: string): {name: string; unit?: Unit; otherUnit?: string} {
  // A factor, as in "E* ×10³ (psi)", changes what the numbers mean.
  const factor = FACTOR.exec(text);
  if (factor) return {name: splitUnit(text.replace(FACTOR, " ")).name, otherUnit: factor[0]};
  const spaced = (name: string): string =>
    name
      .replace(/(?<=\p{Ll}{2})(?=\p{Lu})|[_\s]+|(?<=\p{L})\.(?=\p{L}{2})/gu, " ")
      .replace(/^[\s,:/]+|[\s,:/.]+$/g, "");
  for (const {0: whole, 1: inside, index} of [...text.matchAll(BRACKETS)].reverse()) {
    const name = spaced(`${text.slice(0, index)} ${text.slice(index + whole.length)}`);
    const unit = parseUnit(inside);
    if (unit) return {name, unit};
    const other = fold(inside.trim());
    if (FOREIGN_UNIT.test(other) && /^[A-Z]$/.test(inside) && !/^[NSHV]$/.test(inside)) continue;
    if (FOREIGN_UNIT.test(other) || LOOKS_LIKE_A_UNIT.test(other)) return {name, otherUnit: other};
    if (/^[-1]?$/.test(other)) return splitUnit(text.slice(0, index) + text.slice(index + whole.length));
  }
  for (const {index} of text.matchAll(/^|[\s_/,]|(?=°)|(?<=\p{Ll}{3})(?=\p{Lu})/gu)) {
    const [name, tail] = [spaced(text.slice(0, index)), text.slice(index).replace(/^[\s_/,]+/, "")];
    const unit = parseUnit(tail);
    if (!unit && index > 0 && /^(?:[kt]g?f?\/[cm]?m\^?2|[mk]?bar|msi|rpm)$/i.test(tail))
      return {name, otherUnit: fold(tail)};
    if (!unit) continue;
    const isTemperature = /^t$|temp/i.test(name);
    // A lone letter is a unit after "Temp", but a name in "Mix C".
    if (tail.length === 1 && tail !== "°" && !isTemperature) continue;
    return unit.symbol === "°" && isTemperature ? {name} : {name, unit};
  }
  return {name: spaced(text)};
}

/** The words of `typed` that are left in `rest`, as they were typed. */
function labelOf(typed: string, rest: string): string {
  const word = /[\p{L}\d]+(?:[.-][\p{L}\d]+)*/gu;
  const left: string[] = rest.match(word) ?? [];
  const all: string[] = typed.match(word) ?? [];
  return left.map((folded) => all.findLast((each) => fold(each) === folded) ?? folded).join(" ");
}

/** Whether a cell under a heading holds its unit, be it one that is read or not. */
export function isUnitText(text: string): boolean {
  const bare = fold(plainText(text)).replace(/^[([](.*)[)\]]$/, "$1");
  if (parseUnit(text) || FOREIGN_UNIT.test(bare) || /^-?$/.test(bare)) return true;
  // "G* in Pa" ends like a unit, but is a heading.
  return LOOKS_LIKE_A_UNIT.test(bare) && !/[\p{L}*'|)][ _/,]+(?:[kmg]?pa|psi|hz|rad)$/u.test(bare);
}
