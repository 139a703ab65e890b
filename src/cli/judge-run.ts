// Which way `millas judge` builds and runs a program.

import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { errorCode } from "../input/error-code.js";
import { cliText } from "../locales/cli.js";
import { type Language, quote } from "../locales/wording.js";
import { buildJava } from "../millas/judging/java.js";
import type { Harness } from "../tutor/case.js";
import { judgeBuilt, type Outcome, type Trial } from "../tutor/judge/judge.js";
import type { Problem } from "../tutor/problem.js";
import { buildWithGpp, isGcc } from "../tutor/runners/native/gpp.js";
import { runOnCase } from "../tutor/runners/native/process.js";
import type { Build, BuildFailure, Execution } from "../tutor/runners/program.js";
import { Sandbox } from "../tutor/worker/sandbox.js";
import { badUsage } from "./failure.js";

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
    throw badUsage(cliText[language].judge.noTemporaryFolder(quote(tmpdir(), 200), errorCode(error)));
  }
}

const failedToStart = (error: unknown) =>
  ["ENOENT", "EACCES", "ENOEXEC", "ENOTDIR"].includes(errorCode(error));

export function commandAsProgram(language: Language, words: string[], harness: Harness): Build {
  const folder = temporaryFolder(language);
  // It runs in another folder if the problem names its files.
  const command = words.map((word) => (harness.files && existsSync(word) ? resolve(word) : word));
  async function run(input: string, seconds: number): Promise<Execution> {
    const ending = await runOnCase(command, input, seconds, folder, harness).catch((error: unknown) => {
      if (!failedToStart(error)) throw error;
      throw badUsage(cliText[language].judge.cannotStart(quote(words[0] ?? "", 200), errorCode(error)));
    });
    return { ...ending, faults: [] };
  }
  return { program: { run } };
}

/** The program's checker, and what is measured of it, still go to the sandbox. */
export const withSandbox = (build: Build, sandbox: Sandbox): Build =>
  "program" in build ? { program: { ...build.program, sandbox: sandbox.calls() } } : build;

export function buildWithJdk(language: Language, source: string): Promise<Build> {
  return buildJava(source, temporaryFolder(language)).catch((error: unknown) => {
    throw failedToStart(error) ? badUsage(cliText[language].judge.noJdk) : error;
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
export async function judgeWithGpp(
  language: Language,
  path: string,
  source: string,
  problem: Problem,
  trial: Trial,
  sandbox: Sandbox,
): Promise<Outcome> {
  const t = cliText[language].judge;
  const building = buildWithGpp(source, problem.harness, temporaryFolder(language), dirname(resolve(path)));
  const build = await building.catch((error) => (failedToStart(error) ? undefined : Promise.reject(error)));
  if (!build || ("failure" in build && !(await canTrustGpp(language, build.failure)))) {
    showProgress("");
    console.error(build ? t.badGpp : t.noGpp);
    return sandbox.judge(source, problem, trial);
  }
  if (!("failure" in build) || build.failure.kind !== "errors")
    return judgeBuilt(withSandbox(build, sandbox), problem, trial);
  // The explanations are keyed to Clang's errors. It cannot see a header of the student's that g++ found.
  const explained = await sandbox.explain(source, problem, trial);
  const lacksHeader = build.failure.errors.some(({ text }) => text.includes("No such file"));
  return explained?.causes[0]?.id.includes("header") && !lacksHeader ? build : { ...build, explained };
}

/** Nobody else is waiting in a terminal. */
const LIMITS = { compileSeconds: 60, judgingSeconds: Infinity, hintSeconds: 60 };

/** It starts no process until it is used. */
export const terminalSandbox = () => new Sandbox({ limits: LIMITS, onBug: console.error });
