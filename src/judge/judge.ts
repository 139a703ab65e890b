import { judgingCases } from "../cases/judging-cases.js";
import { type Investigation, investigate } from "../diagnosis/investigate.js";
import { type Case, hasFreeFlight } from "../problem/case.js";
import { type Score, scoreOf } from "../problem/score.js";
import { subtasksOf } from "../problem/subtasks.js";
import type { Build, BuildFailure, Note, Program } from "../runners/program.js";
import { failed, fatalFault, type Run, Runner } from "../runners/runner.js";

export interface Trial {
  seed: number;
  /** Seconds for each case. */
  timeLimit: number;
  onCase?(done: number, cases: number): void;
  onShrink?(): void;
}

export interface Judgement {
  score: Score;
  /** One for each case of the set. */
  verdicts: (Run["verdict"] | "skipped")[];
  /** The points with every price of 0 pesos raised to 1, where that is more. */
  withoutFreeFlights?: number;
  notes: Note[];
  investigation?: Investigation;
}

export type Outcome = { judgement: Judgement } | { failure: BuildFailure };

const isSlowFailure = ({ execution }: Run) =>
  execution.exceeded !== undefined || fatalFault(execution)?.kind === "endless-recursion";

/** A program that cannot even start, such as a script with a syntax error. */
function neverStarts(runs: Run[]): boolean {
  const ending = ({ verdict, execution: { stdout, stderr, exit, faults } }: Run) =>
    verdict === "crash" && faults.length === 0 ? JSON.stringify([stdout, stderr, exit]) : undefined;
  const endings = new Set(runs.map(ending));
  return endings.size === 1 && !endings.has(undefined);
}

/** A case is skipped only if it can no longer change the score, and running it would be slow or pointless. */
async function runSet(runner: Runner, cases: Case[], onCase?: Trial["onCase"]) {
  const results: { subtasks: number[]; run?: Run }[] = [];
  const runs: Run[] = [];
  const [lost, slow] = [new Set<number>(), new Set<number>()];
  for (const problem of cases) {
    onCase?.(results.length + 1, cases.length);
    const subtasks = subtasksOf(problem);
    const isSkipped =
      subtasks.every((id) => slow.has(id)) || (subtasks.every((id) => lost.has(id)) && neverStarts(runs));
    const run = isSkipped ? undefined : await runner.run(problem);
    results.push({ subtasks, run });
    if (!run) continue;
    runs.push(run);
    for (const id of subtasks) {
      if (failed(run)) lost.add(id);
      if (isSlowFailure(run)) slow.add(id);
    }
  }
  return {
    runs,
    verdicts: results.map(({ run }) => run?.verdict ?? ("skipped" as const)),
    score: scoreOf(results.map(({ subtasks, run }) => ({ subtasks, accepted: run?.verdict === "accepted" }))),
  };
}

function withNoFreeFlight({ cities, flights }: Case): Case {
  return { cities, flights: flights.map((flight) => ({ ...flight, pesos: flight.pesos || 1 })) };
}

async function judge(program: Program, trial: Trial): Promise<Judgement> {
  const runner = new Runner(program, trial.timeLimit);
  const cases = judgingCases(trial.seed);
  const { runs, verdicts, score } = await runSet(runner, cases, trial.onCase);
  const judgement = { score, verdicts, notes: program.notes ?? [] };
  const [firstFailure] = runs.filter(failed);
  if (!firstFailure) return judgement;
  if (program.source === undefined && neverStarts(runs))
    return { ...judgement, investigation: { smallest: firstFailure, neverStarts: true, clues: [] } };

  trial.onShrink?.();
  // The official cases probably have no free flight, and it would hide any other bug.
  const failsOnFree = runs.some((run) => run.verdict === "wrong-answer" && hasFreeFlight(run.problem));
  const paying = failsOnFree ? await runSet(runner, cases.map(withNoFreeFlight)) : undefined;
  return {
    ...judgement,
    withoutFreeFlights: paying && paying.score.points > score.points ? paying.score.points : undefined,
    investigation: await investigate(runner, [...new Set([...runs, ...(paying?.runs ?? [])])], firstFailure),
  };
}

export async function judgeBuilt(build: Build, trial: Trial): Promise<Outcome> {
  return "failure" in build ? build : { judgement: await judge(build.program, trial) };
}
