import {type Message, phrase, rephrased, warning} from "../../messages/message.js";
import {refusal} from "../../messages/user-error.js";
import {words} from "../../messages/words.js";
import type {Results} from "../../rheology/results.js";
import {slugsOf} from "../../text/file-names.js";
import {formatCelsius} from "../../text/format.js";
import {VERSION} from "../../text/version.js";
import {abaqus} from "./abaqus.js";
import {ansys} from "./ansys.js";
import {cardOf, UNIT_SYSTEMS, type UnitSystem} from "./card.js";
import {commentLines} from "./comment.js";
import {oneElement, READINGS, RISE, STRAIN} from "./one-element.js";
import type {NamedCard, Solver, TestedCard} from "./solver.js";
import {utrsLines} from "./utrs.js";

export type SolverFormat = "abaqus" | "ansys" | "abaqus-test" | "ansys-test" | "abaqus-utrs";

interface SolverFile {
  readonly name: string;
  readonly content: string;
  /** The warnings that its comments hold. */
  readonly notes: Message[];
}

/** One file for all the materials: their cards, a one-element deck that proves them, or Abaqus's shift subroutine. */
export function solverFile(analyses: readonly Results[], format: SolverFormat, stem: string): SolverFile {
  const names = analyses.map(({series}) => series.name);
  const [units, slugs] = [unitSystemOf(analyses), slugsOf(names)];
  const cards = analyses.map((analysis, i): NamedCard | null => {
    if (!analysis.prony?.terms.length) return null;
    const options = format === "abaqus-utrs" ? ({...analysis.options, cardShift: "user"} as const) : analysis.options;
    return {...cardOf({...analysis, options}, analysis.prony, units), slug: slugs[i], number: i + 1};
  });
  if (!cards.some(Boolean)) throw refusal("about", {subject: names.join(", "), what: phrase("card-missing")});
  const notes = cards.flatMap((card, i) =>
    warningsOf(card).map((note) => rephrased(note, (what) => phrase("about", {subject: names[i], what})))
  );
  const solver = format.startsWith("abaqus") ? abaqus : ansys;
  const lines =
    format === "abaqus-utrs"
      ? subroutineLines(cards.filter((card) => card !== null))
      : (format.endsWith("-test") ? deckLines : cardLines)(analyses, cards, solver, units);
  const extension = format === "abaqus-utrs" ? "for" : solver.extension;
  return {name: `${stem}-${format}.${extension}`, content: `${lines.join("\n")}\n`, notes};
}

function unitSystemOf(analyses: readonly Results[]): UnitSystem {
  const [system, other] = new Set(analyses.map(({options}) => options.cardUnits ?? "mm"));
  if (other) throw refusal("card-units-mixed");
  return UNIT_SYSTEMS[system];
}

function warningsOf(card: NamedCard | null): readonly Message[] {
  return card?.warnings ?? [warning("card-missing")];
}

function comments({comment}: Solver, texts: readonly string[]): string[] {
  return texts.flatMap((text) => commentLines(comment, text));
}

function unitsText({stress, length}: UnitSystem): string {
  return `Units: ${stress}, s, degC (with N and ${length}).`;
}

function materialLines({series}: Results, card: NamedCard | null, solver: Solver): string[] {
  return [
    solver.comment,
    ...comments(solver, [
      `Material: ${series.name}`,
      ...series.sources.map(({file, sha256}) => `Source: ${file}, SHA-256 ${sha256}`),
      ...(card ? [...card.facts, ...solver.shiftAdvice(card)] : []),
      ...warningsOf(card).map((note) => `WARNING: ${words(note)}`)
    ]),
    ...(card ? solver.lines(card) : [])
  ];
}

type Cards = readonly (NamedCard | null)[];

function cardLines(analyses: readonly Results[], cards: Cards, solver: Solver, units: UnitSystem): string[] {
  return [
    ...comments(solver, [
      `Linear viscoelastic materials from viscobook ${VERSION}. ${solver.usage.card}`,
      unitsText(units),
      ...solver.pitfalls
    ]),
    ...cards.flatMap((card, i) => materialLines(analyses[i], card, solver))
  ];
}

function deckLines(analyses: readonly Results[], cards: Cards, solver: Solver, units: UnitSystem): string[] {
  const tested = cards.flatMap((card, i): TestedCard[] => (card ? [{...card, ...oneElement(analyses[i], card)}] : []));
  const {before, after} = solver.testDeck(tested);
  const expected = ({number, temperature, stresses}: TestedCard): string =>
    `Expected in element ${number} at ${formatCelsius(temperature)}: ${stresses
      .map((stress, i) => `${stress.toExponential(4).toUpperCase()} ${units.stress} at ${READINGS[i]} s`)
      .join(", ")}.`;
  return [
    ...comments(solver, [
      `A one-element test of each material card, from viscobook ${VERSION}. ${solver.usage.test}`,
      unitsText(units),
      `A unit cube is stretched to a strain of ${STRAIN} in ${RISE} s, and held. If its axial stress is within 1 % of these values, your solver reads the card as it was meant.`,
      ...tested.map(expected)
    ]),
    ...before,
    ...cards.flatMap((card, i) => materialLines(analyses[i], card, solver)),
    ...after
  ];
}

function subroutineLines(cards: readonly NamedCard[]): string[] {
  if (cards.every(({shift}) => shift === null)) throw refusal("card-without-shift/subroutine");
  return [
    `C     Shift factors from viscobook ${VERSION}, for the cards of`,
    "C     --card-shift user. T is in degC and A is log aT. Beyond the",
    "C     table the last shift holds. On Linux, name this file .f",
    ...utrsLines(cards)
  ];
}
