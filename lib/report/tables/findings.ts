import type {Worded} from "../../messages/words.js";
import type {Finding} from "../../rheology/results.js";
import type {Table} from "../blocks.js";
import {GRADE_SIGNS, GRADE_WORDS, TOPIC_WORDS} from "../grades.js";
import {left} from "./cells.js";

export function findingTable(findings: readonly Worded<Finding>[]): Table | null {
  if (findings.length === 0) return null;
  return {
    id: "findings",
    title: "What the verdict rests on",
    columns: [left("Check"), left("Grade"), left("Finding")],
    rows: findings.map(({topic, grade, text}) => [
      {text: TOPIC_WORDS[topic]},
      {text: `${GRADE_SIGNS[grade]} ${GRADE_WORDS[grade]}`.replaceAll(" ", "\u00a0")},
      {text}
    ])
  };
}
