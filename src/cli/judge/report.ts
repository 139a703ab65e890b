import { archiveText, describeScore } from "../../locales/archive.js";
import { describeDiagnosis } from "../../locales/diagnosis.js";
import { judgeText } from "../../locales/judge.js";
import type { Language } from "../../locales/language.js";
import { quote, type Section, visible } from "../../locales/wording.js";
import { formatCase, graderLine } from "../../problem/case.js";
import { solve } from "../../problem/solver.js";
import { explain } from "../../teaching/explain.js";
import { explanationSections } from "../explain.js";
import type { Judgement } from "./judge.js";

/** The start of what a program or the compiler wrote, unable to drive the terminal. */
export function outputBlock(output: string, mostLines: number): Section["body"] {
  const lines = output.trimEnd().split("\n").slice(0, mostLines);
  return output.trim()
    ? [{ code: lines.map((line) => visible(line.replaceAll("\t", "  ").slice(0, 300))).join("\n") }]
    : [];
}

function failureSections(
  language: Language,
  { smallest, ranOutOfTime, diagnosis }: NonNullable<Judgement["failure"]>,
): Section[] {
  const t = judgeText[language];
  const { problem, verdict, printed, ending } = smallest;
  const body = [
    { code: formatCase(problem) },
    `${t.expected(graderLine(solve(problem)))} ${printed.text ? t.got(quote(printed.text)) : t.gotNothing}`,
  ];
  if (verdict === "crash")
    body.push(t.ended(ending.signal ?? t.exitCode(ending.code ?? 0)), ...outputBlock(ending.stderr, 15));
  if (verdict !== "accepted" && verdict !== "wrong-answer") body.push(t.advice[verdict]);
  const isLarge =
    problem.flights.length > 6 || problem.flights.some(({ pesos, miles }) => Math.max(pesos, miles) > 50);
  if (ranOutOfTime) body.push(t.outOfTime);
  else if (isLarge) body.push(t.needsSize);
  return [
    { title: t.counterexample(t.verdicts[verdict]), body },
    ...explanationSections(language, explain(problem), 5),
    ...(diagnosis ? describeDiagnosis(language, diagnosis, { shown: problem }) : []),
  ];
}

export function judgementSections(
  language: Language,
  { score, verdicts, failure }: Judgement,
  seed: number,
): Section[] {
  const t = judgeText[language];
  const tally = [...new Set(verdicts)].map(
    (kind) => `${t.verdicts[kind]}: ${verdicts.filter((one) => one === kind).length}`,
  );
  return [
    describeScore(language, score, true),
    { title: archiveText[language].points(score.points), body: [tally.join(" · "), t.ourCases(seed)] },
    ...(failure ? failureSections(language, failure) : []),
  ];
}

export function judgementJson({ score, failure }: Judgement) {
  const run = failure?.smallest;
  return {
    score: score.points,
    subtasks: score.subtasks.map(({ id, points, passed }) => ({ id, points, passed })),
    counterexample: run
      ? {
          input: formatCase(run.problem),
          expected: graderLine(solve(run.problem)),
          got: run.ending.stdout.trimEnd().slice(0, 1000),
        }
      : null,
    diagnoses: failure?.diagnosis?.matches.map(({ id }) => id) ?? [],
  };
}
