import { lineMatching } from "../../input/program/source.js";
import { failed } from "../../runners/runner.js";
import type { Detector } from "./clue.js";
import { alwaysPrintsTheSame } from "./conditions.js";

const OPENS_A_FILE =
  /\b(freopen|fopen|[io]?fstream\s+\w|new\s+File(Reader|Writer|InputStream|OutputStream)?\s*\()/;

/** It never reads its case, or never shows its answer. */
export const usesFiles: Detector = (evidence) => {
  if (!evidence.runs.every(failed) || !alwaysPrintsTheSame(evidence)) return [];
  const line = lineMatching(evidence.source, OPENS_A_FILE);
  return line ? [{ id: "uses-files", line }] : [];
};
