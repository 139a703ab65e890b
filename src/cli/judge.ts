import { mkdtempSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { errorCode } from "../input/error-code.js";
import { decodeSource } from "../input/program/program-text.js";
import { judgeBuilt, type Outcome, type Trial } from "../judge/judge.js";
import { describeBuildFailure } from "../locales/build-failure.js";
import { cliText } from "../locales/cli.js";
import { describeNotes } from "../locales/judge.js";
import type { Language } from "../locales/language.js";
import { plainText, quote } from "../locales/wording.js";
import { BYTE_LIMITS } from "../problem/bounds.js";
import { scoreOf } from "../problem/score.js";
import { buildWithGpp } from "../runners/local/gpp.js";
import { buildJava } from "../runners/local/java.js";
import { runOnCase } from "../runners/local/process.js";
import { EXIT, Failure } from "./failure.js";
import { printJson } from "./json.js";
import { judgementJson, judgementSections, withStep } from "./judge-report.js";
import { readSource } from "./source.js";

export interface JudgeOptions {
  isCommand: boolean;
  sandbox?: boolean;
  json?: boolean;
  seed: number;
  timeLimit: number;
}

function showProgress(text: string): void {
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

/** So that the temporary folder and the running program both go. */
function exitOnSignals(): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
}

const failedToStart = (error: unknown) =>
  ["ENOENT", "EACCES", "ENOEXEC", "ENOTDIR"].includes(errorCode(error));

async function judgeInSandbox(source: string, trial: Trial): Promise<Outcome> {
  const sandbox = new (await import("../judge/sandbox/sandbox.js")).Sandbox({
    compileSeconds: 60,
    judgingSeconds: Infinity,
  });
  return sandbox.judge(source, trial).finally(() => sandbox.close());
}

export async function judgeCommand(
  language: Language,
  words: string[],
  options: JudgeOptions,
): Promise<number> {
  const t = cliText[language].judge;
  const { isCommand, json, seed, timeLimit } = options;
  const [first = ""] = words;
  const isJava = !isCommand && /\.java$/i.test(first);
  const isCpp = !isCommand && /\.(cpp|cc|cxx|c\+\+)$/i.test(first);
  if (isCommand ? !first : words.length > 1 || !(isJava || isCpp)) throw new Failure(t.usage, EXIT.badUsage);
  if (options.sandbox && !isCpp) throw new Failure(t.sandboxIsForCpp, EXIT.badUsage);

  const bytes = isCommand ? Buffer.alloc(0) : await readSource(language, first, BYTE_LIMITS.case);
  const source = decodeSource(bytes);
  exitOnSignals();
  const trial: Trial = {
    seed,
    timeLimit,
    onCase: (done, cases) => showProgress(t.running(done, cases)),
    onShrink: () => showProgress(t.shrinking),
  };
  const orFail = (message: (code: string) => string) => (error: unknown) => {
    throw failedToStart(error) ? new Failure(message(errorCode(error)), EXIT.badUsage) : error;
  };

  async function run(): Promise<Outcome> {
    if (isCommand) {
      const folder = temporaryFolder(language);
      const run = async (input: string, seconds: number) => ({
        ...(await runOnCase(words, input, seconds, folder)),
        faults: [],
      });
      return judgeBuilt({ program: { run } }, trial).catch(
        orFail((code) => t.cannotStart(quote(first, 200), code)),
      );
    }
    if (bytes.length > BYTE_LIMITS.case) return { failure: { kind: "too-long" } };
    showProgress(t.compiling);
    if (options.sandbox) return judgeInSandbox(source, trial);
    const folder = temporaryFolder(language);
    if (isJava) return judgeBuilt(await buildJava(source, folder).catch(orFail(() => t.noJdk)), trial);
    const build = await buildWithGpp(source, folder, dirname(resolve(first))).catch((error: unknown) => {
      if (!failedToStart(error)) throw error;
      showProgress("");
      console.error(t.noGpp);
    });
    return build ? judgeBuilt(build, trial) : judgeInSandbox(source, trial);
  }

  const outcome = await run().finally(() => showProgress(""));
  if ("failure" in outcome) {
    const compileError = plainText([
      withStep(describeBuildFailure(language, outcome.failure, source, isJava)),
    ]);
    process.stderr.write(compileError);
    if (json) printJson({ ...judgementJson(language, { score: scoreOf([]) }), notes: [], compileError });
    return EXIT.badInput;
  }
  const { judgement } = outcome;
  if (json)
    printJson({
      ...judgementJson(language, judgement),
      notes: describeNotes(language, judgement),
      compileError: null,
    });
  else process.stdout.write(plainText(judgementSections(language, judgement, seed, source)));
  return judgement.score.points === 100 ? EXIT.ok : EXIT.badInput;
}
