import {parseNumber} from "../cells/numbers.js";
import type {Condition} from "./quantities.js";
import {fold, parseUnit, plainText, type Unit} from "./units.js";
import {SPECIMEN_WORD} from "./vocabulary.js";

/** A temperature or frequency that a text gives, as "Sweep at 10 °C" does. */
export interface Stated {
  readonly value: number;
  readonly unit?: Unit;
  /** The text without it. */
  readonly rest: string;
}

// After a letter or digit a hyphen is a separator, as in mix-10C; T-10C alone is taken to be below zero.
const NUMBER = "(?:(?<![\\p{L}\\d])|(?<=(?<!\\p{L})T))((?:[+-] ?(?<!\\S - ))?\\d+(?:[.,]\\d+)?(?:e[+-]?\\d+)?)";
const WITH_UNIT: Record<Condition, RegExp> = {
  temperature: new RegExp(`${NUMBER}[ _]?((?:°|deg(?:rees?)?\\.?|o|\ufffd) ?[CcFK]|[CFK])(?![\\p{L}\\d])`, "gu"),
  frequency: new RegExp(`${NUMBER}[ _]?(k?Hz|rad/s(?:ec)?)(?![\\p{L}\\d])`, "giu")
};
/** What follows the name in “T (°C) = 20” or “Frequency: 10”: an optional unit, then the number. */
const ASSIGNMENT = "\\.? ?(?:[([]([^)\\]]+)[)\\]])? ?[=: ] ?([+-]?\\d+(?:[.,]\\d+)?)°?(?= ?$| ?[,;)] )";
const ASSIGNED: Record<Condition, RegExp> = {
  temperature: new RegExp(`(?<!\\p{L})(?:T(?:ref)?|[Tt][Ee][Mm][Pp](?!s)\\p{L}*)${ASSIGNMENT}`, "gu"),
  frequency: new RegExp(`(?<!\\p{L})(?:f(?= ?=)|[Ff]r[eé][qc]\\p{L}*)${ASSIGNMENT}`, "gu")
};
/** The end of a text after which “2C” is a name, as in “Mix 2C”. */
const NAMED = new RegExp(`(?:${SPECIMEN_WORD}|lane|core) $`);
/** A longer text is prose, and its numbers are not taken for conditions. */
const LONGEST = 200;

/** The one temperature or frequency in a text. A text with several, or with a span, states none. */
export function statedIn(text: string, condition: Condition): Stated | undefined {
  if (text.length > LONGEST || !/\d/.test(text) || !/\p{L}|[℃℉]/u.test(text)) return undefined;
  const plain = plainText(text);
  const withUnit = [...plain.matchAll(WITH_UNIT[condition])].filter((match) => !isLabel(match, plain));
  const [match, second] = withUnit.length > 0 ? withUnit : plain.matchAll(ASSIGNED[condition]);
  if (!match || second) return undefined;
  const [number, symbol] = withUnit.length > 0 ? [match[1], match[2]] : [match[2], match[1]];
  const before = plain.slice(0, match.index);
  if (/(?:^|[\s(])-?[\d.]+ ?(?:to|a|à|bis|\.\.+|…) ?$|(?:^|[\s(])-?[\d.]+-$/.test(before)) return undefined;
  const value = parseNumber(number.replace(" ", ""));
  const unit = symbol === undefined ? undefined : parseUnit(symbol);
  if (value === undefined || (symbol !== undefined && unit?.dimension !== condition)) return undefined;
  return {value, unit, rest: `${before} ${plain.slice(match.index + match[0].length)}`.trim()};
}

/** "Mix 2C" and "Lane 3K" are names. Without a degree sign, F and K count only after the word temperature. */
function isLabel(match: RegExpMatchArray, text: string): boolean {
  if (match[2].length === 1 && NAMED.test(fold(text.slice(0, match.index)))) return true;
  return /^[FK]$/.test(match[2]) && match[0] !== text && !/temp|(?<!\p{L})T(?!\p{L})|\bat\b/iu.test(text);
}

/** The condition in a cell that holds nothing else, such as "25 Hz" or "T = 10 °C". */
export function statedAlone(text: string, condition: Condition): Stated | undefined {
  const stated = statedIn(text, condition);
  return stated && /^(?:[tfω@]|temp\p{L}*\.?|fr[eé][qc]\p{L}*\.?|at)? ?[=:]?$/iu.test(stated.rest) ? stated : undefined;
}

/** A text without the temperature and frequency that it states. */
export function withoutConditions(text: string): string {
  const rest = statedIn(text, "temperature")?.rest ?? text;
  const bare = statedIn(rest, "frequency")?.rest ?? rest;
  if (bare === text) return text;
  return bare
    .replace(/[([] *[)\]]/g, "")
    .replace(/(?<!\p{L})(?:[Tf]|temp\p{L}*\.?|fr[eé][qc]\p{L}*\.?|at|à|bei|@) *[=:]? *(?=$|[,;])/giu, "")
    .replace(/^[\s,;:_-]+|[\s,;:_-]+$/g, "")
    .replace(/ +/g, " ");
}
