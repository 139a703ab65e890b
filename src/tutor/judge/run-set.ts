import type { Case } from "../../millas/case.js";
import { CROWDED_CASES } from "../../millas/cases/coincidences.js";
import { UNPACKED_WORLD } from "../../millas/cases/small-world.js";
import { type Score, scoreOf } from "../../millas/score.js";
import { subtasksOf } from "../../millas/subtasks.js";
import { Interrupted } from "../runners/program.js";
import { failed, fatalFault, type Run, type Runner } from "./runner.js";

/** After this long, a case is run only if it can still change the score. */
const PATIENCE_MS = 5000;
const CLOSER_LOOK_MS = 10_000;
/** Few enough that little is run in vain once a failure has settled their subtasks. */
const CLOSER_LOOK_BATCH = 60;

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

/** For cases that only refine a score. A slow program keeps what it has, but a runner that broke has shown nothing. */
function unlessOutOfTime<T>(work: Promise<T>): Promise<T | undefined> {
  return work.catch((error: unknown) => {
    if (error instanceof Interrupted && error.isOutOfTime) return undefined;
    throw error;
  });
}

/** A program that fails somewhere keeps a short subtask only if it also passes the small world there. */
async function lookCloser(
  runner: Runner,
  world: Case[],
  lost: Set<number>,
  onFailure: (run: Run) => void,
): Promise<void> {
  const end = performance.now() + CLOSER_LOOK_MS;
  const matters = (problem: Case) =>
    subtasksOf(problem).some((id) => SHORT_SUBTASKS.includes(id) && !lost.has(id));
  for (const [index, problem] of world.entries()) {
    if (performance.now() > end) return;
    if (index % CLOSER_LOOK_BATCH === 0)
      await runner.expect(world.slice(index, index + CLOSER_LOOK_BATCH).filter(matters));
    const run = matters(problem) ? await runner.run(problem) : undefined;
    if (!run || !failed(run)) continue;
    onFailure(run);
    for (const id of subtasksOf(problem)) lost.add(id);
  }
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
  const adapted = cases.map(adapt);
  const crowded = new Set(adapted.filter((_, index) => CROWDED_CASES.some((one) => one === cases[index])));
  const runOne = (problem: Case) =>
    crowded.has(problem) ? unlessOutOfTime(runner.run(problem)) : runner.run(problem);
  await runner.expect(adapted);
  for (const problem of adapted) {
    onCase?.(results.length + 1, cases.length);
    const subtasks = subtasksOf(problem);
    const isSkipped =
      subtasks.every((id) => lost.has(id)) &&
      (subtasks.every((id) => slow.has(id)) || performance.now() > patienceEnds || neverStarts(runs));
    const run = isSkipped ? undefined : await runOne(problem);
    if (!isSkipped && !run) continue;
    results.push({ problem, run });
    if (!run) continue;
    runs.push(run);
    for (const id of subtasks) {
      if (failed(run)) lost.add(id);
      if (isSlowFailure(run)) slow.add(id);
    }
  }
  const addFailure = (run: Run) => {
    results.push({ problem: run.problem, run });
    runs.push(run);
  };
  if (lost.size > 0) await unlessOutOfTime(lookCloser(runner, UNPACKED_WORLD.map(adapt), lost, addFailure));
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
