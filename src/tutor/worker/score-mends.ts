import { EXPLANATION } from "../compile-errors/causes.js";
import type { Explained, Trial } from "../judge/judge.js";
import { runSet } from "../judge/run-set.js";
import { Runner } from "../judge/runner.js";
import type { Problem } from "../problem.js";
import { unlessInterrupted } from "../runners/program.js";
import { type Allowance, buildInChild } from "./child-program.js";
import { runJob } from "./sandbox-calls.js";
import type { Turn } from "./scheduler.js";

const MOST_SCORED = 3;

/** Why the source does not compile, and what it would score once mended. */
export async function explainInChild(
  turn: Turn,
  source: string,
  problem: Problem,
  { timeLimit }: Trial,
  allowance: Allowance,
): Promise<Explained | undefined> {
  const statementNames = problem.statementNames?.(source) ?? {};
  const job = { kind: "explain", source, harness: problem.harness, statementNames } as const;
  const explanation = await runJob(turn, job, EXPLANATION, allowance.compileSeconds);
  if (!explanation) return undefined;
  async function scoreOf(mended: string): Promise<number | undefined> {
    const build = await buildInChild(turn, mended, problem.harness, allowance);
    if ("failure" in build) return undefined;
    return (await runSet(new Runner(build.program, problem, timeLimit), problem)).score.points;
  }
  const { causes, isCertain } = explanation;
  // One run of a program has no set of cases to give a score, or to prove a guess.
  if (problem.cases.length === 0) return { causes };
  for (const mended of explanation.mended.slice(0, MOST_SCORED)) {
    const points = await unlessInterrupted(scoreOf(mended));
    if (points !== undefined && (isCertain || points === 100))
      return { causes, proof: { source: mended, points, isGuess: !isCertain } };
  }
  return { causes };
}
