// Which way `millas judge` builds and runs a program.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { errorCode } from "../input/error-code.js";
import { cliText } from "../locales/cli.js";
import type { Language } from "../locales/language.js";
import { quote } from "../locales/wording.js";
import { buildJava } from "../millas/judging/java.js";
import { judgeBuilt, type Outcome, type Trial } from "../tutor/judge/judge.js";
import type { Investigation, Problem } from "../tutor/problem.js";
import { buildWithGpp, isGcc } from "../tutor/runners/native/gpp.js";
import { runOnCase } from "../tutor/runners/native/process.js";
import type { Build, BuildFailure } from "../tutor/runners/program.js";
import { Sandbox } from "../tutor/worker/sandbox.js";
import { EXIT, Failure } from "./failure.js";

export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

/** Removed on exit. */
function temporaryFolder(language: Language): string {
  try {
    const folder = mkdtempSync(join(tmpdir(), "millas-"));
    process.on("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
    return folder;
  } catch (error) {
    throw new Failure(
      cliText[language].judge.noTemporaryFolder(quote(tmpdir(), 200), errorCode(error)),
      EXIT.badUsage,
    );
  }
}

const failedToStart = (error: unknown) =>
  ["ENOENT", "EACCES", "ENOEXEC", "ENOTDIR"].includes(errorCode(error));

export async function judgeACommand<Found extends Investigation>(
  language: Language,
  words: string[],
  problem: Problem<Found>,
  trial: Trial,
): Promise<Outcome<Found>> {
  const folder = temporaryFolder(language);
  const run = async (input: string, seconds: number) => ({
    ...(await runOnCase(words, input, seconds, folder, problem.harness)),
    faults: [],
  });
  return judgeBuilt({ program: { run } }, problem, trial).catch((error: unknown) => {
    if (!failedToStart(error)) throw error;
    throw new Failure(
      cliText[language].judge.cannotStart(quote(words[0] ?? "", 200), errorCode(error)),
      EXIT.badUsage,
    );
  });
}

export function buildWithJdk(language: Language, source: string): Promise<Build> {
  return buildJava(source, temporaryFolder(language)).catch((error: unknown) => {
    throw failedToStart(error) ? new Failure(cliText[language].judge.noJdk, EXIT.badUsage) : error;
  });
}

/** Whether a failure says something of the program. A Mac's g++ is Clang or a stub, and some others refuse our harness. */
async function canTrustGpp(language: Language, failure: BuildFailure): Promise<boolean> {
  if (!(await isGcc())) return false;
  const isInOwnCode =
    failure.kind === "errors" && failure.errors.some(({ line, text }) => line && !text.includes("bits/"));
  if (isInOwnCode || !["errors", "compiler-failed", "undefined"].includes(failure.kind)) return true;
  const folder = temporaryFolder(language);
  return "program" in (await buildWithGpp("#include <bits/stdc++.h>\nint main() {}\n", {}, folder, folder));
}

/** With no g++, or one that is at fault, the sandbox does it. */
export async function judgeWithGpp<Found extends Investigation>(
  language: Language,
  path: string,
  source: string,
  problem: Problem<Found>,
  trial: Trial,
  sandbox: Sandbox,
): Promise<Outcome<Found>> {
  const build = await buildWithGpp(
    source,
    problem.harness,
    temporaryFolder(language),
    dirname(resolve(path)),
  ).catch((error: unknown) => {
    if (!failedToStart(error)) throw error;
    showProgress("");
    console.error(cliText[language].judge.noGpp);
  });
  if (!build) return sandbox.judge(source, problem, trial);
  if ("failure" in build && !(await canTrustGpp(language, build.failure))) {
    showProgress("");
    console.error(cliText[language].judge.badGpp);
    return sandbox.judge(source, problem, trial);
  }
  if (!("failure" in build) || build.failure.kind !== "errors") return judgeBuilt(build, problem, trial);
  // The explanations are keyed to Clang's errors. It cannot see a header of the student's that g++ found.
  const explained = await sandbox.explain(source, problem, trial);
  const lacksHeader = build.failure.errors.some(({ text }) => text.includes("No such file"));
  return explained?.causes[0]?.id.includes("header") && !lacksHeader ? build : { ...build, explained };
}

/** Nobody else is waiting here. It starts no process until it is used. */
export const terminalSandbox = () =>
  new Sandbox({
    limits: { compileSeconds: 60, judgingSeconds: Infinity, hintSeconds: 60 },
    onBug: console.error,
  });
