import { anyProblemText } from "../locales/any-problem.js";
import type { Language } from "../locales/language.js";
import { judgeText } from "../locales/verdict.js";
import { quote } from "../locales/wording.js";
import type { Loaded, PackageFindings, Study } from "../packages/problem.js";
import type { Score } from "../score.js";
import type { Observed } from "../tutor/clues/any-problem.js";
import type { Judgement } from "../tutor/judge/judge.js";
import type { Run } from "../tutor/judge/runner.js";
import { LIMITS } from "../tutor/runners/program.js";
import { describeClue, onOneLine } from "./clues/general.js";
import { describeClaim } from "./hint.js";
import { type Finding, firstRows, outputBlock, type Part, type Section } from "./section.js";
import { describeEnding, describeNotes, type Wording } from "./verdict.js";

const MOST_SUBTASKS = 20;

/** With a point for each case, they are not worth a list. */
export const hasSubtasks = ({ subtasks }: Score) =>
  subtasks.length > 1 && subtasks.length <= MOST_SUBTASKS && subtasks.some(({ cases }) => cases > 1);

const startOf = (text: string, most = 8) =>
  outputBlock(firstRows(text.slice(0, 50_000), most).join("\n"), most + 1);

const isOneLiner = (text: string) => text.length < 50 && /^.+$/.test(text.trim());

export function describeDifference(
  language: Language,
  { difference, execution: { stdout }, verdict, case: { answer } }: Run,
): string {
  const [t, judge] = [anyProblemText[language], judgeText[language]];
  if (!difference) return verdict === "crash" ? judge.gotRightAnyway : "";
  const printed = stdout.trim() ? judge.got(quote(stdout.trim())) : judge.gotNothing;
  if (isOneLiner(answer) && (isOneLiner(stdout) || !stdout.trim()))
    return `${judge.expected(quote(answer.trim(), 50).slice(1, -1))} ${printed}`;
  const [got, expected] = [difference.got, difference.expected].map(
    (word) => word && (word === "\n" ? t.lineBreak : quote(word)),
  );
  if (!got) return stdout.trim() ? t.missing(expected ?? "") : printed;
  return `${t.differs(difference.line, difference.word)} ${expected ? t.instead(got, expected) : t.extra(got)}`;
}

export function describeObserved(
  language: Language,
  found: Observed,
  source: string,
  memoryMib: number = LIMITS.memoryMib,
): Finding[] {
  const t = anyProblemText[language];
  const described = found.clues.map((clue) => ({
    ...describeClue(language, clue, source),
    ...(clue.id === "endless-loop" && { step: t.slowLoop }),
  }));
  if (found.clues.some(({ isElsewhere }) => !isElsewhere)) return described;
  const endings = describeEnding(language, found).map((ending) =>
    found.smallest.verdict === "memory" ? { ...ending, title: t.memory(memoryMib) } : ending,
  );
  return [...endings, ...described];
}

export const cluesJson = (language: Language, { clues }: Observed) =>
  clues.map((clue) => ({
    id: clue.id,
    line: clue.line ?? null,
    message: onOneLine(describeClue(language, clue)),
  }));

export function describePackageCase(
  language: Language,
  { smallest, caseName = "", isSecret }: PackageFindings,
): Section {
  const t = anyProblemText[language];
  if (isSecret) return { title: t.secret, body: [] };
  const input: Part[] = smallest.case.input.trim() ? startOf(smallest.case.input) : [t.noInput];
  return {
    title: t.smallest(quote(caseName)),
    body: [...input, describeDifference(language, smallest)].filter(Boolean),
  };
}

function packageNotes(
  language: Language,
  loaded: Loaded,
  study: Study,
  judgement: Judgement<Observed>,
): string[] {
  const t = anyProblemText[language];
  const { verdicts, investigation, slowestSeconds } = judgement;
  const { timeLimit, memoryMib = 0, harness } = loaded;
  const tally = (kind: string) => verdicts.filter((verdict) => verdict === kind).length;
  const seconds = (amount: number) => amount.toLocaleString(language, { maximumFractionDigits: 2 });
  const isClose = slowestSeconds > Math.max((timeLimit ?? 1) / 2, 2 * study.slowestSeconds);
  const solution = study.solution?.passes
    ? ` ${t.solutionTakes(seconds(Math.max(0.01, study.slowestSeconds)))}`
    : "";
  return [
    ...(investigation ? [t.passed(tally("accepted"), verdicts.length, tally("skipped"))] : []),
    ...(isClose ? [t.close(seconds(slowestSeconds), timeLimit) + solution] : []),
    ...(tally("memory") > 0 && memoryMib > (harness.memoryMib ?? 0) ? [t.moreMemory(memoryMib)] : []),
    ...describeNotes(language, judgement.notes),
  ];
}

export function packageWording(language: Language, loaded: Loaded, study: Study): Wording<PackageFindings> {
  const t = anyProblemText[language];
  const testedOn = t.testedOn(loaded.cases.length, study.varied.length);
  const write = loaded.signature && t.signature(quote(loaded.signature, 300));
  return {
    findings(found, source) {
      const findings = describeObserved(language, found, source, loaded.harness.memoryMib);
      return findings.map((finding) =>
        found.isSecret && finding.isLastResort ? { ...finding, body: [], step: t.secretStep } : finding,
      );
    },
    clues: (found) => cluesJson(language, found),
    besideHint: () => [],
    claim: (repair) =>
      repair.isTentative ? t.tentative(testedOn) : describeClaim(language, repair, testedOn),
    notes: (judgement) => packageNotes(language, loaded, study, judgement),
    outputs: (run) => describeDifference(language, run),
    buildAdvice: write
      ? { steps: { "no-function": write, "other-return-type": write }, describeMismatch: () => t.noFunction }
      : {},
  };
}

/** One run of any program. With no answer to hold it against, it can only have ended or not. */
export function describeRun(
  language: Language,
  { onOwnCase: run, ownOutput: stdout = "", investigation, notes }: Judgement<Observed>,
  source: string,
  hasAnswer: boolean,
) {
  const t = anyProblemText[language];

  const verdict = run?.verdict ?? "accepted";
  const hasEnded = !hasAnswer && verdict === "wrong-answer";
  const words = verdict === "accepted" ? t.asExpected : judgeText[language].verdicts[verdict];
  const findings = investigation ? describeObserved(language, investigation, source) : [];

  const stderr = startOf(run?.execution.stderr ?? "");
  const difference = run?.difference && hasAnswer ? [describeDifference(language, run)] : [];
  return {
    isFine: hasEnded || verdict === "accepted",
    verdict: hasEnded ? "ended" : verdict,
    headline: `${t.headline}: ${hasEnded ? t.ran : words}`,
    notes: describeNotes(language, notes),
    output: {
      title: t.printed,
      body: [
        ...(stdout.trim() ? startOf(stdout, 12) : [judgeText[language].gotNothing].slice(difference.length)),
        ...difference,
      ],
    },
    // A crash with no clue shows it itself.
    debugging:
      stderr.length > 0 && (verdict !== "crash" || !findings[0]?.isLastResort)
        ? [{ title: t.debugging, body: stderr }]
        : [],
    findings: findings.filter(({ isLastResort }) => !isLastResort || verdict !== "wrong-answer"),
    run,
  };
}
