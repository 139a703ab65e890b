import { anyProblemText } from "../locales/any-problem.js";
import { judgeText } from "../locales/verdict.js";
import type { Language } from "../locales/wording.js";
import type { Observed } from "../tutor/clues/index.js";
import type { Judgement } from "../tutor/judge/judge.js";
import { describeDifference, describeObserved, startOf } from "./any-problem.js";
import { describeNotes } from "./verdict.js";

/** Judges let spaces at the start of a line pass, but in a drawing they are the point. */
function firstOtherIndentation(output: string, answer: string): number | undefined {
  const rowsOf = (text: string) => text.slice(0, 50_000).trimEnd().split("\n");
  const indentsOf = (text: string) => rowsOf(text).map((row) => /^[ \t]*(?=\S)/.exec(row)?.[0]);
  const [got, expected] = [indentsOf(output), indentsOf(answer)];
  const index = got
    .slice(0, expected.length)
    .findIndex((indent, at) => indent !== undefined && indent !== expected[at]);
  return index < 0 ? undefined : index + 1;
}

/** One run of any program. With no answer to hold it against, it can only have ended or not. */
export function describeRun(
  language: Language,
  { onOwnCase: run, investigation, notes }: Judgement<Observed>,
  source: string,
  hasAnswer: boolean,
) {
  const t = anyProblemText[language];

  const stdout = run?.execution.stdout ?? "";
  const verdict = run?.verdict ?? "accepted";
  const hasEnded = !hasAnswer && verdict === "wrong-answer";
  const words = verdict === "accepted" ? t.asExpected : judgeText[language].verdicts[verdict];
  const findings = investigation ? describeObserved(language, investigation, source) : [];

  const line = verdict === "accepted" ? firstOtherIndentation(stdout, run?.case.answer ?? "") : undefined;
  const stderr = startOf(run?.execution.stderr ?? "");
  const difference = run?.difference && hasAnswer ? [describeDifference(language, run)] : [];
  const printed = stdout.trim()
    ? startOf(stdout, 12)
    : [judgeText[language].gotNothing].slice(difference.length);
  // A crash with no clue shows it itself.
  const showsStderr = stderr.length > 0 && (verdict !== "crash" || !findings[0]?.isLastResort);
  return {
    isFine: hasEnded || verdict === "accepted",
    verdict: hasEnded ? "ended" : verdict,
    headline: `${t.headline}: ${hasEnded ? t.ran : words}`,
    notes: [...(line ? [t.indentation(line)] : []), ...describeNotes(language, notes)],
    output: { title: t.printed, body: [...printed, ...difference] },
    debugging: showsStderr ? [{ title: t.debugging, body: stderr }] : [],
    findings: findings.filter(({ isLastResort }) => !isLastResort || verdict !== "wrong-answer"),
    run,
  };
}
