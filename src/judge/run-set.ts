import { CROWDED_CASES } from "../cases/coincidences.js";
import { unpackedWorld } from "../cases/small-world.js";
import type { Case } from "../problem/case.js";
import { type Score, scoreOf } from "../problem/score.js";
import { subtasksOf } from "../problem/subtasks.js";
import { Interrupted } from "../runners/program.js";
import { failed, fatalFault, type Run, type Runner } from "../runners/runner.js";

/** After this long, a case is run only if it can still change the score. */
const PATIENCE_MS = 5000;
const CLOSER_LOOK_MS = 10_000;

/** Their trips have one leg or two, so the packed cases cannot belong to them. */
const SHORT_SUBTASKS = [1, 2, 3, 4, 5];

export interface SetResult {
  runs: Run[];
  verdicts: (Run["verdict"] | "skipped")[];
  score: Score;
}

const isSlowFailure = ({ execution }: Run) =>
  execution.exceeded !== undefined || fatalFault(execution)?.kind === "endless-recursion";

/** A program that cannot even start, such as a script with a syntax error. */
export function neverStarts(runs: Run[]): boolean {
  const ending = ({ verdict, execution: { stdout, stderr, exit, faults } }: Run) =>
    verdict === "crash" && faults.length === 0 ? JSON.stringify([stdout, stderr, exit]) : undefined;
  const endings = new Set(runs.map(ending));
  return endings.size === 1 && !endings.has(undefined);
}

/** A program that fails somewhere keeps a short subtask only if it also passes the small world there. Gives the failures. */
async function lookCloser(runner: Runner, lost: Set<number>, adapt: (problem: Case) => Case): Promise<Run[]> {
  const failures: Run[] = [];
  const end = performance.now() + CLOSER_LOOK_MS;
  try {
    for (const problem of unpackedWorld().map(adapt)) {
      if (performance.now() > end) break;
      const subtasks = subtasksOf(problem);
      if (!subtasks.some((id) => SHORT_SUBTASKS.includes(id) && !lost.has(id))) continue;
      const run = await runner.run(problem);
      if (!failed(run)) continue;
      failures.push(run);
      for (const id of subtasks) lost.add(id);
    }
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
  }
  return failures;
}

/** A case is skipped only if it can no longer change the score, and running it would be slow or pointless. */
export async function runSet(
  runner: Runner,
  cases: Case[],
  {
    adapt = (problem: Case) => problem,
    onCase,
  }: { adapt?(problem: Case): Case; onCase?(done: number, cases: number): void },
): Promise<SetResult> {
  const results: { problem: Case; run?: Run }[] = [];
  const runs: Run[] = [];
  const [lost, slow] = [new Set<number>(), new Set<number>()];
  const patienceEnds = performance.now() + PATIENCE_MS;
  // The crowded cases come last. A slow program that has passed all the rest keeps its score if time ends there.
  const passIfRefinement = (error: unknown) => {
    if (error instanceof Interrupted && results.length >= cases.length - CROWDED_CASES.length)
      return undefined;
    throw error;
  };
  const adapted = cases.map(adapt);
  await runner.expect(adapted);
  for (const problem of adapted) {
    onCase?.(results.length + 1, cases.length);
    const subtasks = subtasksOf(problem);
    const isSkipped =
      subtasks.every((id) => lost.has(id)) &&
      (subtasks.every((id) => slow.has(id)) || performance.now() > patienceEnds || neverStarts(runs));
    const run = isSkipped ? undefined : await runner.run(problem).catch(passIfRefinement);
    if (!isSkipped && !run) break;
    results.push({ problem, run });
    if (!run) continue;
    runs.push(run);
    for (const id of subtasks) {
      if (failed(run)) lost.add(id);
      if (isSlowFailure(run)) slow.add(id);
    }
  }
  for (const run of lost.size > 0 ? await lookCloser(runner, lost, adapt) : []) {
    results.push({ problem: run.problem, run });
    runs.push(run);
  }
  return {
    runs,
    verdicts: results.map(({ run }) => run?.verdict ?? "skipped"),
    score: scoreOf(
      results.map(({ problem, run }) => ({
        subtasks: subtasksOf(problem),
        accepted: run?.verdict === "accepted",
      })),
    ),
  };
}
