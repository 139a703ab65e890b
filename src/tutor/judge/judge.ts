import type { Case } from "../case.js";
import type { Explanation } from "../compile/explanation.js";
import type { Investigation, Problem } from "../problem.js";
import type { Build, BuildFailure, Fault, Note } from "../runners/program.js";
import { unlessInterrupted } from "../runners/program.js";
import type { SetResult } from "./run-set.js";
import { runSet } from "./run-set.js";
import type { Run } from "./runner.js";
import { failed, Runner } from "./runner.js";
export interface Trial {
  /** Seconds for each case. */
  timeLimit: number;
  /** One that the student asks about. If it is in a subtask, it counts like any other. */
  ownCase?: Case;
  onCase?(done: number, cases: number): void;
  onShrink?(): void;
}

export interface Judgement<Found = Investigation> extends Pick<SetResult, "score" | "verdicts"> {
  notes: Note[];
  /** One of each kind and line, on any case. */
  faults: Fault[];
  onOwnCase?: Run;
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

export async function judgeBuilt<Found extends Investigation>(
  build: Build,
  problem: Problem<Found>,
  { timeLimit, ownCase, onCase, onShrink }: Trial,
): Promise<Outcome<Found>> {
  if ("failure" in build) return build;
  const runner = new Runner(build.program, problem, timeLimit);
  const cases = ownCase?.subtasks.length ? [ownCase, ...problem.cases] : problem.cases;
  const result = await runSet(runner, { ...problem, cases }, onCase);
  const onOwnCase = ownCase && (await unlessInterrupted(runner.run(ownCase)));
  const firstFailure = result.runs.find(failed);
  if (firstFailure) onShrink?.();
  const investigation = firstFailure && (await problem.investigate(runner, result, firstFailure));
  const { score, verdicts, runs } = result;
  const seen = [...(investigation ? [investigation.smallest] : []), ...runs].flatMap(
    ({ execution }) => execution.faults,
  );
  const faults = [...new Map(seen.map(({ kind, line }) => [`${kind} ${line}`, { kind, line }])).values()];
  return {
    judgement: { score, verdicts, notes: build.program.notes ?? [], faults, onOwnCase, investigation },
  };
}
