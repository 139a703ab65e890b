import { scopeText } from "../../locales/clues/scope.js";
import type { Language } from "../../locales/language.js";
import type { MillasClue } from "../../millas/judging/clues/evidence.js";
import { SUBTASKS } from "../../millas/subtasks.js";
import type { Finding } from "../section.js";

export function describeScope(
  language: Language,
  clue: Extract<MillasClue, { id: "partial-solution" | "miles-cap" }>,
): Finding {
  const t = scopeText[language];
  if (clue.id === "miles-cap")
    return { title: t.other, body: [clue.isAnyRoute ? t.anyRoute : t.capped], step: t.ours };
  const step = t.next(clue.next, SUBTASKS[clue.next - 1]?.rule ?? "", t.needs[clue.next - 1] ?? "");
  return { title: t.partial, body: [t.earned(clue.points, clue.passed)], step };
}
