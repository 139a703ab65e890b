import type { Case, Harness } from "../case.js";
import { CannotJudge, type Execution, fatalFault, LIMITS, type Program } from "../runners/program.js";
import { CHECKER_SECONDS, type Checker, checkerCall, type Mark, markOf } from "./checker.js";
import { type Comparison, type Difference, firstDifference } from "./compare.js";
import { type Mismatch, mismatchesOf } from "./mismatch.js";

export interface Checking {
  harness: Harness;
  comparison: Comparison;
  /** It decides in place of the comparison. */
  checker?: Checker;
  /** For an output that the comparison refuses: whether it is only written wrongly. */
  isBadlyWritten?(output: string, answer: string): boolean;
  /** A run keeps only the start of a long output, unless this is set. */
  keepsWholeOutput?: boolean;
}

export interface Run extends Mark {
  case: Case;
  verdict: "accepted" | "wrong-answer" | "wrong-format" | "crash" | NonNullable<Execution["exceeded"]>;
  execution: Execution;
  /** Whatever else went wrong. */
  isOutputRight: boolean;
  difference?: Difference;
  mismatches?: Mismatch[];
}

const BATCHED_BYTES = 16 * 1024;
/** Once `long double` has proved too slow, it gets only this long before `double` is tried. */
const LONG_DOUBLE_SECONDS = 0.5;
const ROUNDING = 1e-9;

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
  #withDoubles: Promise<Program | undefined> | undefined;
  #needsDoubles = false;

  constructor(
    readonly program: Program,
    readonly problem: Checking,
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
    const execution = this.#done.get(one.input) ?? (await this.#execute(one));
    if (execution.stdout.length <= LIMITS.outputBytes) this.#done.set(one.input, execution);
    return this.#runOf(one, execution);
  }

  /** For an experiment: it is run even if it has been, and may be of another build or have less time. */
  async runAfresh(one: Case, program = this.program, seconds = this.timeLimit): Promise<Run> {
    return this.#runOf(one, await program.run(one.input, seconds));
  }

  async #execute(one: Case): Promise<Execution> {
    const isLate = (execution: Execution) => earlyEnd(execution) === "timeout";
    const first = await this.#timed(one, this.#needsDoubles ? LONG_DOUBLE_SECONDS : this.timeLimit);
    if (!isLate(first)) return first;
    const rescued = await this.#passingWithDoubles(one);
    if (rescued) return rescued;
    // A slow start or a busy machine can cause one, so a time-out is believed only once it has repeated.
    if (this.#hasTimedOut && !this.#needsDoubles) return first;
    const second = await this.#timed(one, this.timeLimit);
    this.#hasTimedOut ||= isLate(second);
    return second;
  }

  async #passingWithDoubles(one: Case): Promise<Execution | undefined> {
    this.#withDoubles ??= this.program.withDoubles?.();
    const program = await this.#withDoubles;
    const execution = await program?.run(one.input, this.timeLimit);
    if (!execution || earlyEnd(execution)) return undefined;
    // A single run may have no answer to pass.
    if (this.problem.comparison.by !== "nothing" && failed(await this.#runOf(one, execution)))
      return undefined;
    this.#needsDoubles = true;
    return execution;
  }

  async #timed({ input }: Case, seconds: number): Promise<Execution> {
    const start = performance.now();
    const execution = await this.program.run(input, Math.min(seconds, this.timeLimit));
    return { ...execution, seconds: execution.seconds ?? (performance.now() - start) / 1000 };
  }

  async #check(checker: Checker, one: Case, { stdout, exit, exceeded }: Execution): Promise<Mark> {
    if (exit !== 0 || exceeded) return { share: 0 };
    const call = checkerCall(checker, one, stdout);
    const [result] = (await this.program.sandbox?.runTool(checker.tool, [call], CHECKER_SECONDS)) ?? [];
    const mark = result && markOf(checker, one, result);
    if (!mark) throw new CannotJudge({ kind: "checker-failed" });
    return mark;
  }

  async #runOf(one: Case, execution: Execution): Promise<Run> {
    const { comparison, checker, isBadlyWritten, keepsWholeOutput } = this.problem;
    const { stdout } = execution;
    const difference = checker ? undefined : firstDifference(comparison, stdout, one.answer);
    const mark = checker ? await this.#check(checker, one, execution) : { share: Number(!difference) };
    const isOutputRight = mark.share > 1 - ROUNDING;
    const ending = earlyEnd(execution);
    const isWrong = difference && !ending;
    const wrongVerdict = isWrong && isBadlyWritten?.(stdout, one.answer) ? "wrong-format" : "wrong-answer";
    // A copy: a slice would hold on to all of a long output.
    const kept = keepsWholeOutput ? stdout : structuredClone(stdout.slice(0, LIMITS.outputBytes));
    return {
      case: one,
      execution: { ...execution, stdout: kept },
      verdict: ending ?? (isOutputRight ? "accepted" : wrongVerdict),
      share: ending ? 0 : mark.share,
      message: mark.message,
      isOutputRight,
      difference,
      mismatches: isWrong ? mismatchesOf(stdout, one.answer) : undefined,
    };
  }
}
