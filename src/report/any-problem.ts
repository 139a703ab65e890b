import { anyProblemText } from "../locales/any-problem.js";
import { judgeText } from "../locales/verdict.js";
import { type Language, quote } from "../locales/wording.js";
import type { Observed } from "../tutor/clues/index.js";
import type { Run } from "../tutor/judge/runner.js";
import type { Investigation } from "../tutor/problem.js";
import { LIMITS } from "../tutor/runners/program.js";
import { describeClue, onOneLine } from "./clues/general.js";
import { type Finding, firstRows, outputBlock } from "./section.js";
import { describeEnding } from "./verdict.js";

export const startOf = (text: string, most = 8) =>
  outputBlock(firstRows(text.slice(0, 50_000), most).join("\n"), most + 1);

const isOneLiner = (text: string) => text.length < 50 && /^.+$/.test(text.trim());

export function describeDifference(language: Language, run: Run): string {
  const [{ difference, verdict }, { stdout }, { answer }] = [run, run.execution, run.case];
  const [t, judge] = [anyProblemText[language], judgeText[language]];
  if (!difference) return verdict === "crash" ? judge.gotRightAnyway : "";
  const printed = stdout.trim() ? judge.got(quote(stdout.trim())) : judge.gotNothing;
  if (answer.trim() && isOneLiner(answer) && (isOneLiner(stdout) || !stdout.trim()))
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
    ...(clue.id === "endless-loop" && !found.smallest.execution.isStuck && { step: t.slowLoop }),
  }));
  if (found.clues.some(({ isElsewhere }) => !isElsewhere)) return described;
  const endings = describeEnding(language, found).map((ending) =>
    found.smallest.verdict === "memory" ? { ...ending, title: t.memory(memoryMib) } : ending,
  );
  return [...endings, ...described];
}

export const clueJson = ({ id, line }: Investigation["clues"][number], message: string) => ({
  id,
  line: line ?? null,
  message,
});

export const cluesJson = (language: Language, { clues }: Observed) =>
  clues.map((clue) => clueJson(clue, onOneLine(describeClue(language, clue))));
