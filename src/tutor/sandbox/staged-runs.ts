import { fatalFault } from "../judge/runner.js";
import { type BuildFailure, type Execution, Interrupted } from "../runners/program.js";
import type { Ran } from "../runners/sandbox/instance.js";

/** Ends a judgement with no score, for a limit of the sandbox's own. */
export class CannotJudge extends Interrupted {
  override readonly isOutOfTime: boolean;

  constructor(readonly failure: BuildFailure) {
    super(failure.kind);
    this.isOutOfTime = failure.kind === "out-of-time";
  }
}

export interface Stage {
  run(input: string, seconds: number): Promise<Ran>;
  lineAt(addresses: number[]): Promise<number | undefined>;
}

/** A first build that takes longer over a case needs a closer look. */
export const QUICK_SECONDS = 0.1;
const WATCH_SECONDS = 0.5;

const filledStack = (execution: Execution) => fatalFault(execution)?.kind === "endless-recursion";

/** No other build would tell more. */
function isSettled(execution: Execution): boolean {
  // With its input gone, it runs on garbage for as long as that takes.
  if (execution.faults.some(({ kind }) => kind === "uses-files")) return true;
  return fatalFault(execution) ? !filledStack(execution) : execution.exceeded !== "timeout";
}

/** A program that reads the clock may be waiting for it. */
function neverEnds({ reports }: Ran): boolean {
  return reports.includes("stuck") && !reports.includes("clock");
}

/**
 * The first build is unoptimised, to be ready sooner. A case that it cannot finish at once goes to the watched
 * build, which knows most endless runs in milliseconds, and otherwise to the optimised one, with its whole time limit.
 */
export class StagedRuns {
  #state: "quick" | "loops" | "slow" = "quick";
  readonly #stages = new Map<string, Stage | undefined>();
  #recursionLine: number | undefined;

  constructor(
    private readonly plain: Stage,
    private readonly build: (name: "watched" | "optimised") => Promise<Stage | undefined>,
  ) {}

  get hasLeftFirstBuild(): boolean {
    return this.#state === "slow";
  }

  async run(input: string, seconds: number): Promise<Execution> {
    const watchedFirst = this.#state === "loops" ? await this.#watch(input) : undefined;
    if (watchedFirst && neverEnds(watchedFirst)) return this.#endless(watchedFirst);
    if (this.#state !== "slow") {
      const quick = await this.plain.run(input, Math.min(seconds, QUICK_SECONDS));
      if (isSettled(quick)) return quick;
      const watched = watchedFirst ?? (await this.#watch(input));
      if (watched && neverEnds(watched)) return this.#endless(watched);
      this.#state = "slow";
    }
    return this.#runOptimised(input, seconds);
  }

  async #runOptimised(input: string, seconds: number): Promise<Execution> {
    const execution = await ((await this.#stage("optimised")) ?? this.plain).run(input, seconds);
    if (!isSettled(execution)) {
      const watched = await this.#watch(input);
      if (watched && neverEnds(watched)) return this.#endless(watched);
      if (filledStack(execution)) throw new CannotJudge({ kind: "too-deep" });
      return { ...execution, loopLine: watched && fatalFault(watched)?.line };
    }
    if (!fatalFault(execution)?.addresses || fatalFault(execution)?.line) return execution;
    // Only the first build's addresses lead to a line.
    const located = await this.plain.run(input, seconds);
    if (isSettled(located) && !located.exceeded) return located;
    return { ...execution, faults: execution.faults.map((fault) => ({ ...fault, addresses: undefined })) };
  }

  async #endless(watched: Ran): Promise<Execution> {
    this.#state = "loops";
    const { line, addresses = [] } = fatalFault(watched) ?? {};
    if (!filledStack(watched)) return { ...watched, faults: [], exceeded: "timeout", loopLine: line };
    // The place that comes most often is the call that repeats.
    const repeated = addresses.filter((address, index) => addresses.indexOf(address) !== index);
    this.#recursionLine ??= await (await this.#stage("watched"))?.lineAt(repeated);
    return { ...watched, faults: [{ kind: "endless-recursion", line: this.#recursionLine }] };
  }

  async #watch(input: string): Promise<Ran | undefined> {
    return (await this.#stage("watched"))?.run(input, WATCH_SECONDS);
  }

  async #stage(name: "watched" | "optimised"): Promise<Stage | undefined> {
    if (!this.#stages.has(name)) this.#stages.set(name, await this.build(name));
    return this.#stages.get(name);
  }
}
