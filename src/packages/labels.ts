// Tests us with the package: each solution that it labels should get its label's verdict.

import type { Loaded } from "./load.js";
import type { Label } from "./package.js";
import type { Study } from "./study.js";

export interface LabelledResult {
  path: string;
  label: Label;
  /** Each that a case got, or why it was not judged. */
  verdicts: string[];
  score: number | null;
  agrees: boolean;
}

function agrees(label: Label, verdicts: string[], points: number): boolean {
  const has = (...wanted: string[]) => wanted.some((one) => verdicts.includes(one));
  const isRight = verdicts.every((verdict) => verdict === "accepted");
  return {
    accepted: isRight,
    rejected: !isRight,
    partial: points > 0 && points < 100,
    "wrong-answer": has("wrong-answer", "wrong-format"),
    timeout: has("timeout"),
    crash: has("crash", "memory"),
  }[label];
}

export async function judgeLabelled(loaded: Loaded, study: Study): Promise<LabelledResult[]> {
  const results: LabelledResult[] = [];
  for (const solution of loaded.solutions) {
    const { path, label } = solution;
    if (!label) continue;
    const outcome = await study.judgeOwn(loaded, solution, study.trial(loaded));
    const score = "judgement" in outcome ? outcome.judgement.score.points : null;
    const all = "judgement" in outcome ? outcome.judgement.verdicts : [outcome.failure.kind];
    const verdicts = [...new Set<string>(all)].filter((verdict) => verdict !== "skipped");
    results.push({ path, label, verdicts, score, agrees: score !== null && agrees(label, verdicts, score) });
  }
  return results;
}
