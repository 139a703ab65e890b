import type { Case, Harness } from "../case.js";
import type { Explanation } from "../compile-errors/causes.js";
import type { Investigation, Problem } from "../problem.js";
import type { Build, BuildFailure, Fault, Note, Program } from "../runners/program.js";
import { CannotJudge, fatalFault, unlessInterrupted } from "../runners/program.js";
import { type OnCase, runSet, type SetResult } from "./run-set.js";
import { failed, type Run, Runner } from "./runner.js";

export interface Trial {
  /** Seconds for each case. */
  timeLimit: number;
  /** One that the student asks about. If it is in a subtask, it counts like any other. */
  ownCase?: Case;

  /** For the whole judgement, if the usual time would not do. */
  judgingSeconds?: number;
  onCase?: OnCase;
  onShrink?(): void;
}

export interface Judgement<Found = Investigation> extends Pick<SetResult, "score" | "verdicts" | "cutShort"> {
  notes: Note[];
  /** One of each kind and line, on any case. */
  faults: Fault[];
  onOwnCase?: Run;
  /** Where only our run-time checks cost it points: what a contest's judge would give. */
  uncheckedPoints?: number;
  /** The cases that it ran and failed. */
  failures: Pick<Run, "case" | "verdict">[];
  /** Among the cases that it passed. */
  slowestSeconds: number;
  timeLimit: number;
  investigation?: Found;
}

/** The causes of compile errors. `proof` is the mended program, and what that scores. */
export interface Explained extends Pick<Explanation, "causes"> {
  proof?: { source: string; points: number; isGuess: boolean };
}

export interface Unjudged {
  failure: BuildFailure;
  explained?: Explained;
}

export type Outcome<Found = Investigation> = { judgement: Judgement<Found> } | Unjudged;

/** Whether the case might have passed without our checks. On tiny cases, a run that was cut short is a plain crash. */
function mayPassUnchecked({ execution, isOutputRight }: Run, { hasSmallCases }: Harness): boolean {
  const kind = fatalFault(execution)?.kind;
  if (kind !== "bad-index" && kind !== "empty-container") return false;
  return isOutputRight || (!hasSmallCases && (execution.exceeded === "timeout" || execution.exit === 1));
}

async function pointsWithoutChecks(runner: Runner, problem: Problem, { runs, score }: SetResult) {
  const isWorthATry = problem.cases.length > 0 && runs.some((run) => mayPassUnchecked(run, problem.harness));
  const unchecked = isWorthATry ? await runner.program.unchecked?.() : undefined;
  if (!unchecked) return undefined;
  const program = { ...unchecked, sandbox: runner.program.sandbox };
  const { points } = (await runSet(new Runner(program, problem, runner.timeLimit), problem)).score;
  return points > score.points ? points : undefined;
}

async function judgementOf<Found extends Investigation>(
  program: Program,
  problem: Problem<Found>,
  { timeLimit, ownCase, onCase, onShrink }: Trial,
): Promise<Judgement<Found>> {
  const runner = new Runner(program, problem, timeLimit);
  const cases = ownCase?.subtasks.length ? [ownCase, ...problem.cases] : problem.cases;
  const result = await runSet(runner, { ...problem, cases }, onCase);
  const { score, verdicts, runs, cutShort } = result;
  const onOwnCase =
    ownCase && (runs.find((run) => run.case === ownCase) ?? (await unlessInterrupted(runner.run(ownCase))));
  const failures = runs.filter(failed);
  if (failures[0]) onShrink?.();
  const investigation = failures[0] && (await problem.investigate(runner, result, failures[0]));
  const smallestFirst = investigation ? [investigation.smallest, ...runs] : runs;
  const seen = smallestFirst.flatMap(({ execution }) => execution.faults);
  return {
    score,
    verdicts,
    cutShort,
    timeLimit,
    onOwnCase,
    investigation,
    notes: program.notes ?? [],
    failures: failures.map((run) => ({ case: run.case, verdict: run.verdict })),
    faults: [...new Map(seen.map(({ kind, line }) => [`${kind} ${line}`, { kind, line }])).values()],
    slowestSeconds: Math.max(0, ...runs.map((run) => (failed(run) ? 0 : (run.execution.seconds ?? 0)))),
    uncheckedPoints: await unlessInterrupted(pointsWithoutChecks(runner, problem, result)),
  };
}

export async function judgeBuilt<Found extends Investigation>(
  build: Build,
  problem: Problem<Found>,
  trial: Trial,
): Promise<Outcome<Found>> {
  if ("failure" in build) return build;
  try {
    return { judgement: await judgementOf(build.program, problem, trial) };
  } catch (error) {
    if (error instanceof CannotJudge) return { failure: error.failure };
    throw error;
  }
}
