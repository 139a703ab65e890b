import { archiveText } from "../locales/archive.js";
import type { Language } from "../locales/language.js";
import { packageText } from "../locales/packages.js";
import { quote, visible } from "../locales/wording.js";
import type { Unusable } from "../packages/package.js";
import type { Loaded, Study } from "../packages/problem.js";
import { inHundredths } from "../score.js";
import type { Section } from "./section.js";

export function describeFlaw(language: Language, name: string, { flaw, detail }: Unusable): string {
  const t = packageText[language];
  return `${quote(name, 100)} ${t.leftOut}${detail && ` (${quote(detail, 160)})`}. ${t.flaws[flaw]}`;
}

export function describePackage(
  language: Language,
  name: string,
  loaded: Loaded,
  { solution }: Study,
  seconds: number,
): Section {
  const t = packageText[language];
  const { cases, subtasks, signature } = loaded;
  const rows = subtasks.map(
    ({ id, points }) =>
      `${t.subtask(id)}: ${archiveText[language].points(inHundredths(points))}, ${t.cases(cases.filter((one) => one.subtasks.includes(id)).length)}`,
  );
  return {
    title: `${visible(loaded.title)} (${visible(name)}): ${t.cases(cases.length)}`,
    body: [
      ...(rows.length > 1 ? rows : [t.allOrNothing]),
      t.limits(loaded.timeLimit, seconds, loaded.harness.memoryMib ?? 0),
      t.writes(signature && quote(signature, 300)),
      solution ? t.solution(quote(solution.path, 100), solution.passes) : t.noSolution,
    ],
  };
}
