import { stat } from "node:fs/promises";
import { openFolder, openZip } from "../input/archive/archive.js";
import { ArchiveError, type ArchiveFile } from "../input/archive/archive-file.js";
import { binaryKind } from "../input/file-kind.js";
import { BYTE_LIMITS } from "../input/limits.js";
import { archiveText } from "../locales/archive.js";
import { cliText } from "../locales/cli.js";
import { solutionText } from "../locales/solution.js";
import type { Language } from "../locales/wording.js";
import { graderLine } from "../millas/case.js";
import type { AnswerFile, CaseReport } from "../millas/check-archive.js";
import { checkArchive, hasProblem, isClean } from "../millas/check-archive.js";
import { diagnosisIds } from "../millas/diagnosis/diagnose.js";
import { readCase } from "../millas/reader/read-case.js";
import { subtasksOf } from "../millas/subtasks.js";
import { describeCase, describeHeadline, describeReport } from "../report/archive.js";
import { plainText } from "../report/section.js";
import type { SubtaskScore } from "../score.js";
import { EXIT, Failure } from "./failure.js";
import { errorJson, impossibleClues, inputErrorsJson, printJson, warningJson } from "./json.js";
import { printInputErrors } from "./solve.js";
import { readFailure, readSource } from "./source.js";

function validateCase(language: Language, bytes: Buffer, json: boolean): boolean {
  const reading = readCase(bytes);
  const subtasks = reading.ok ? subtasksOf(reading.trip) : [];
  const ok = subtasks.length > 0;
  if (json) {
    printJson({ ok, subtasks, ...inputErrorsJson(language, reading) });
    return ok;
  }
  printInputErrors(language, reading);
  if (reading.ok) {
    const { cities, flights } = reading.trip;
    const summary = solutionText[language].summary({ cities, flights: flights.length, subtasks });
    if (ok) console.log(`${cliText[language].valid}: ${summary}`);
    else console.error(cliText[language].outOfBounds);
  }
  return ok;
}

function caseJson(language: Language, report: CaseReport) {
  const solved = report.status === "solved" ? report : undefined;
  const fileJson = (file?: AnswerFile) =>
    file ? { verdict: file.verdict, got: "printed" in file ? file.printed.text : null } : null;
  return {
    path: report.path,
    ok: !hasProblem(report),
    expected: solved ? graderLine(solved.expected) : null,
    subtasks: solved?.subtasks ?? [],
    answer: fileJson(solved?.answer),
    reference: fileJson(solved?.reference),
    errors: report.status === "invalid" ? report.errors.map((error) => errorJson(language, error)) : [],
    warnings: solved?.warnings.map((warning) => warningJson(language, warning)) ?? [],
    message: describeCase(language, report),
  };
}

async function validateArchive(language: Language, files: ArchiveFile[], json: boolean): Promise<boolean> {
  const report = await checkArchive(files);
  const ok = isClean(report);
  if (!json) {
    process.stdout.write(plainText(describeReport(language, report)));
    return ok;
  }
  // Beside answers that fit no case, the setter's own must not pass for a student's.
  const score = report.isReferenceOnly && report.unpaired.length > 0 ? undefined : report.score;
  const subtaskJson = ({ id, points, cases, passed }: SubtaskScore) => ({
    id,
    points,
    tested: cases > 0,
    passed,
  });
  printJson({
    ok,
    message: report.isOtherProblem ? archiveText[language].otherProblem : describeHeadline(language, report),
    cases: report.cases.map((one) => caseJson(language, one)),
    score: score?.points ?? null,
    subtasks: score?.subtasks.map(subtaskJson) ?? [],
    diagnoses: diagnosisIds(report.diagnosis),
    clues: impossibleClues(language, report.diagnosis),
    unpaired: report.unpaired.map(({ path }) => path),
    unread: report.unread.map(({ path }) => path),
    skipped: report.skipped,
  });
  return ok;
}

async function validate(language: Language, path: string | undefined, json: boolean): Promise<boolean> {
  if (path && (await stat(path).catch(() => undefined))?.isDirectory()) {
    const files = await openFolder(path).catch((error: unknown) => {
      throw error instanceof ArchiveError ? error : readFailure(language, path, error);
    });
    return validateArchive(language, files, json);
  }
  const bytes = await readSource(language, path, BYTE_LIMITS.zip);
  return binaryKind(bytes) === "zip"
    ? validateArchive(language, await openZip(bytes), json)
    : validateCase(language, bytes, json);
}

export async function validateCommand(language: Language, path: string | undefined, json = false) {
  try {
    return (await validate(language, path, json)) ? EXIT.ok : EXIT.badInput;
  } catch (error) {
    if (!(error instanceof ArchiveError)) throw error;
    throw new Failure(archiveText[language].refusals[error.code], EXIT.badInput, error.code);
  }
}
