import { type Score, scoreOf } from "../../score.js";
import type { Case, CaseSet } from "../case.js";
import { fatalFault, Interrupted } from "../runners/program.js";
import { failed, type Run, type Runner } from "./runner.js";

/** After this long, a case is run only if it can still change the score. */
const PATIENCE_MS = 5000;
const CLOSER_LOOK_MS = 10_000;
/** Few enough that little is run in vain once a failure has settled their subtasks. */
const CLOSER_LOOK_BATCH = 60;

export interface SetResult {
  runs: Run[];
  verdicts: (Run["verdict"] | "skipped")[];
  score: Score;
  /** What the whole set would take, with nothing skipped. */
  msForAll: number;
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

interface Result {
  subtasks: number[];
  /** Absent if the case was skipped. */
  verdict?: Run["verdict"];
}

/** Stops for each subtask at its first failure. */
async function lookCloser(
  runner: Runner,
  { subtasks, cases }: NonNullable<CaseSet["closerLook"]>,
  lost: Set<number>,
  onFailure: (run: Run) => void,
): Promise<void> {
  const end = runner.now() + CLOSER_LOOK_MS;
  const matters = (one: Case) => one.subtasks.some((id) => subtasks.includes(id) && !lost.has(id));
  for (const [index, one] of cases.entries()) {
    if (runner.now() > end) return;
    if (index % CLOSER_LOOK_BATCH === 0)
      await runner.expect(cases.slice(index, index + CLOSER_LOOK_BATCH).filter(matters));
    const run = matters(one) ? await runner.run(one) : undefined;
    if (run && failed(run)) onFailure(run);
  }
}

/** A case is skipped only if it can no longer change the score, and running it would be slow or pointless. */
export async function runSet(
  runner: Runner,
  set: CaseSet,
  onCase?: (done: number, cases: number) => void,
): Promise<SetResult> {
  const results: Result[] = [];
  const runs: Run[] = [];
  const [lost, slow] = [new Set<number>(), new Set<number>()];
  function record(run: Run): void {
    const { subtasks } = run.case;
    results.push({ subtasks, verdict: run.verdict });
    runs.push(run);
    for (const id of subtasks) {
      if (failed(run)) lost.add(id);
      if (isSlowFailure(run)) slow.add(id);
    }
  }
  const started = runner.now();
  const isSkipped = ({ subtasks }: Pick<Case, "subtasks">) =>
    subtasks.every((id) => lost.has(id)) &&
    (subtasks.every((id) => slow.has(id)) || runner.now() > started + PATIENCE_MS || neverStarts(runs));

  const all = [...set.cases, ...(set.extraCases ?? [])];
  await runner.expect(all);
  for (const [index, one] of all.entries()) {
    onCase?.(index + 1, all.length);
    if (isSkipped(one)) {
      results.push({ subtasks: one.subtasks });
      continue;
    }
    const running = runner.run(one);
    const run = await (index < set.cases.length ? running : unlessOutOfTime(running));
    if (run) record(run);
  }
  if (lost.size > 0 && set.closerLook)
    await unlessOutOfTime(lookCloser(runner, set.closerLook, lost, record));
  return {
    runs,
    msForAll: ((runner.now() - started) / runs.length) * all.length,
    verdicts: results.map(({ verdict }) => verdict ?? "skipped"),
    score: scoreOf(
      set.subtasks,
      results.map(({ subtasks, verdict }) => ({ subtasks, accepted: verdict === "accepted" })),
    ),
  };
}
