import { lineMatching } from "../../input/program/source.js";
import { failed } from "../judge/runner.js";
import { alwaysPrintsTheSame, type Detector } from "./clue.js";

const OPENS_A_FILE =
  /\b(freopen|fopen|[io]?fstream\s+\w|new\s+File(Reader|Writer|InputStream|OutputStream)?\s*\()/;

/** It never reads its case, or never shows its answer. A `freopen` is seen as it runs, and any other way in the text. */
export const usesFiles: Detector = async (evidence) => {
  const { smallest, runs, runner, source } = evidence;
  const redirection = smallest.execution.faults.find(({ kind }) => kind === "uses-files");
  // One that comes after the answer is printed does no harm, and then most cases pass.
  if (redirection && runs.filter(failed).length > 0.9 * runs.length) {
    const line = await runner.program.lineAt?.(redirection.addresses ?? []);
    return [{ id: "uses-files", line, value: source.includes("ONLINE_JUDGE") ? "ONLINE_JUDGE" : undefined }];
  }
  if (!evidence.runs.every(failed) || !alwaysPrintsTheSame(evidence)) return [];
  const line = lineMatching(evidence.source, OPENS_A_FILE);
  return line ? [{ id: "uses-files", line }] : [];
};
