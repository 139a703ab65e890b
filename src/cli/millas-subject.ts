import type { Language } from "../locales/language.js";
import { judgeText } from "../locales/verdict.js";
import { diagnosisIds } from "../millas/diagnosis/diagnose.js";
import type { MillasInvestigation } from "../millas/judging/investigate.js";
import { millasProblem } from "../millas/judging/problem.js";
import { explain } from "../millas/reasons.js";
import { describeScore } from "../report/archive.js";
import { describeSeed, millasWording } from "../report/millas-subject.js";
import { describeOutputs } from "../report/verdict.js";
import { explanationSections } from "./explain-command.js";
import type { Subject } from "./judge-report.js";

const USUAL_SECONDS = 2;

export function millasSubject(
  language: Language,
  { seed = 1, timeLimit = USUAL_SECONDS, isJava = false } = {},
): Subject<MillasInvestigation> {
  const t = judgeText[language];
  const wording = millasWording(language, isJava);
  return {
    problem: millasProblem(seed),
    wording,
    timeLimit,
    footnote: describeSeed(language, seed),
    scoreTable: (score) => describeScore(language, score, true),
    describeCase: (found) => [
      {
        title: `${t.counterexample}: ${t.verdicts[found.smallest.verdict]}`,
        body: [{ code: found.smallest.case.input }, describeOutputs(language, wording, found)],
      },
      ...explanationSections(language, explain(found.smallest.trip), 5),
    ],
    diagnoses: ({ diagnosis }) => diagnosisIds(diagnosis),
  };
}
