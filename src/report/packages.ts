// What a coach is told of a package.

import { archiveText } from "../locales/archive.js";
import { packageText } from "../locales/packages.js";
import { type Language, quote, visible } from "../locales/wording.js";
import type { LabelledResult } from "../packages/labels.js";
import type { Loaded } from "../packages/load.js";
import type { Unusable } from "../packages/package.js";
import type { Study } from "../packages/study.js";
import { inHundredths } from "../score.js";
import { describeFiles } from "./clues/general.js";
import { outputBlock, type Part } from "./section.js";

const FILES_LISTED = 2000;

export function describeFlaw(language: Language, name: string, why: Pick<Unusable, "flaw" | "detail">) {
  const { flaw, detail } = why;
  const t = packageText[language];
  return `${quote(name, 100)} ${t.leftOut}${detail && ` (${quote(detail, 160)})`}. ${t.flaws[flaw]}`;
}

/** The JSON of `millas problems`, which the text is made from too. */
export function packageFacts(loaded: Loaded, study: Study, labelled?: LabelledResult[]) {
  const { title, format, cases, subtasks, timeLimit, signature, harness, checker, unusedFiles } = loaded;
  const drawn = study.maker?.drawn ?? [];
  return {
    title,
    format,
    cases: cases.length,
    subtasks: subtasks.map(({ id, points }) => ({
      id,
      points: inHundredths(points),
      cases: cases.filter((one) => one.subtasks.includes(id)).length,
    })),
    timeLimit: timeLimit ?? null,
    timeLimitHere: study.trial(loaded).timeLimit,
    memoryMib: harness.memoryMib ?? 0,
    signature: signature ?? null,
    files: harness.files ?? null,
    checker: checker?.path ?? null,
    solution: study.solution ? { ...study.solution, fails: [...study.doubtfulCases] } : null,
    validator: (study.maker?.validator && loaded.validator?.path) ?? null,
    drawnCases: drawn.length,
    drawnInput: drawn[Math.floor(drawn.length / 3)]?.input ?? null,
    unusedFiles,
    labelled: labelled ?? null,
  };
}

export function describePackage(language: Language, name: string, facts: ReturnType<typeof packageFacts>) {
  const t = packageText[language];
  const { subtasks, signature, files, checker, solution, drawnInput, validator, unusedFiles, labelled } =
    facts;
  const quoted = (paths: string[]) => paths.map((path) => quote(path, 160)).join(", ");
  const rows = subtasks.map(
    ({ id, points, cases }) => `${t.subtask(id)}: ${archiveText[language].points(points)}, ${t.cases(cases)}`,
  );
  const differing = labelled?.filter(({ agrees }) => !agrees) ?? [];
  const body: (Part | false | null | undefined)[] = [
    ...(rows.length > 1 ? rows : [t.allOrNothing]),
    t.limits(facts.timeLimit ?? undefined, facts.timeLimitHere, facts.memoryMib),
    t.writes(signature ? quote(signature, 300) : undefined),
    files && describeFiles(language, files),
    checker && t.checker(quote(checker, 100)),
    solution ? t.solution(quote(solution.path, 100), solution.passes) : t.noSolution,
    solution && solution.fails.length > 0 && t.fails(quoted(solution.fails)),
    drawnInput
      ? t.drawn(facts.drawnCases, validator ? quote(validator, 100) : undefined)
      : solution?.passes && t.noneDrawn,
    ...outputBlock(drawnInput ?? "", 30),
    labelled && t.labelled(labelled.length - differing.length, labelled.length),
    ...differing.map(({ path, label, verdicts, score }) =>
      t.differs(quote(path, 100), label, verdicts.join(", "), score),
    ),
    unusedFiles.length > 0 && t.unused(quoted(unusedFiles.slice(0, FILES_LISTED))),
  ];
  return {
    title: `${visible(facts.title)} (${visible(name)}): ${t.cases(facts.cases)}`,
    body: body.flatMap((part) => part || []),
  };
}
