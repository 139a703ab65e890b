import { codeTokens, functionsIn, itemsIn } from "../../input/program/tokens.js";
import { judgingCases } from "../../millas/cases/judging-cases.js";
import { EXPLANATION, type Explanation } from "../compile/explanation.js";
import type { Explained, Trial } from "../judge/judge.js";
import { runSet } from "../judge/run-set.js";
import { Runner } from "../judge/runner.js";
import { unlessInterrupted } from "../runners/program.js";
import type { Child } from "./child-process.js";
import { runJob } from "./job.js";
import { type Allowance, buildInChild } from "./program.js";

const MOST_SCORED = 3;

/** The function gets no `M`, which is the size of any of its vectors. */
export function statementNames(source: string): Record<string, string> {
  const millas = functionsIn(codeTokens(source)).find(({ name }) => name.text === "millas");
  const firstVector = itemsIn(millas?.name.next)[1]?.last.text;
  return firstVector ? { M: `${firstVector}.size()` } : {};
}

async function scoreOf(
  child: Child,
  source: string,
  trial: Trial,
  allowance: Allowance,
): Promise<number | undefined> {
  const build = await buildInChild(child, source, allowance);
  if ("failure" in build) return undefined;
  const { score } = await runSet(new Runner(build.program, trial.timeLimit), judgingCases(trial.seed), {});
  return score.points;
}

async function proofOf(
  { mended, isCertain }: Explanation,
  score: (source: string) => Promise<number | undefined>,
) {
  for (const source of mended.slice(0, MOST_SCORED)) {
    const points = await score(source);
    if (points !== undefined && (isCertain || points === 100)) return { source, points, isGuess: !isCertain };
  }
  return undefined;
}

/** Why the source does not compile, and what it would score once mended. */
export async function explainInChild(
  child: Child,
  source: string,
  trial: Trial,
  allowance: Allowance,
): Promise<Explained | undefined> {
  const seconds = Math.min(allowance.compileSeconds, (allowance.deadline - performance.now()) / 1000);
  const explanation = await runJob(
    child,
    { kind: "explain", source, statementNames: statementNames(source) },
    EXPLANATION,
    seconds,
  );
  if (!explanation) return undefined;
  return {
    causes: explanation.causes,
    proof: await proofOf(explanation, (mended) =>
      unlessInterrupted(scoreOf(child, mended, trial, allowance)),
    ),
  };
}
