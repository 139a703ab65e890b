import type { Case } from "../case.js";
import { type Execution, fatalFault, LIMITS, type Program } from "../runners/program.js";
import { type Checking, type Difference, firstDifference, matches } from "./compare.js";
export interface Run {
  case: Case;
  verdict: "accepted" | "wrong-answer" | "wrong-format" | "crash" | NonNullable<Execution["exceeded"]>;
  execution: Execution;
  difference?: Difference;
}

const BATCHED_BYTES = 16 * 1024;

export const failed = ({ verdict }: Run) => verdict !== "accepted";

/** Equal for two runs that did the same. How far one got before it was stopped is chance. */
export function behaviour({ verdict, execution: { stdout, faults } }: Run): string {
  return JSON.stringify([verdict, verdict === "timeout" ? "" : stdout, faults[0]?.value]);
}

/** An experiment's build is slower, so its running out of time shows nothing. */
export const didOtherwise = (experiment: Run | undefined, usual: Run) =>
  experiment !== undefined && experiment.verdict !== "timeout" && behaviour(experiment) !== behaviour(usual);

/** The verdict of a run that did not end well, whatever it printed. */
function earlyEnd(execution: Execution): Run["verdict"] | undefined {
  if (fatalFault(execution)) return "crash";
  return execution.exceeded ?? (execution.exit === 0 ? undefined : "crash");
}

/** Runs one program on cases, each at most once. */
export class Runner {
  readonly #done = new Map<string, Execution>();
  #hasTimedOut = false;
  lastOutput = "";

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
    const inputs = cases
      .map(({ input }) => input)
      .filter((input) => input.length <= BATCHED_BYTES && !this.#done.has(input));
    await this.program.expect?.(inputs, this.timeLimit);
  }

  async run(one: Case): Promise<Run> {
    let execution = this.#done.get(one.input) ?? (await this.#timed(one));
    // A slow start or a busy machine can cause one, so a time-out is believed only once it has repeated.
    if (earlyEnd(execution) === "timeout" && !this.#hasTimedOut) {
      execution = await this.#timed(one);
      this.#hasTimedOut = execution.exceeded === "timeout";
    }
    this.lastOutput = execution.stdout;
    if (execution.stdout.length <= LIMITS.outputBytes) this.#done.set(one.input, execution);
    return this.#runOf(one, execution);
  }

  /** For an experiment: it is run even if it has been, and may be of another build or have less time. */
  async runAfresh(one: Case, program = this.program, seconds = this.timeLimit): Promise<Run> {
    return this.#runOf(one, await program.run(one.input, seconds));
  }

  /** Whatever else went wrong. */
  printedTheAnswer({ execution, case: { answer } }: Run): boolean {
    return matches(this.problem.comparison, execution.stdout, answer);
  }

  async #timed({ input }: Case): Promise<Execution> {
    const start = performance.now();
    const execution = await this.program.run(input, this.timeLimit);
    return { ...execution, seconds: execution.seconds ?? (performance.now() - start) / 1000 };
  }

  /** Of a long output only the start is kept, as a copy: a slice would hold on to all of it. */
  #runOf(one: Case, execution: Execution): Run {
    const difference = firstDifference(this.problem.comparison, execution.stdout, one.answer);
    const verdict = earlyEnd(execution) ?? (difference ? this.#wrongVerdict(execution, one) : "accepted");
    const stdout = structuredClone(execution.stdout.slice(0, LIMITS.outputBytes));
    return {
      case: one,
      execution: { ...execution, stdout },
      verdict,
      difference: structuredClone(difference),
    };
  }

  #wrongVerdict(execution: Execution, { answer }: Case): Run["verdict"] {
    return this.problem.isBadlyWritten?.(execution.stdout, answer) ? "wrong-format" : "wrong-answer";
  }
}
