import { closeSync, openSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readPrinted } from "../../input/printed.js";
import { type Case, formatCase } from "../../problem/case.js";
import { type Printed, type Verdict, verdictOn } from "../../problem/printed.js";
import { solve } from "../../problem/solver.js";
import { type Diagnosis, diagnose, narrow } from "../../teaching/diagnose.js";
import { generateCases } from "../../teaching/generate.js";
import { MISTAKES } from "../../teaching/mistakes.js";
import { type Score, scoreOf } from "../../teaching/score.js";
import { shrink } from "../../teaching/shrink.js";
import { type Ending, runProcess } from "./process.js";

const SHRINK_MS = 5000;

export interface Run {
  problem: Case;
  verdict: Verdict | "crash" | "timeout" | "output-limit";
  printed: Printed;
  ending: Ending;
}

export interface Judgement {
  score: Score;
  /** One for each case of the set. */
  verdicts: (Run["verdict"] | "skipped")[];
  failure?: { smallest: Run; ranOutOfTime: boolean; diagnosis?: Diagnosis };
}

export interface Trial {
  command: string[];
  /** Where the input files go. */
  folder: string;
  seed: number;
  timeLimit: number;
  onCase(done: number, cases: number): void;
  onShrink(): void;
}

async function runCase({ command, folder, timeLimit }: Trial, problem: Case): Promise<Run> {
  // A real file, as on a judge: programs that open /dev/stdin fail on the socket that Node uses for a pipe.
  const path = join(folder, "caso.in");
  writeFileSync(path, formatCase(problem));
  const input = openSync(path, "r");
  const ending = await runProcess(command, timeLimit, input).finally(() => closeSync(input));
  const printed = readPrinted(ending.stdout);
  const verdict = ending.exceeded ?? (ending.code === 0 ? verdictOn(printed, solve(problem)) : "crash");
  return { problem, verdict, printed, ending };
}

async function investigate(trial: Trial, runs: Run[], firstFailure: Run): Promise<Judgement["failure"]> {
  trial.onShrink();
  let smallest = firstFailure;
  const deadline = performance.now() + SHRINK_MS;
  const stillFails = async (problem: Case) => {
    const run = await runCase(trial, problem);
    // A busy machine can cause a time-out, so one does not stand in for another kind of failure.
    const fails =
      run.verdict !== "accepted" && (run.verdict !== "timeout" || firstFailure.verdict === "timeout");
    if (fails) smallest = run;
    return fails;
  };
  await shrink(firstFailure.problem, stillFails, deadline);
  const ranOutOfTime = performance.now() > deadline;
  if (smallest.verdict !== "wrong-answer") return { smallest, ranOutOfTime };
  const suspects = [...runs, smallest].reduce(
    (left, run) => narrow(left, run.problem, run.printed),
    MISTAKES,
  );
  return { smallest, ranOutOfTime, diagnosis: await diagnose(suspects, smallest.problem) };
}

export async function judge(trial: Trial): Promise<Judgement> {
  const cases = generateCases(trial.seed);
  const results: { subtasks: number[]; run?: Run }[] = [];
  const timedOut = new Set<number>();
  for (const { problem, subtasks } of cases) {
    trial.onCase(results.length + 1, cases.length);
    // Time-outs are slow, so a case is skipped once they have lost every subtask that it counts for.
    const run = subtasks.every((id) => timedOut.has(id)) ? undefined : await runCase(trial, problem);
    if (run?.verdict === "timeout") for (const id of subtasks) timedOut.add(id);
    results.push({ subtasks, run });
  }

  const runs = results.flatMap(({ run }) => run ?? []);
  const firstFailure = runs.find(({ verdict }) => verdict !== "accepted"); // the set comes smallest first
  return {
    score: scoreOf(results.map(({ subtasks, run }) => ({ subtasks, accepted: run?.verdict === "accepted" }))),
    verdicts: results.map(({ run }) => run?.verdict ?? "skipped"),
    failure: firstFailure && (await investigate(trial, runs, firstFailure)),
  };
}
