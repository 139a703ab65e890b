import { archiveText } from "../locales/archive.js";
import { cliText } from "../locales/cli.js";
import type { Language } from "../locales/language.js";
import { traceText } from "../locales/trace.js";
import { judgeText } from "../locales/verdict.js";
import { type Finding, outputBlock, type Section } from "../report/section.js";
import type { Wording } from "../report/verdict.js";
import type { Score } from "../score.js";
import type { Judgement } from "../tutor/judge/judge.js";
import type { Investigation, Problem } from "../tutor/problem.js";

/** A problem, and how the terminal tells of it. */
export interface Subject<Found extends Investigation> {
  problem: Problem<Found>;
  wording: Wording<Found>;
  timeLimit: number;
  /** Whose cases they are. */
  footnote: string;
  scoreTable(score: Score): Section;
  /** The failing case, and whatever explains it. */
  describeCase(found: Found): Section[];
  diagnoses(found: Found): string[];
}

export function withStep({ title, body, step, smallPrint }: Finding): Section {
  return { title, body: [...body, `→ ${step}`, ...(smallPrint ? [smallPrint] : [])] };
}

/** A terminal shows the end of a long output, so the verdict and the next step come last. */
export function judgementSections<Found extends Investigation>(
  language: Language,
  subject: Subject<Found>,
  judgement: Judgement<Found>,
  source: string,
): Section[] {
  const t = judgeText[language];
  const { score, verdicts, investigation } = judgement;
  const tally = [...new Set(verdicts)].map(
    (kind) => `${t.verdicts[kind]}: ${verdicts.filter((one) => one === kind).length}`,
  );
  const table = subject.scoreTable(score);
  const details = { ...table, body: [...table.body, tally.join(" · ")] };
  const points = archiveText[language].points(score.points);
  const remarks = [...subject.wording.notes(judgement), subject.footnote];
  if (!investigation) return [details, { title: points, body: remarks }];

  const { verdict } = investigation.smallest;
  const [lead, ...others] = subject.wording.findings(investigation, source);
  const moreTime = verdict === "timeout" ? [cliText[language].judge.timeLimit] : [];
  return [
    details,
    ...(investigation.neverStarts ? [] : subject.describeCase(investigation)),
    ...others.map(({ title, body }) => ({ title: `${t.also} · ${title}`, body })),
    { title: `${points} · ${t.verdicts[verdict]}`, body: remarks },
    ...(lead ? [{ title: lead.title, body: [...withStep(lead).body, ...moreTime] }] : []),
  ];
}

export function judgementJson<Found extends Investigation>(
  subject: Subject<Found>,
  { score, investigation }: Pick<Judgement<Found>, "score" | "investigation">,
) {
  const run = investigation?.smallest;
  return {
    score: score.points,
    subtasks: score.subtasks.map(({ id, points, passed }) => ({ id, points, passed })),
    counterexample: run
      ? {
          input: run.case.input,
          expected: run.case.answer.trimEnd(),
          got: run.execution.stdout.trimEnd().slice(0, 1000),
        }
      : null,
    diagnoses: investigation ? subject.diagnoses(investigation) : [],
    clues: investigation ? subject.wording.clues(investigation) : [],
  };
}

export function traceSection(language: Language, steps: string[] | undefined, isMarked: boolean): Section {
  const t = traceText[language];
  if (!steps) return { title: t.title, body: [t.cannotFollow] };
  return {
    title: t.title,
    body: [t.legend, ...(isMarked ? [t.parting()] : []), ...outputBlock(steps.join("\n"), steps.length)],
  };
}
