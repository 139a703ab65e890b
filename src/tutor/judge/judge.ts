import type { Case } from "../case.js";
import type { Explanation } from "../compile-errors/explanation.js";
import type { Investigation, Problem } from "../problem.js";
import type { Build, BuildFailure, Fault, Note } from "../runners/program.js";
import { unlessInterrupted } from "../runners/program.js";
import { runSet, type SetResult } from "./run-set.js";
import { failed, type Run, Runner } from "./runner.js";
export interface Trial {
  /** Seconds for each case. */
  timeLimit: number;
  /** One that the student asks about. If it is in a subtask, it counts like any other. */
  ownCase?: Case;
  /** Inputs with no answer, for a right solution to give them one. */
  questions?: string[];
  /** For the whole judgement, if the usual time would not do. */
  judgingSeconds?: number;
  onCase?(done: number, cases: number): void;
  onShrink?(): void;
}

export interface Judgement<Found = Investigation> extends Pick<SetResult, "score" | "verdicts"> {
  notes: Note[];
  /** One of each kind and line, on any case. */
  faults: Fault[];
  onOwnCase?: Run;
  /** Where that was the only case: all that it printed, of which a run keeps the start. */
  ownOutput?: string;
  /** The questions that it answered quickly and with no fault. */
  answered: Case[];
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

const QUESTION_SECONDS = 0.05;
const MOST_SLOW_ANSWERS = 5;

async function answer(runner: Runner, questions: string[]): Promise<Case[]> {
  const cases = questions.map((input) => ({ input, answer: "", subtasks: [] }));
  const answered: Case[] = [];
  let slow = 0;
  await runner.expect(cases);
  for (const one of cases) {
    const { stdout, exit, exceeded, faults } = (await runner.runAfresh(one, runner.program, QUESTION_SECONDS))
      .execution;
    if (exceeded && ++slow > MOST_SLOW_ANSWERS) break;
    if (exit === 0 && !exceeded && faults.length === 0) answered.push({ ...one, answer: stdout });
  }
  return answered;
}

export async function judgeBuilt<Found extends Investigation>(
  build: Build,
  problem: Problem<Found>,
  { timeLimit, ownCase, questions = [], onCase, onShrink }: Trial,
): Promise<Outcome<Found>> {
  if ("failure" in build) return build;
  const runner = new Runner(build.program, problem, timeLimit);
  const cases = ownCase?.subtasks.length ? [ownCase, ...problem.cases] : problem.cases;
  const result = await runSet(runner, { ...problem, cases }, onCase);
  const onOwnCase =
    ownCase &&
    (result.runs.find((run) => run.case === ownCase) ?? (await unlessInterrupted(runner.run(ownCase))));
  const ownOutput = runner.lastOutput;
  const answered = (await unlessInterrupted(answer(runner, questions))) ?? [];
  const firstFailure = result.runs.find(failed);
  if (firstFailure) onShrink?.();
  const investigation = firstFailure && (await problem.investigate(runner, result, firstFailure));
  const { score, verdicts, runs } = result;
  const seen = [...(investigation ? [investigation.smallest] : []), ...runs].flatMap(
    ({ execution }) => execution.faults,
  );
  const faults = [...new Map(seen.map(({ kind, line }) => [`${kind} ${line}`, { kind, line }])).values()];
  const slowestSeconds = Math.max(0, ...runs.map((run) => (failed(run) ? 0 : (run.execution.seconds ?? 0))));
  return {
    judgement: {
      answered,
      ownOutput,
      slowestSeconds,
      timeLimit,
      score,
      verdicts,
      notes: build.program.notes ?? [],
      faults,
      onOwnCase,
      investigation,
    },
  };
}
