import { type Case, formatCase } from "../../millas/case.js";
import { readOutput } from "../../millas/reader/read-output.js";
import { solve } from "../../millas/solver.js";
import { type Printed, type Verdict, verdictOn } from "../../millas/verdict.js";
import type { Execution, Fault, Program } from "../runners/program.js";

export interface Run {
  problem: Case;
  verdict: Verdict | "crash" | NonNullable<Execution["exceeded"]>;
  printed: Printed;
  execution: Execution;
}

export const failed = ({ verdict }: Run) => verdict !== "accepted";

/** An overflow may be harmless, and so may a `freopen`. Any other fault fails the case, whatever was printed. */
export const isFatal = ({ kind }: Fault) => kind !== "overflow" && kind !== "uses-files";

export const fatalFault = ({ faults }: Execution) => faults.find(isFatal);

/** Equal for two runs that did the same. */
export function behaviour({ verdict, execution: { stdout, faults } }: Run): string {
  return JSON.stringify([verdict, stdout, faults[0]?.value]);
}

export async function runCase(program: Program, problem: Case, seconds: number): Promise<Run> {
  const execution = await program.run(formatCase(problem), seconds);
  const printed = readOutput(execution.stdout);
  const ordinary = execution.exit === 0 ? verdictOn(printed, solve(problem)) : "crash";
  return {
    problem,
    printed,
    execution,
    verdict: fatalFault(execution) ? "crash" : (execution.exceeded ?? ordinary),
  };
}

/** Runs one program on cases, each at most once. */
export class Runner {
  readonly #done = new Map<string, Run>();
  #hasTimedOut = false;

  constructor(
    readonly program: Program,
    readonly timeLimit: number,
  ) {}

  async expect(cases: Case[]): Promise<void> {
    await this.program.expect?.(
      cases.map(formatCase).filter((input) => !this.#done.has(input)),
      this.timeLimit,
    );
  }

  async run(problem: Case): Promise<Run> {
    const input = formatCase(problem);
    let run = this.#done.get(input) ?? (await runCase(this.program, problem, this.timeLimit));
    // A slow start or a busy machine can cause one, so a time-out is believed only once it has repeated.
    if (run.verdict === "timeout" && !this.#hasTimedOut) {
      run = await runCase(this.program, problem, this.timeLimit);
      this.#hasTimedOut = run.verdict === "timeout";
    }
    this.#done.set(input, run);
    return run;
  }
}
