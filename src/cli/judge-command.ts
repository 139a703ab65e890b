import { constants } from "node:os";
import { decodeText } from "../input/decode.js";
import { BYTE_LIMITS } from "../input/limits.js";
import { type Cleaning, decodeSource, oddCharactersIn } from "../input/program/program-text.js";
import { cliText } from "../locales/cli.js";
import { hintText } from "../locales/hint.js";
import type { Language } from "../locales/language.js";
import { judgeText } from "../locales/verdict.js";
import { describeBuildFailure } from "../report/build-failure.js";
import { plainText, type Section } from "../report/section.js";
import { traceLines } from "../report/trace.js";
import { describeHint } from "../report/verdict.js";
import { scoreOf } from "../score.js";
import { type Judgement, judgeBuilt, type Outcome, type Trial } from "../tutor/judge/judge.js";
import type { Investigation } from "../tutor/problem.js";
import type { Repair } from "../tutor/repair/repair-result.js";
import type { Sandbox } from "../tutor/worker/sandbox.js";
import { EXIT, Failure } from "./failure.js";
import { printJson } from "./json.js";
import { judgementJson, judgementSections, type Subject, traceSection, withStep } from "./judge-report.js";
import { buildWithJdk, judgeACommand, judgeWithGpp, showProgress, terminalSandbox } from "./judge-run.js";
import { millasSubject } from "./millas-subject.js";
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
  if (!kind) throw new Failure(t.usage, EXIT.badUsage);
  if (kind === "java" && options.problem !== undefined) throw new Failure(t.noJavaHere, EXIT.badUsage);
  if (kind !== "cpp" && options.sandbox) throw new Failure(t.sandboxIsForCpp, EXIT.badUsage);
  if (kind !== "cpp" && (options.hint || options.trace)) throw new Failure(t.hintIsForCpp, EXIT.badUsage);
  const bytes = kind === "command" ? Buffer.alloc(0) : await readSource(language, words[0], BYTE_LIMITS.case);
  return {
    kind,
    words,
    source: decodeSource(bytes),
    isTooLong: bytes.length > BYTE_LIMITS.case,
    cleanings: oddCharactersIn(decodeText(bytes)),
  };
}

async function judge<Found extends Investigation>(
  language: Language,
  { problem, timeLimit }: Subject<Found>,
  { kind, words, source, isTooLong }: Submission,
  options: JudgeOptions,
  sandbox: Sandbox,
): Promise<Outcome<Found>> {
  const t = cliText[language].judge;
  const trial: Trial = {
    timeLimit,
    onCase: (done, cases) => showProgress(t.running(done, cases)),
    onShrink: () => showProgress(t.shrinking),
  };
  if (kind === "command") return judgeACommand(language, words, problem, trial);
  if (isTooLong) return { failure: { kind: "too-long" } };
  showProgress(t.compiling);
  if (kind === "java") return judgeBuilt(await buildWithJdk(language, source), problem, trial);
  return options.sandbox
    ? sandbox.judge(source, problem, trial)
    : judgeWithGpp(language, words[0] ?? "", source, problem, trial, sandbox);
}

/** What `--hint` and `--trace` add. The trace needs the repair too, to mark where the two part. */
async function tutor<Found extends Investigation>(
  language: Language,
  { problem }: Subject<Found>,
  source: string,
  judgement: Judgement<Found>,
  options: JudgeOptions,
  sandbox: Sandbox,
) {
  const found = judgement.investigation;
  if (!found || !(options.hint || options.trace)) return undefined;
  showProgress(hintText[language].searching);
  const hint = await sandbox.repair(source, problem, judgement);
  const shown = (hint?.shown ?? found).smallest.case;
  const trace = options.trace
    ? (hint?.repair.trace ?? (await sandbox.trace(source, problem, shown)))
    : undefined;
  showProgress("");
  return {
    hint,
    repair: hint?.repair,
    steps: trace && traceLines(language, trace, shown),
    isMarked: trace?.parting !== undefined,
  };
}

function hintSections<Found extends Investigation>(
  language: Language,
  subject: Subject<Found>,
  source: string,
  hint: { repair: Repair; shown: Found } | undefined,
): Section[] {
  if (!hint) return [{ title: hintText[language].none, body: [] }];
  const { wording } = subject;
  const ownCase = hint.repair.witness === undefined ? [] : subject.describeCase(hint.shown).slice(0, 1);
  const left = wording
    .besideHint(hint.repair)
    .map(({ title }) => ({ title: `${judgeText[language].also} · ${title}`, body: [] }));
  return [...ownCase, describeHint(language, wording, hint, source, true), ...left];
}

async function report<Found extends Investigation>(
  language: Language,
  subject: Subject<Found>,
  submission: Submission,
  options: JudgeOptions,
  sandbox: Sandbox,
): Promise<number> {
  const { source, kind } = submission;
  const { json, hint, trace } = options;
  const extrasJson = ({ repair, steps }: { repair?: Repair; steps?: string[] } = {}) => ({
    ...(hint && {
      repair: repair && !repair.isTentative ? { lines: repair.lines, source: repair.source } : null,
    }),
    ...(trace && { trace: steps ?? null }),
  });

  const outcome = await judge(language, subject, submission, options, sandbox).finally(() =>
    showProgress(""),
  );
  if ("failure" in outcome) {
    const compileError = plainText([
      withStep(describeBuildFailure(language, outcome, source, subject.wording.buildAdvice, kind === "java")),
    ]);
    process.stderr.write(compileError);
    if (json)
      printJson({
        ...judgementJson(subject, { score: scoreOf(subject.problem.subtasks, []) }),
        notes: [],
        compileError,
        ...extrasJson(),
      });
    return EXIT.badInput;
  }

  const { judgement } = outcome;
  judgement.notes.push(...submission.cleanings.map((kind) => ({ kind })));
  if (!json) process.stdout.write(plainText(judgementSections(language, subject, judgement, source)));
  const extras = await tutor(language, subject, source, judgement, options, sandbox);
  if (json) {
    printJson({
      ...judgementJson(subject, judgement),
      notes: subject.wording.notes(judgement),
      compileError: null,
      ...extrasJson(extras),
    });
  } else if (extras) {
    if (trace)
      process.stdout.write(`\n${plainText([traceSection(language, extras.steps, extras.isMarked)])}`);
    if (hint) process.stdout.write(`\n${plainText(hintSections(language, subject, source, extras.hint))}`);
  }
  return judgement.score.points === 100 ? EXIT.ok : EXIT.badInput;
}

export async function judgeCommand(
  language: Language,
  words: string[],
  options: JudgeOptions,
): Promise<number> {
  const submission = await readSubmission(language, words, options);
  // A signal becomes an exit, so that the temporary folder and the running program both go.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  const sandbox = terminalSandbox();
  const { kind } = submission;
  try {
    if (options.problem === undefined)
      return await report(
        language,
        millasSubject(language, { ...options, isJava: kind === "java" }),
        submission,
        options,
        sandbox,
      );
    const { packageSubject } = await import("./problems.js");
    const subject = await packageSubject(
      language,
      options.problem,
      (source, problem, trial) =>
        options.sandbox
          ? sandbox.judge(source, problem, trial)
          : judgeWithGpp(language, ".", source, problem, trial, sandbox),
      options.timeLimit,
    );
    return await report(language, subject, submission, options, sandbox);
  } finally {
    await sandbox.close();
  }
}
