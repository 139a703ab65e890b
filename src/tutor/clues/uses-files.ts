import { lineMatching } from "../../input/program/source.js";
import { failed } from "../judge/runner.js";
import { alwaysPrintsTheSame, type Detector } from "./clue.js";

const OPENS_A_FILE =
  /\b(freopen|fopen|[io]?fstream\s+\w|new\s+File(Reader|Writer|InputStream|OutputStream)?\s*\()/;

/** It never reads its case, or never shows its answer. A `freopen` is seen as it runs, and any other way in the text. */
export const usesFiles: Detector = async (evidence) => {
  const { smallest, runs, runner, source } = evidence;
  if (runner.problem.harness.files) return [];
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

/** The problem names its files, and the program never mentions one of them. */
export const needsFiles: Detector = ({ runner, source, runs }) => {
  const { files, grader } = runner.problem.harness;
  const isMissing = (name?: string) => name !== undefined && !source.includes(name.replace(/\.[^.]*$/, ""));
  const isAtFault =
    files && source && !grader && runs.every(failed) && [files.input, files.output].some(isMissing);
  return isAtFault ? [{ id: "needs-files", files }] : [];
};
