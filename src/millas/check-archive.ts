import { setImmediate as yieldToOthers } from "node:timers/promises";
import { ArchiveError, type ArchiveFile, type FileFault } from "../input/archive/archive-file.js";
import type { Unread } from "../input/archive/file-roles.js";
import { pairFiles, type Unpaired } from "../input/archive/pairing.js";
import { decodeText } from "../input/decode.js";
import { type Score, scoreOf } from "../score.js";
import type { Cost, Trip } from "./case.js";
import { type Diagnosis, diagnose, narrow } from "./diagnosis/diagnose.js";
import { SUSPECTS } from "./mistakes.js";
import type { InputError, InputWarning } from "./reader/input-errors.js";
import { pastedOutput, readCase } from "./reader/read-case.js";
import { type Printed, readOutput, type Verdict, verdictOn } from "./reader/read-output.js";
import { solve } from "./solver.js";
import { SUBTASKS, subtasksOf } from "./subtasks.js";

export type AnswerFile =
  | { verdict: Verdict; path: string; printed: Printed }
  | { verdict: "unreadable"; path: string; fault: FileFault }
  | { verdict: "missing"; wanted: string };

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
  unpaired: Unpaired[];
  unread: Unread[];
  skipped: string[];
  score?: Score;
  /** The answers are the setter's own, so the score is nobody's points. */
  isReferenceOnly: boolean;
  /** No file has the shape of a case of ours. */
  isOtherProblem: boolean;
  /** Across all cases. Its departures are on the case at `path`. */
  diagnosis?: Diagnosis & { path: string };
}

const ERRORS_PER_CASE = 3;

export function hasProblem(report: CaseReport): boolean {
  if (report.status !== "solved") return true;
  const isWrong = (file?: AnswerFile) => file !== undefined && file.verdict !== "accepted";
  const pasted = pastedOutput(report.warnings);
  if (report.subtasks.length === 0 || pasted?.text !== pasted?.expected) return true;
  return isWrong(report.answer) || isWrong(report.reference);
}

/** What the headline, the colour and the exit code all go by. */
export function isClean({ cases, unpaired, unread }: ArchiveReport): boolean {
  return !cases.some(hasProblem) && unpaired.length + unread.length === 0;
}

/** A name under which the answer to that case would be found. */
function wantedFile(path: string, role: "output" | "reference"): string {
  return path.replace(/.*\//, "").replace(/(\.inp?)?(\.txt)?$/i, role === "output" ? ".out" : ".dat");
}

function hasOtherShape(report: CaseReport): boolean {
  const isShapeless = (error: InputError) =>
    ["bad-header", "row-length", "number-count"].includes(error.code) ||
    (error.code === "too-few-flights" && error.found === 0);
  return report.status === "invalid" && report.errors.some(isShapeless);
}

async function answersLikeOurs(file: ArchiveFile | undefined): Promise<boolean> {
  const bytes = await file?.read();
  return typeof bytes === "object" && readOutput(decodeText(bytes)).wellFormed;
}

async function checkAnswerFile(file: ArchiveFile, expected: Cost): Promise<AnswerFile> {
  const bytes = await file.read();
  if (typeof bytes === "string") return { verdict: "unreadable", path: file.path, fault: bytes };
  const printed = readOutput(decodeText(bytes));
  return { verdict: verdictOn(printed, expected), path: file.path, printed };
}

export async function checkArchive(files: ArchiveFile[]): Promise<ArchiveReport> {
  const { cases, unpaired, unread, skipped } = await pairFiles(files);
  if (cases.length + unread.length === 0) throw new ArchiveError("no-cases");
  // Once any case has a student's output, the setter's answer must not pass for a missing one.
  const scored = (["output", "reference"] as const).find((role) => cases.some((paired) => paired[role]));

  const reports: CaseReport[] = [];
  let suspects = SUSPECTS;
  let smallestFailure: { path: string; trip: Trip; printed: Printed } | undefined;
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
      reports.push({ path, status: "invalid", errors: reading.errors.slice(0, ERRORS_PER_CASE) });
      continue;
    }

    const { trip } = reading;
    const expected = solve(trip);
    const file = scored && paired[scored];
    const answer: AnswerFile | undefined = file
      ? await checkAnswerFile(file, expected)
      : scored && { verdict: "missing", wanted: wantedFile(path, scored) };
    const reference =
      scored === "output" && paired.reference ? await checkAnswerFile(paired.reference, expected) : undefined;
    const warnings = reading.warnings.slice(0, ERRORS_PER_CASE);
    reports.push({
      path,
      status: "solved",
      expected,
      subtasks: subtasksOf(trip),
      warnings,
      answer,
      reference,
    });

    if (answer && "printed" in answer) suspects = narrow(suspects, trip, answer.printed);
    const isSmallest = trip.flights.length < (smallestFailure?.trip.flights.length ?? Infinity);
    if (answer?.verdict === "wrong-answer" && isSmallest)
      smallestFailure = { path, trip, printed: answer.printed };
  }

  const results = reports
    .filter((report) => report.status === "solved")
    .map(({ subtasks, answer }) => ({ subtasks, accepted: answer?.verdict === "accepted" }));
  // What could not be read may belong to any subtask, and may be wrong.
  const tested = [...new Set(results.flatMap(({ subtasks }) => subtasks))];
  const unknownCount = reports.length - results.length + unread.length;
  const unknown = Array.from({ length: unknownCount }, () => ({ subtasks: tested, accepted: false }));
  return {
    cases: reports.toSorted((a, b) => Number(hasProblem(b)) - Number(hasProblem(a))),
    unpaired,
    unread,
    skipped,
    score: scored && scoreOf(SUBTASKS, [...results, ...unknown]),
    isReferenceOnly: scored === "reference",
    isOtherProblem:
      results.length === 0 &&
      reports.filter(hasOtherShape).length > Math.max(1, reports.length / 2) &&
      !(await answersLikeOurs(cases[0]?.output ?? cases[0]?.reference)),
    diagnosis: smallestFailure && {
      ...(await diagnose(suspects, smallestFailure.trip, smallestFailure.printed)),
      path: smallestFailure.path,
    },
  };
}
