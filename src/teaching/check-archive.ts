import { setImmediate as yieldToOthers } from "node:timers/promises";
import { ArchiveError, type ArchiveFile, type FileFault } from "../input/archive.js";
import { decodeText } from "../input/decode.js";
import type { InputError, InputWarning } from "../input/diagnostics.js";
import { pairFiles } from "../input/pairing.js";
import { readPrinted } from "../input/printed.js";
import { readCase } from "../input/read-case.js";
import type { Case, Cost } from "../problem/case.js";
import { type Printed, type Verdict, verdictOn } from "../problem/printed.js";
import { solve } from "../problem/solver.js";
import { subtasksOf } from "../problem/subtasks.js";
import { type Diagnosis, diagnose, narrow } from "./diagnose.js";
import { SUSPECTS } from "./mistakes.js";
import { type Score, scoreOf } from "./score.js";

export type AnswerFile =
  | { verdict: Verdict; path: string; printed: Printed }
  | { verdict: "unreadable"; path: string; fault: FileFault }
  | { verdict: "missing" };

interface SolvedCase {
  status: "solved";
  expected: Cost;
  subtasks: number[];
  /** The first few. */
  warnings: InputWarning[];
  /** The answer that is scored. Absent if the archive has no answers at all. */
  answer?: AnswerFile;
  /** The setter's answer, where the student's is the one scored. */
  reference?: AnswerFile;
}

export type CaseReport = { path: string } & (
  | SolvedCase
  | { status: "invalid"; errors: InputError[] }
  | { status: "unreadable"; fault: FileFault }
);

export interface ArchiveReport {
  /** Those with a problem come first. */
  cases: CaseReport[];
  unpaired: string[];
  skipped: string[];
  score?: Score;
  /** Across all cases. Its departures are on the case at `path`. */
  diagnosis?: Diagnosis & { path: string };
}

const DIAGNOSTICS_PER_CASE = 3;

export function hasProblem(report: CaseReport): boolean {
  if (report.status !== "solved") return true;
  const isWrong = (file?: AnswerFile) => file !== undefined && file.verdict !== "accepted";
  return report.subtasks.length === 0 || isWrong(report.answer) || isWrong(report.reference);
}

async function checkAnswerFile(file: ArchiveFile | undefined, expected: Cost): Promise<AnswerFile> {
  if (!file) return { verdict: "missing" };
  const bytes = await file.read();
  if (typeof bytes === "string") return { verdict: "unreadable", path: file.path, fault: bytes };
  const printed = readPrinted(decodeText(bytes));
  return { verdict: verdictOn(printed, expected), path: file.path, printed };
}

export async function checkArchive(files: ArchiveFile[]): Promise<ArchiveReport> {
  const { cases, unpaired, skipped } = pairFiles(files);
  if (cases.length === 0) throw new ArchiveError("no-cases");
  // Once any case has a student's output, the setter's answer must not pass for a missing one.
  const scored = (["output", "reference"] as const).find((role) => cases.some((paired) => paired[role]));

  const reports: CaseReport[] = [];
  let suspects = SUSPECTS;
  let smallestFailure: { path: string; problem: Case; printed: Printed } | undefined;
  for (const paired of cases) {
    const { path } = paired.input;
    const bytes = await paired.input.read();
    if (typeof bytes === "string") {
      reports.push({ path, status: "unreadable", fault: bytes });
      continue;
    }
    const reading = readCase(bytes);
    await yieldToOthers();
    if (!reading.ok) {
      reports.push({ path, status: "invalid", errors: reading.errors.slice(0, DIAGNOSTICS_PER_CASE) });
      continue;
    }

    const { problem } = reading;
    const expected = solve(problem);
    const answer = scored && (await checkAnswerFile(paired[scored], expected));
    const reference =
      scored === "output" && paired.reference ? await checkAnswerFile(paired.reference, expected) : undefined;
    const warnings = reading.warnings.slice(0, DIAGNOSTICS_PER_CASE);
    reports.push({
      path,
      status: "solved",
      expected,
      subtasks: subtasksOf(problem),
      warnings,
      answer,
      reference,
    });

    if (answer && "printed" in answer) suspects = narrow(suspects, problem, answer.printed);
    const isSmallest = problem.flights.length < (smallestFailure?.problem.flights.length ?? Infinity);
    if (answer?.verdict === "wrong-answer" && isSmallest)
      smallestFailure = { path, problem, printed: answer.printed };
  }

  const solved = reports.filter((report) => report.status === "solved");
  return {
    cases: reports.toSorted((a, b) => Number(hasProblem(b)) - Number(hasProblem(a))),
    unpaired,
    skipped,
    score:
      scored &&
      scoreOf(solved.map(({ subtasks, answer }) => ({ subtasks, accepted: answer?.verdict === "accepted" }))),
    diagnosis: smallestFailure && {
      ...(await diagnose(suspects, smallestFailure.problem, smallestFailure.printed)),
      path: smallestFailure.path,
    },
  };
}
