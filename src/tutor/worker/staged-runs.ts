import { type BuildFailure, type Execution, fatalFault, Interrupted } from "../runners/program.js";
import type { Ran } from "../runners/wasm/instance.js";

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
/** As in watch.cpp. */
const LONG_INPUT = 10_000;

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
 * Gives each case to the cheapest of three builds that can settle it:
 *
 * 1. plain: unoptimised, and so ready soonest. It gets QUICK_SECONDS.
 * 2. watched: stops itself within milliseconds if it will plainly never end. It gets WATCH_SECONDS.
 * 3. optimised: gets the whole time limit, and has the last word.
 *
 * Reading a long input or going down a long chain also looks endless to the second. So where cases may be large, it
 * is only asked first once the third has timed out on such a loop, and then only of short inputs.
 */
export class StagedRuns {
  /** Where its earlier cases were settled. The next one starts there. */
  #start: "plain" | "watched" | "optimised" = "plain";
  readonly #stages = new Map<string, Stage | undefined>();
  #recursionLine: number | undefined;

  constructor(
    private readonly plain: Stage,
    private readonly build: (name: "watched" | "optimised") => Promise<Stage | undefined>,
    private trustsWatch: boolean,
  ) {}

  get hasLeftFirstBuild(): boolean {
    return this.#start === "optimised";
  }

  async run(input: string, seconds: number): Promise<Execution> {
    const early = this.#start === "optimised" ? undefined : await this.#runCheaply(input, seconds);
    if (early) return early;
    this.#start = "optimised";
    return this.#runOptimised(input, seconds);
  }

  /** Undefined if neither of the first two builds settles it. */
  async #runCheaply(input: string, seconds: number): Promise<Execution | undefined> {
    const quickly = async () => {
      const ran = await this.plain.run(input, Math.min(seconds, QUICK_SECONDS));
      return isSettled(ran) ? ran : undefined;
    };
    const ifEndless = async () => {
      const watched = this.trustsWatch && input.length <= LONG_INPUT ? await this.#watch(input) : undefined;
      return watched && neverEnds(watched) ? this.#endless(watched) : undefined;
    };
    const [first, second] = this.#start === "watched" ? [ifEndless, quickly] : [quickly, ifEndless];
    return (await first()) ?? (await second());
  }

  async #runOptimised(input: string, seconds: number): Promise<Execution> {
    const execution = await ((await this.#stage("optimised")) ?? this.plain).run(input, seconds);
    if (!isSettled(execution)) {
      const watched = await this.#watch(input);
      if (watched && neverEnds(watched)) return this.#endless(watched);
      if (filledStack(execution)) throw new CannotJudge({ kind: "too-deep" });
      return { ...execution, loopLine: watched && fatalFault(watched)?.line };
    }
    const fault = fatalFault(execution);
    return fault?.addresses && !fault.line ? this.#located(execution, input, seconds) : execution;
  }

  /** Only the first build's addresses lead to a line, so the fault is looked for again there. */
  async #located(execution: Execution, input: string, seconds: number): Promise<Execution> {
    const located = await this.plain.run(input, seconds);
    if (isSettled(located) && !located.exceeded) return located;
    return { ...execution, faults: execution.faults.map((fault) => ({ ...fault, addresses: undefined })) };
  }

  async #endless(watched: Ran): Promise<Execution> {
    this.#start = "watched";
    this.trustsWatch = true;
    const { line, addresses = [] } = fatalFault(watched) ?? {};
    if (!filledStack(watched)) return { ...watched, faults: [], exceeded: "timeout", loopLine: line };
    // The place that comes most often is the call that repeats.
    const repeated = addresses.filter((address, index) => addresses.indexOf(address) !== index);
    this.#recursionLine ??= await (await this.#stage("watched"))?.lineAt(repeated);
    return { ...watched, faults: [{ kind: "endless-recursion", line: this.#recursionLine }] };
  }

  async #watch(input: string): Promise<Ran | undefined> {
    return (await this.#stage("watched"))?.run(
      input,
      input.length > LONG_INPUT ? 8 * WATCH_SECONDS : WATCH_SECONDS,
    );
  }

  async #stage(name: "watched" | "optimised"): Promise<Stage | undefined> {
    if (!this.#stages.has(name)) this.#stages.set(name, await this.build(name));
    return this.#stages.get(name);
  }
}
