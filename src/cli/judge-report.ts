import { readable } from "../input/bytes.js";
import { cliText } from "../locales/cli.js";
import { traceText } from "../locales/trace.js";
import { judgeText } from "../locales/verdict.js";
import type { Language } from "../locales/wording.js";
import { explain } from "../millas/reasons.js";
import { SUBTASKS } from "../millas/subtasks.js";
import { describeScore } from "../report/archive.js";
import { type Finding, outputBlock, type Section } from "../report/section.js";
import type { Subject } from "../report/subject.js";
import { hasSubtasks, verdictOf } from "../report/verdict.js";
import type { Score } from "../score.js";
import type { Progress } from "../tutor/follow-up.js";
import type { Investigation } from "../tutor/problem.js";
import { explanationSections } from "./explain-command.js";

export function withStep({ title, body, step, smallPrint }: Finding): Section {
  return { title, body: [...body, `→ ${step}`, ...(smallPrint ? [smallPrint] : [])] };
}

/** A terminal shows the end of a long output, so the verdict and the next step come last. */
export function judgementSections(
  subject: Subject,
  progress: Progress,
  source: string,
  steps: Section[] = [],
) {
  const { language } = subject;
  const t = judgeText[language];
  const { score, verdicts } = progress.judgement;
  const { points, outcome, notes, found, hint, cause, others } = verdictOf(subject, progress, source);
  const tally = [...new Set(verdicts)].map(
    (kind) => `${t.verdicts[kind]}: ${verdicts.filter((one) => one === kind).length}`,
  );
  const table = describeScore(language, score, subject.problem.subtasks === SUBTASKS);
  const details = { ...table, body: [...(hasSubtasks(score) ? table.body : []), tally.join(" · ")] };
  const remarks = [...notes, subject.footnote];
  if (!found) return [details, { title: points, body: remarks }];

  const { trip } = subject.aboutCase(found);
  const onCase = [
    subject.describeCase(found, { isInTerminal: true }),
    ...(trip ? explanationSections(language, explain(trip), 5) : []),
  ];
  const isOnlySlow = found.smallest.verdict === "timeout" && found.clues.length === 0;
  const moreTime = isOnlySlow ? [cliText[language].judge.timeLimit] : [];
  const lead = hint ?? (cause && { title: cause.title, body: [...withStep(cause).body, ...moreTime] });
  return [
    details,
    ...(found.neverStarts ? [] : onCase),
    ...steps,
    ...others.map(({ title, body }) => ({ title: `${t.also} · ${title}`, body })),
    { title: `${points} · ${outcome}`, body: remarks },
    ...(lead ? [lead] : []),
  ];
}

export function judgementJson(subject: Subject, score: Score, investigation?: Investigation) {
  const run = investigation?.smallest;
  const about = investigation && subject.aboutCase(investigation);
  return {
    score: score.points,
    subtasks: score.subtasks.map(({ id, points, passed }) => ({ id, points, passed })),
    counterexample: run
      ? {
          input: readable(run.case.input),
          expected: readable(run.case.answer.trimEnd()),
          got: readable(run.execution.stdout.trimEnd().slice(0, 1000)),
          ...(about?.isOurs && !about.trip && { isOurs: true }),
        }
      : null,
    diagnoses: about?.diagnoses ?? [],
    clues: investigation ? subject.clues(investigation) : [],
  };
}

export function traceSection(language: Language, steps: string[] | undefined, isMarked: boolean): Section {
  const t = traceText[language];
  if (!steps) return { title: t.title, body: [t.cannotFollow] };
  const lines = outputBlock(steps.join("\n"), steps.length);
  return { title: t.title, body: [t.legend, ...(isMarked ? [t.parting()] : []), ...lines] };
}
