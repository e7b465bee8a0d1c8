import type {Finding, Grade} from "../rheology/results.js";

export const GRADE_WORDS: Record<Grade, string> = {good: "Sound", caution: "Take care", bad: "Unreliable"};

/** Beside the colour, for those who cannot see it and for paper. */
export const GRADE_SIGNS: Record<Grade, string> = {good: "✓", caution: "!", bad: "✗"};

export const TOPIC_WORDS: Record<Finding["topic"], string> = {
  superposition: "Superposition",
  model: "Model",
  parameters: "Parameters",
  "shift-law": "Shift law",
  data: "Data"
};

export const LEVEL_WORDS = {info: "Note", warning: "Warning"} as const;
