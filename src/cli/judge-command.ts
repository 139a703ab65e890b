import { constants } from "node:os";
import { readable } from "../input/bytes.js";
import { decodeText } from "../input/decode.js";
import { BYTE_LIMITS } from "../input/limits.js";
import { type Cleaning, decodeSource, oddCharactersIn } from "../input/program/program-text.js";
import { cliText } from "../locales/cli.js";
import { hintText } from "../locales/hint.js";
import type { Language } from "../locales/wording.js";
import { type Judge, Study } from "../packages/study.js";
import { describeBuildFailure } from "../report/build-failure.js";
import { millasSubject } from "../report/millas-subject.js";
import { packageSubject } from "../report/package-subject.js";
import { plainText } from "../report/section.js";
import type { Subject } from "../report/subject.js";
import { traceLines } from "../report/trace.js";
import { verdictOf } from "../report/verdict.js";
import { scoreOf } from "../score.js";
import { followUp, type Progress, type Submitted } from "../tutor/follow-up.js";
import { judgeBuilt, type Trial } from "../tutor/judge/judge.js";
import { Runner } from "../tutor/judge/runner.js";
import type { WithRunner } from "../tutor/problem.js";
import type { Repair } from "../tutor/repair/repair-result.js";
import { unlessInterrupted } from "../tutor/runners/program.js";
import type { Sandbox } from "../tutor/worker/sandbox.js";
import { badUsage, EXIT } from "./failure.js";
import { printJson } from "./json.js";
import { judgementJson, judgementSections, traceSection, withStep } from "./judge-report.js";
import {
  buildWithJdk,
  commandAsProgram,
  judgeWithGpp,
  showProgress,
  terminalSandbox,
  withSandbox,
} from "./judge-run.js";
import { readSource } from "./source.js";

export interface JudgeOptions {
  isCommand: boolean;
  sandbox?: boolean;
  hint?: boolean;
  trace?: boolean;
  json?: boolean;
  seed: number;
  timeLimit?: number;
  problem?: string;
}

interface Submission {
  options: JudgeOptions;
  kind: "command" | "java" | "cpp";
  words: string[];
  source: string;
  isTooLong: boolean;
  cleanings: Cleaning[];
}

function kindOf(words: string[], isCommand: boolean): Submission["kind"] | undefined {
  const [first = "", ...others] = words;
  if (isCommand) return first ? "command" : undefined;
  // PowerShell drops a bare `--`. No command has a source's ending, and a lone word is likelier a file's name.
  const looksLikeCommand =
    !/\.(?!exe$)[a-z+]{1,4}$/i.test(first) && (others.length > 0 || /^\.[/\\]|\.exe$/i.test(first));
  if (looksLikeCommand) return "command";
  if (others.length > 0) return undefined;
  if (/\.java$/i.test(first)) return "java";
  return /\.(cpp|cc|cxx|c\+\+|c)$/i.test(first) ? "cpp" : undefined;
}

async function readSubmission(
  language: Language,
  words: string[],
  options: JudgeOptions,
): Promise<Submission> {
  const t = cliText[language].judge;
  const kind = kindOf(words, options.isCommand);
  if (!kind) throw badUsage(t.usage);
  if (kind === "java" && options.problem !== undefined) throw badUsage(t.noJavaHere);
  if (kind !== "cpp" && options.sandbox) throw badUsage(t.sandboxIsForCpp);
  if (kind !== "cpp" && (options.hint || options.trace)) throw badUsage(t.hintIsForCpp);
  const bytes = kind === "command" ? Buffer.alloc(0) : await readSource(language, words[0], BYTE_LIMITS.case);
  return {
    options,
    kind,
    words,
    source: decodeSource(bytes),
    isTooLong: bytes.length > BYTE_LIMITS.case,
    cleanings: oddCharactersIn(decodeText(bytes)),
  };
}

const USUAL_SECONDS = 2;

/** With the way to run the program again, for what follows the verdict. */
async function judge(
  subject: Subject,
  { kind, words, source, isTooLong, options }: Submission,
  sandbox: Sandbox,
) {
  const { language, problem } = subject;
  const t = cliText[language].judge;
  const trial: Trial = {
    ...subject.trial,
    onCase: (done, cases) => showProgress(t.running(done, cases)),
    onShrink: () => showProgress(t.shrinking),
  };
  if (kind !== "command") showProgress(t.compiling);
  if (kind === "cpp" || isTooLong) {
    const withRunner = sandbox.withRunner(source, problem, trial.timeLimit);
    const outcome = await (options.sandbox || isTooLong
      ? sandbox.judge(source, problem, trial)
      : judgeWithGpp(language, words[0] ?? "", source, problem, trial, sandbox));
    return { outcome, withRunner };
  }
  const build =
    kind === "java"
      ? await buildWithJdk(language, source)
      : commandAsProgram(language, words, problem.harness);
  const checked = withSandbox(build, sandbox);
  const withRunner: WithRunner = async (work) =>
    "program" in checked
      ? unlessInterrupted(work(new Runner(checked.program, problem, trial.timeLimit)))
      : undefined;
  return { outcome: await judgeBuilt(checked, problem, trial), withRunner };
}

/** The trace needs the repair too, to mark where the two programs differ. */
async function tutor(language: Language, submitted: Submitted, wantsSteps: boolean, sandbox: Sandbox) {
  const { source, problem, judgement } = submitted;
  let progress: Progress = { judgement };
  for await (progress of followUp(sandbox, submitted))
    showProgress(progress.next ? hintText[language].searching[progress.next] : "");
  const found = progress.hint?.shown ?? progress.judgement.investigation;
  const shown = wantsSteps ? found?.smallest.case : undefined;
  const trace = shown && (progress.hint?.repair.trace ?? (await sandbox.trace(source, problem, shown.input)));
  showProgress("");
  const steps = trace && traceLines(language, trace, shown, problem.checker !== undefined);
  const stepsSection = shown ? [traceSection(language, steps, trace?.parting !== undefined)] : [];
  return { progress, steps, stepsSection };
}

async function report(subject: Subject, submission: Submission, sandbox: Sandbox): Promise<number> {
  const { source, kind, cleanings, options } = submission;
  const { language, problem } = subject;
  const { json, hint, trace = false } = options;
  const extrasJson = (repair?: Repair, steps?: string[]) => ({
    ...(hint && {
      repair: repair && !repair.isTentative ? { lines: repair.lines, source: readable(repair.source) } : null,
    }),
    ...(trace && { trace: steps ?? null }),
  });

  const { outcome, withRunner } = await judge(subject, submission, sandbox).finally(() => showProgress(""));
  if ("failure" in outcome) {
    const finding = describeBuildFailure(language, outcome, source, subject.buildAdvice, kind === "java");
    const compileError = plainText([withStep(finding)]);
    process.stderr.write(compileError);
    const scores = judgementJson(subject, scoreOf(problem.subtasks, []));
    if (json) printJson({ ...scores, notes: [], compileError, ...extrasJson() });
    return EXIT.badInput;
  }

  const { judgement } = outcome;
  judgement.notes.push(...cleanings.map((kind) => ({ kind })));
  const wants = hint || trace ? "reason" : "case";
  const submitted = { source, problem, judgement, withRunner, wants } as const;
  const { progress, steps, stepsSection } = await tutor(language, submitted, trace, sandbox);
  if (json) {
    const { notes } = verdictOf(subject, progress, source);
    const { score, investigation, uncheckedPoints } = progress.judgement;
    const scores = { ...judgementJson(subject, score, investigation), scoreWithoutChecks: uncheckedPoints };
    printJson({ ...scores, notes, compileError: null, ...extrasJson(progress.hint?.repair, steps) });
  } else {
    const hasLookedInVain =
      hint && !progress.hint && progress.judgement.investigation?.isWholeStory === false;
    const shown = hint ? progress : { judgement: progress.judgement };
    const sections = judgementSections(subject, shown, source, stepsSection);
    if (hasLookedInVain) sections.push({ title: hintText[language].none, body: [] });
    process.stdout.write(plainText(sections));
  }
  return judgement.score.points === 100 ? EXIT.ok : EXIT.badInput;
}

export async function judgeCommand(language: Language, words: string[], options: JudgeOptions) {
  const submission = await readSubmission(language, words, options);
  // A signal becomes an exit, so that the temporary folder and the running program both go.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  const sandbox = terminalSandbox();
  const { problem: path, seed, timeLimit } = options;
  try {
    if (path === undefined) {
      const settings = { seed, timeLimit: timeLimit ?? USUAL_SECONDS, isJava: submission.kind === "java" };
      return await report(millasSubject(language, settings), submission, sandbox);
    }
    const withGpp: Judge = (source, problem, trial) =>
      judgeWithGpp(language, ".", source, problem, trial, sandbox);
    const study = new Study(sandbox, undefined, options.sandbox ? undefined : withGpp);
    const { openPackage } = await import("./problems.js");
    const loaded = await openPackage(language, path, study.trySolutions);
    return await report(packageSubject(language, loaded, study, { timeLimit }), submission, sandbox);
  } finally {
    await sandbox.close();
  }
}
