import { type Score, scoreOf } from "../../score.js";
import type { Case, CaseSet, Subtask } from "../case.js";
import { fatalFault, Interrupted } from "../runners/program.js";
import { failed, type Run, type Runner } from "./runner.js";

/** After this long, a case is run only if it can still change the score. */
const PATIENCE_MS = 5000;
const CLOSER_LOOK_MS = 10_000;
/** Few enough that little is run in vain once a failure has settled their subtasks. */
const CLOSER_LOOK_BATCH = 60;

export type OnCase = (done: number, cases: number) => void;

export interface SetResult {
  runs: Run[];
  verdicts: (Run["verdict"] | "skipped")[];
  score: Score;
  /** What the whole set would take, with nothing skipped. */
  msForAll: number;
  /** Time-outs used up the whole judgement's time. These cases were not run, and with them it might have scored this. */
  cutShort?: { cases: number; mostPoints: number };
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

/** Stops for each subtask at its first failure. */
async function lookCloser(
  runner: Runner,
  { subtasks, cases }: NonNullable<CaseSet["closerLook"]>,
  lost: ReadonlySet<number>,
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

/** The runs so far, and what they mean for each subtask. */
class Tally {
  readonly runs: Run[] = [];
  /** The subtasks that can earn nothing any more, and those in which a failure took long. */
  readonly lost = new Set<number>();
  readonly slow = new Set<number>();
  readonly #results: { case: Case; run?: Run }[] = [];
  readonly #shares = new Map<Case, number>();

  constructor(private readonly subtasks: readonly Subtask[]) {}

  record(run: Run): void {
    this.#results.push({ case: run.case, run });
    this.runs.push(run);
    this.#shares.set(run.case, run.share);
    if (!failed(run)) return;
    for (const { id, share } of this.subtasks.filter(({ id }) => run.case.subtasks.includes(id))) {
      if (!this.lost.has(id) && (share?.((one) => this.#shares.get(one) ?? 1) ?? run.share) === 0)
        this.lost.add(id);
      if (isSlowFailure(run)) this.slow.add(id);
    }
  }

  skip(one: Case): void {
    this.#results.push({ case: one });
  }

  get verdicts(): SetResult["verdicts"] {
    return this.#results.map(({ run }) => run?.verdict ?? "skipped");
  }

  /** `unknown` is the share of a case that was not run. */
  score(unknown: number): Score {
    const shareOf = (one: Case) => this.#shares.get(one) ?? unknown;
    const worst = new Map<number, number>();
    for (const { case: one } of this.#results)
      for (const id of one.subtasks) worst.set(id, Math.min(worst.get(id) ?? 1, shareOf(one)));
    const results = this.#results.map((one) => ({
      subtasks: one.case.subtasks,
      accepted: !!one.run && !failed(one.run),
    }));
    const shares = new Map(
      this.subtasks.map(({ id, share }) => [id, share?.(shareOf) ?? worst.get(id) ?? 0]),
    );
    return scoreOf(this.subtasks, results, shares);
  }
}

/** A case is skipped only if it can no longer change the score, and running it would be slow or pointless. */
export async function runSet(runner: Runner, set: CaseSet, onCase?: OnCase): Promise<SetResult> {
  const tally = new Tally(set.subtasks);
  const { runs, lost, slow } = tally;
  const started = runner.now();
  function isSkipped({ subtasks }: Case): boolean {
    const isLate = runner.now() > started + PATIENCE_MS;
    // A sample may be worth no points, and is still the best case to show.
    if (subtasks.length === 0) return isLate && runs.some(isSlowFailure);
    if (!subtasks.every((id) => lost.has(id))) return false;
    return subtasks.every((id) => slow.has(id)) || isLate || neverStarts(runs);
  }

  const all = [...set.cases, ...(set.extraCases ?? [])];
  let unrun = 0;
  await runner.expect(all);
  for (const [index, one] of all.entries()) {
    onCase?.(index + 1, all.length);
    const [isExtra, isWanted] = [index >= set.cases.length, !isSkipped(one)];
    // With a time-out there is a verdict to give. Without one, running out of time says nothing of the program.
    const mayGiveUp = isExtra || runs.some(({ verdict }) => verdict === "timeout");
    const run = isWanted && (await (mayGiveUp ? unlessOutOfTime(runner.run(one)) : runner.run(one)));
    if (run) tally.record(run);
    else if (!isWanted || !isExtra) tally.skip(one);
    if (isWanted && !run && !isExtra) unrun++;
  }
  if (lost.size > 0 && set.closerLook)
    await unlessOutOfTime(lookCloser(runner, set.closerLook, lost, (run) => tally.record(run)));
  return {
    runs,
    msForAll: ((runner.now() - started) / runs.length) * all.length,
    verdicts: tally.verdicts,
    score: tally.score(0),
    cutShort: unrun > 0 ? { cases: unrun, mostPoints: tally.score(1).points } : undefined,
  };
}
