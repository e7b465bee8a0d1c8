import {frequencyOfTime, type TimeTestType} from "../../rheology/test.js";
import {type Heading, parseHeading, RANK} from "./heading.js";
import type {HeadingReader} from "./heading-reader.js";
import {isMagnitude, isResponse} from "./quantities.js";
import {fold, plainText, type Unit} from "./units.js";
import {DERIVED} from "./vocabulary.js";

// Instruments list times, compliances and logarithms beside the complex modulus, where they must be left alone.
// So these readers of headings are tried only on the cells in which the usual one has found no table.

const LOGARITHM = /^(log(?: ?10)?|lg|ln)(?!\p{Ll}{3})[ _.]?/iu;

/** Lets a reader read “log f” and “ln |G*| (Pa)” as well as its own headings. */
export function withLogarithms(read: HeadingReader): HeadingReader {
  return (text) => {
    const plain = plainText(text);
    const prefix = LOGARITHM.exec(plain);
    if (!prefix) return read(text);
    const rest = plain.slice(prefix[0].length).replace(LOGARITHM_OF_UNIT, "");
    const heading = read(rest.replace(/^\(((?:[^()]|\([^()]*\))*)\)/, "$1"));
    const logBase = prefix[1].toLowerCase() === "ln" ? Math.E : 10;
    return heading.quantity && heading.quantity !== "specimen" ? {...heading, text, logBase} : read(text);
  };
}

/** The second “log” of “log E* (log MPa)”. */
const LOGARITHM_OF_UNIT = /(?<=[([])log ?/i;

/** The unit of a compliance: “1/Pa” or “MPa^-1”. */
const PER_UNIT = /(?:1 ?\/ ?([kMG]?Pa|[pk]si)|([kMG]?Pa|[pk]si)\^?-1)(?!\p{L})/iu;
/** A unit of area over one of force, as in “mm²/N” and “cm²/dyn”. Upside down it is a modulus's. */
const AREA_PER_FORCE = /((?:[μmc]?m|in)\^?2) ?\/ ?([kM]?N|dyne?s?|lbf?)(?!\p{L})/u;

/** A compliance's heading with the unit of the matching modulus: “J (1/Pa)” becomes “J (Pa)”. */
function withModulusUnit(text: string): string {
  return plainText(text).replace(PER_UNIT, "$1$2").replace(AREA_PER_FORCE, "$2/$1");
}

const COMPLIANCE = /(?:compliance|complaisance|nachgiebigkeit)/i;

/** Reads J′, J″ and |J*| in shear, and D′, D″ and |D*| in tension, in place of the moduli. */
export function complianceHeading(text: string): Heading {
  const renamed = withModulusUnit(text)
    .replace(/(?<!\p{L})[JD](?= ?['*|]|[12](?!\d)|[ _](?:stor|loss))/gu, (letter) => (letter === "J" ? "G" : "E"))
    .replace(COMPLIANCE, "modulus");
  const isCompliance = renamed !== withModulusUnit(text);
  const heading = parseHeading(isCompliance ? renamed : text);
  if (!isResponse(heading.quantity) || heading.quantity === "phase" || heading.quantity === "tanDelta")
    return {...heading, text};
  // A bare “Compliance” belongs to a creep test, or to the instrument's frame.
  const isDynamic = isCompliance && !/^modulus\b/i.test(renamed);
  return isDynamic ? {...heading, text, isCompliance} : unread(text);
}

function unread(text: string): Heading {
  return {text, rank: RANK.weak, label: "", foreign: true};
}

const SECONDS: readonly (readonly [symbol: string, spelling: RegExp, seconds: number])[] = [
  ["s", /^(?:s|secs?|seconde?s?|sek)$/, 1],
  ["ms", /^(?:ms|msec)$/, 1e-3],
  ["min", /^(?:mins?|minutes?)$/, 60],
  ["h", /^(?:h|hrs?|hours?)$/, 3600],
  ["d", /^(?:d|days?)$/, 86_400]
];

/** A time is read as the frequency that corresponds to it, so that the rest of the reader need not know of times. */
export const TIME_UNITS: readonly Unit[] = SECONDS.map(([symbol, , seconds]) => ({
  symbol,
  dimension: "frequency",
  convert: (time) => frequencyOfTime(time * seconds)
}));

export function timeUnitOf(text: string): Unit | undefined {
  return TIME_UNITS[SECONDS.findIndex(([, spelling]) => spelling.test(fold(text)))];
}

/** “Time (s)”, “Step time, min” or “Time (action)(s)”. It captures the clock's name and the unit, in either place. */
const TIME =
  /^(?:(\p{L}+)[ _]?)??(?:time|temps|zeit|tiempo|t)(?:[ _]?\((\p{L}+)\))??(?:[ _/,]+(?:in )?[([]?(\p{L}+)[)\]]?|[([](\p{L}+)[)\]])?$/iu;
/** The clocks that start when the load is applied. Others may run on from one step to the next. */
const SINCE_LOADING = /^(?:step|interval|action|decay|creep|relaxation|loading|abschnitts|kriech)$/i;

function timeHeading(text: string): Heading | undefined {
  const plain = plainText(text);
  const [whole, before, after, ...symbols] = TIME.exec(plain) ?? [];
  const symbol = symbols.find(Boolean);
  const unit = symbol === undefined ? undefined : timeUnitOf(symbol);
  const clock = before ?? after;
  const isWord = /time|temps|zeit|tiempo/i.test(plain);
  if (!whole || (symbol && !unit) || (!isWord && (clock || (plain[0] === "T" && !unit)))) return undefined;
  const rank =
    clock === undefined
      ? RANK.labelled
      : SINCE_LOADING.test(clock)
        ? RANK.plain
        : /^red/i.test(clock)
          ? RANK.reduced
          : RANK.weak;
  return {text, quantity: "frequency", rank, label: "", unit, isTime: true};
}

const TIME_NAMES: readonly {pattern: RegExp; test: TimeTestType; isCompliance?: true}[] = [
  {pattern: /(?<!\p{L})([EG]) ?(?:\( ?t ?\)|_?[Rr]el(?:ax)?(?!\p{L}))/u, test: "relaxation"},
  {
    pattern: /relaxation[ _]?modulus|module de relaxation|relaxationsmodul|m[oó]dulo de relajaci[oó]n/i,
    test: "relaxation"
  },
  {pattern: /(?<!\p{L})([JD]) ?(?:\( ?t ?\)|_?[Cc]reep)/u, test: "creep", isCompliance: true},
  {pattern: /creep[ _]?compliance|complaisance de fluage|kriechnachgiebigkeit/i, test: "creep", isCompliance: true},
  {pattern: /(?<!\p{L})(S) ?\( ?t ?\)/u, test: "creep"},
  {pattern: /creep[ _]?(?:stiffness|modulus)|measured stiffness|kriechmodul/i, test: "creep"}
];

/** What a relaxation or creep test calls its result where nothing else could be meant. */
const BARE_NAMES: Record<TimeTestType, (typeof TIME_NAMES)[number]> = {
  relaxation: {pattern: /^(?:(?:shear |tensile )?modulus|([EG]))(?= ?[([]|$)/i, test: "relaxation"},
  creep: {pattern: /^(?:(?:shear |tensile )?compliance|([JD]))(?= ?[([]|$)/i, test: "creep", isCompliance: true}
};

/** Reads times in place of frequencies, and a stress with its strain in place of the modulus. */
export function stressHeading(text: string): Heading {
  const [, kind, what, unit = ""] =
    /^(shear |tensile |axial )?(stress|strain) ?(?:[([](.*)[)\]])?$/i.exec(plainText(text)) ?? [];
  if (!what) return timeHeadings("creep", "none")(text);
  if (/stress/i.test(what)) return {...parseHeading(`${kind ?? ""}modulus (${unit})`), text, isStress: true};
  return {
    ...unread(text),
    strainUnit:
      unit === "%" ? 0.01 : /^(?:[-1]?|(m?m)\/\1)$/.test(unit) ? 1 : /^[μu](?:ε|m\/m)$/.test(unit) ? 1e-6 : undefined
  };
}

/**
 * Reads times in place of frequencies, and the result of one kind of test in place of the complex modulus. `bare` says
 * what a name such as “Modulus” is worth: it is sure where the test is named elsewhere.
 */
export function timeHeadings(test: TimeTestType, bare: "sure" | "guess" | "none"): HeadingReader {
  const names = [...TIME_NAMES.filter((name) => name.test === test), ...(bare === "none" ? [] : [BARE_NAMES[test]])];
  return (text) => {
    const time = text.length < 40 ? timeHeading(text) : undefined;
    if (time) return time;
    const plain = withModulusUnit(text);
    const matching = names.filter(({pattern}) => pattern.test(plain));
    if (matching.length === 0 || fold(plain).search(DERIVED) >= 0) {
      const usual = parseHeading(text);
      return isResponse(usual.quantity) || usual.quantity === "frequency" ? unread(text) : usual;
    }
    const letter = matching.map(({pattern}) => pattern.exec(plain)![1]).find(Boolean);
    const heading = parseHeading(matching.reduce((rest, {pattern}) => rest.replace(pattern, "modulus "), plain));
    if (!isMagnitude(heading.quantity)) return unread(text);
    const kind = letter ? (/[GJ]/i.test(letter) ? "G" : "E") : /shear/i.test(text) ? "G" : heading.kind;
    const rank = bare === "guess" && matching[0] === BARE_NAMES[test] ? RANK.weak : heading.rank;
    return {...heading, text, rank, kind, test, isCompliance: matching[0].isCompliance};
  };
}

/** The unit of a compliance that is the reciprocal of a modulus's. It converts to 1/MPa. */
export function reciprocalOf({symbol, dimension, convert}: Unit): Unit {
  return {symbol: `1/${symbol}`, dimension, convert: (value) => value / convert(1)};
}
