import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { judgementJson } from "../../dist/src/cli/judge-report.js";
import { decodeSource } from "../../dist/src/input/program/program-text.js";
import { loadPackage } from "../../dist/src/packages/load.js";
import { readPackage } from "../../dist/src/packages/read.js";
import { Study } from "../../dist/src/packages/study.js";
import { packageSubject } from "../../dist/src/report/package-subject.js";
import { judgementReport, runReport } from "../../dist/src/report/reports.js";
import { describeRun } from "../../dist/src/report/run.js";
import { plainText } from "../../dist/src/report/section.js";
import { followUp } from "../../dist/src/tutor/follow-up.js";
import { oneRun } from "../../dist/src/tutor/one-run.js";
import { sandbox } from "./warm-sandbox.js";

export const faultPath = (path) => fileURLToPath(new URL(`../fixtures/faults/${path}`, import.meta.url));
export const sourceAt = (path) => decodeSource(readFileSync(faultPath(path)));
export const program = (body) => `#include <bits/stdc++.h>\nusing namespace std;\nint main() {\n${body}\n}\n`;

const textOf = ({ headline, sections, smallPrint }) =>
  `${headline}\n${plainText(sections)}${smallPrint.join("\n")}`;

/** Only the checker is built, as for the first student of a package that has just appeared. */
export async function open(path, options = {}) {
  const loaded = await loadPackage(await readPackage(path));
  const study = new Study(sandbox);
  await study.buildChecker(loaded);
  return { loaded, study, subject: packageSubject("es", loaded, study, options) };
}

/** The reply as it finally stands. With no `wants`, the verdict alone. */
export async function tutored({ subject }, source, wants = undefined) {
  const { problem, trial } = subject;
  const { judgement, failure } = await sandbox.judge(source, problem, trial);
  if (failure) return { failure };
  let progress = { judgement };
  const withRunner = sandbox.withRunner(source, problem, trial.timeLimit);
  if (wants) for await (progress of followUp(sandbox, { source, problem, judgement, withRunner, wants }));
  const text = textOf(judgementReport(subject, progress, source));
  return {
    ...judgementJson(subject, progress.judgement.score, progress.judgement.investigation),
    text,
    repair: progress.hint?.repair,
  };
}

export async function ran(source, input, expected = undefined, timeLimit = 5) {
  const { problem, trial } = oneRun(input, expected);
  const { judgement } = await sandbox.judge(source, problem, { ...trial, timeLimit });
  return textOf(runReport("es", describeRun("es", judgement, source, expected !== undefined), source));
}
