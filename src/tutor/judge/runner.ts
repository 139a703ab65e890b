import type { Case } from "../case.js";
import type { Execution, Program } from "../runners/program.js";
import { fatalFault } from "../runners/program.js";
import type { Checking } from "./compare.js";
import { matches } from "./compare.js";
export interface Run {
  case: Case;
  verdict: "accepted" | "wrong-answer" | "wrong-format" | "crash" | NonNullable<Execution["exceeded"]>;
  execution: Execution;
}

export const failed = ({ verdict }: Run) => verdict !== "accepted";

/** Equal for two runs that did the same. */
export function behaviour({ verdict, execution: { stdout, faults } }: Run): string {
  return JSON.stringify([verdict, stdout, faults[0]?.value]);
}

/** Runs one program on cases, each at most once. */
export class Runner {
  readonly #done = new Map<string, Execution>();
  #hasTimedOut = false;

  constructor(
    readonly program: Program,
    private readonly problem: Checking,
    readonly timeLimit: number,
  ) {}

  /** In milliseconds. It stands still while the program waits for others. */
  now(): number {
    return this.program.now?.() ?? performance.now();
  }

  async expect(cases: readonly Case[]): Promise<void> {
    const inputs = cases.map(({ input }) => input).filter((input) => !this.#done.has(input));
    await this.program.expect?.(inputs, this.timeLimit);
  }

  async run(one: Case): Promise<Run> {
    let execution = this.#done.get(one.input) ?? (await this.program.run(one.input, this.timeLimit));
    // A slow start or a busy machine can cause one, so a time-out is believed only once it has repeated.
    if (this.#verdictOn(execution, one) === "timeout" && !this.#hasTimedOut) {
      execution = await this.program.run(one.input, this.timeLimit);
      this.#hasTimedOut = execution.exceeded === "timeout";
    }
    this.#done.set(one.input, execution);
    return { case: one, execution, verdict: this.#verdictOn(execution, one) };
  }

  /** For an experiment: it is run even if it has been, and may be of another build or have less time. */
  async runAfresh(one: Case, program = this.program, seconds = this.timeLimit): Promise<Run> {
    const execution = await program.run(one.input, seconds);
    return { case: one, execution, verdict: this.#verdictOn(execution, one) };
  }

  /** Whatever else went wrong. */
  printedTheAnswer({ execution, case: { answer } }: Run): boolean {
    return matches(this.problem.comparison, execution.stdout, answer);
  }

  #verdictOn(execution: Execution, { answer }: Case): Run["verdict"] {
    if (fatalFault(execution)) return "crash";
    if (execution.exceeded) return execution.exceeded;
    if (execution.exit !== 0) return "crash";
    if (matches(this.problem.comparison, execution.stdout, answer)) return "accepted";
    return this.problem.isBadlyWritten?.(execution.stdout, answer) ? "wrong-format" : "wrong-answer";
  }
}
