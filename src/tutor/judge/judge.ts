import { breaches } from "../../millas/bounds.js";
import { type Case, hasFreeFlight, withNoFreeFlight } from "../../millas/case.js";
import { judgingCases } from "../../millas/cases/judging-cases.js";
import { type Investigation, investigate, withoutMoreRuns } from "../../millas/judging/investigate.js";
import type { Explanation } from "../compile/explanation.js";
import {
  type Build,
  type BuildFailure,
  type Note,
  type Program,
  unlessInterrupted,
} from "../runners/program.js";
import { neverStarts, runSet, type SetResult } from "./run-set.js";
import { failed, type Run, Runner } from "./runner.js";

export interface Trial {
  seed: number;
  /** Seconds for each case. */
  timeLimit: number;
  /** When the runner will stop, in `performance.now()` time. */
  deadline?: number;
  /** One that the student asks about. Within the bounds, it counts like any other. */
  ownCase?: Case;
  onCase?(done: number, cases: number): void;
  onShrink?(): void;
}

export interface Judgement extends Pick<SetResult, "score" | "verdicts"> {
  /** The points with every price of 0 pesos raised to 1, where that is more. */
  withoutFreeFlights?: number;
  notes: Note[];
  onOwnCase?: Run;
  investigation?: Investigation;
}

/** The cause of a compile error. `proof` is the mended program, and what that scores. */
export interface Explained extends Pick<Explanation, "causes"> {
  proof?: { source: string; points: number; isGuess: boolean };
}

export interface Unjudged {
  failure: BuildFailure;
  explained?: Explained;
}

export type Outcome = { judgement: Judgement } | Unjudged;

async function judge(
  program: Program,
  { seed, timeLimit, deadline = Infinity, ownCase, onCase, onShrink }: Trial,
): Promise<Judgement> {
  const runner = new Runner(program, timeLimit);
  const cases = [...(ownCase && breaches(ownCase).length === 0 ? [ownCase] : []), ...judgingCases(seed)];
  const started = performance.now();
  const { runs, verdicts, score } = await runSet(runner, cases, { onCase });
  const onOwnCase = ownCase && (await unlessInterrupted(runner.run(ownCase)));
  const judgement = { score, verdicts, notes: program.notes ?? [], onOwnCase };
  const [firstFailure] = runs.filter(failed);
  if (!firstFailure) return judgement;
  if (program.source === undefined && neverStarts(runs))
    return { ...judgement, investigation: { smallest: firstFailure, neverStarts: true, clues: [] } };

  onShrink?.();
  // The official cases probably have no free flight, and it would hide any other bug.
  const failsOnFree = runs.some((run) => run.verdict === "wrong-answer" && hasFreeFlight(run.problem));
  const msForASet = ((performance.now() - started) / runs.length) * cases.length;
  const hasTime = performance.now() + 2 * msForASet < deadline;
  const paying =
    failsOnFree && hasTime
      ? await unlessInterrupted(runSet(runner, cases, { adapt: withNoFreeFlight }))
      : undefined;
  const allRuns = [...new Set([...runs, ...(paying?.runs ?? [])])];
  return {
    ...judgement,
    withoutFreeFlights: paying && paying.score.points > score.points ? paying.score.points : undefined,
    investigation:
      (await unlessInterrupted(investigate(runner, allRuns, firstFailure, score))) ??
      (await withoutMoreRuns(runs, firstFailure)),
  };
}

export async function judgeBuilt(build: Build, trial: Trial): Promise<Outcome> {
  return "failure" in build ? build : { judgement: await judge(build.program, trial) };
}
