import { archiveText, describeScore } from "../locales/archive.js";
import { cliText } from "../locales/cli.js";
import type { Finding } from "../locales/clues/describe.js";
import { describeFindings, describeNotes, describeOutputs, judgeText } from "../locales/judge.js";
import type { Language } from "../locales/language.js";
import type { Section } from "../locales/wording.js";
import { formatCase, graderLine } from "../millas/case.js";
import { diagnosisIds } from "../millas/diagnosis/diagnose.js";
import { explain } from "../millas/explain.js";
import { solve } from "../millas/solver.js";
import type { Judgement } from "../tutor/judge/judge.js";
import { explanationSections } from "./explain.js";
import { clueJson } from "./json.js";

export function withStep({ title, body, step, smallPrint }: Finding): Section {
  return { title, body: [...body, `→ ${step}`, ...(smallPrint ? [smallPrint] : [])] };
}

/** A terminal shows the end of a long output, so the verdict and the next step come last. */
export function judgementSections(
  language: Language,
  judgement: Judgement,
  seed: number,
  source?: string,
): Section[] {
  const t = judgeText[language];
  const { score, verdicts, investigation } = judgement;
  const tally = [...new Set(verdicts)].map(
    (kind) => `${t.verdicts[kind]}: ${verdicts.filter((one) => one === kind).length}`,
  );
  const table = describeScore(language, score, true);
  const details = [{ ...table, body: [...table.body, tally.join(" · ")] }];
  const points = archiveText[language].points(score.points);
  const remarks = [...describeNotes(language, judgement), t.ourCases(seed)];
  if (!investigation) return [...details, { title: points, body: remarks }];

  const { problem, verdict } = investigation.smallest;
  const [lead, ...others] = describeFindings(language, investigation, source);
  if (!investigation.neverStarts) {
    details.push(
      {
        title: `${t.counterexample}: ${t.verdicts[verdict]}`,
        body: [{ code: formatCase(problem) }, describeOutputs(language, investigation)],
      },
      ...explanationSections(language, explain(problem), 5),
    );
  }
  return [
    ...details,
    ...others.map(({ title, body }) => ({ title: `${t.also} · ${title}`, body })),
    { title: `${points} · ${t.verdicts[verdict]}`, body: remarks },
    ...(lead
      ? [
          {
            ...lead,
            body: [
              ...withStep(lead).body,
              ...(verdict === "timeout" ? [cliText[language].judge.timeLimit] : []),
            ],
          },
        ]
      : []),
  ];
}

export function judgementJson(
  language: Language,
  { score, investigation }: Pick<Judgement, "score" | "investigation">,
) {
  const run = investigation?.smallest;
  return {
    score: score.points,
    subtasks: score.subtasks.map(({ id, points, passed }) => ({ id, points, passed })),
    counterexample: run
      ? {
          input: formatCase(run.problem),
          expected: graderLine(solve(run.problem)),
          got: run.execution.stdout.trimEnd().slice(0, 1000),
        }
      : null,
    diagnoses: diagnosisIds(investigation?.diagnosis),
    clues: investigation?.clues.map((clue) => clueJson(language, clue)) ?? [],
  };
}
