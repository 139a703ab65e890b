import { CannotJudge, type Execution, fatalFault } from "../runners/program.js";
import type { Ran } from "../runners/wasm/instance.js";

export interface Stage {
  run(input: string, seconds: number): Promise<Ran>;
  lineAt(addresses: number[]): Promise<number | undefined>;
}

/** A case that takes longer on the unoptimised build goes on to the next. */
export const QUICK_SECONDS = 0.1;
const WATCH_SECONDS = 0.5;
/** As in watch.cpp. */
const LONG_INPUT = 10_000;

const filledStack = (execution: Execution) => fatalFault(execution)?.kind === "endless-recursion";

/** Whether the result is final, so that no other build need run the case. */
function isSettled(execution: Execution): boolean {
  // After `freopen` it has no input, so however long it runs, more time would show nothing new.
  if (execution.faults.some(({ kind }) => kind === "uses-files")) return true;
  return fatalFault(execution) ? !filledStack(execution) : execution.exceeded !== "timeout";
}

/** Only the unoptimised build's addresses lead to a line. */
function withoutAddresses(execution: Execution): Execution {
  return { ...execution, faults: execution.faults.map((fault) => ({ ...fault, addresses: undefined })) };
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
 * Reading a long input, or following a long chain, also looks endless to the watched build. So where cases may be large,
 * it is used early only on short inputs, and only after the optimised build has timed out in an endless loop.
 */
export class StagedRuns {
  /** The build that settled the earlier cases. The next case starts on it. */
  #start: "plain" | "watched" | "optimised" = "plain";
  readonly #stages = new Map<string, Stage | undefined>();
  #recursionLine: number | undefined;
  #hasWatchedLongInput = false;

  constructor(
    private readonly plain: Stage,
    private readonly build: (name: "watched" | "optimised") => Promise<Stage | undefined>,
    private watchesEarly: boolean,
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
      const watched = this.watchesEarly && input.length <= LONG_INPUT ? await this.#watch(input) : undefined;
      return watched && neverEnds(watched) ? this.#endless(watched) : undefined;
    };
    const [first, second] = this.#start === "watched" ? [ifEndless, quickly] : [quickly, ifEndless];
    return (await first()) ?? (await second());
  }

  async #runOptimised(input: string, seconds: number): Promise<Execution> {
    const execution = await ((await this.#stage("optimised")) ?? this.plain).run(input, seconds);
    if (!isSettled(execution)) {
      // Watching a long input takes seconds, and the first one already shows the loop.
      const isLong = input.length > LONG_INPUT;
      const isRepeat = isLong && this.#hasWatchedLongInput && !filledStack(execution);
      this.#hasWatchedLongInput ||= isLong;
      const watched = isRepeat ? undefined : await this.#watch(input);
      if (watched && neverEnds(watched)) return this.#endless(watched);
      if (filledStack(execution)) throw new CannotJudge({ kind: "too-deep" });
      return { ...execution, loopLine: watched && fatalFault(watched)?.line };
    }
    const fault = fatalFault(execution);
    if (!fault?.addresses || fault.line) return withoutAddresses(execution);
    // The unoptimised build is run again, to get the line of the fault.
    const located = await this.plain.run(input, seconds);
    return isSettled(located) && !located.exceeded ? located : withoutAddresses(execution);
  }

  async #endless(watched: Ran): Promise<Execution> {
    this.#start = "watched";
    this.watchesEarly = true;
    const { line, addresses = [] } = fatalFault(watched) ?? {};
    if (!filledStack(watched))
      return { ...watched, faults: [], exceeded: "timeout", loopLine: line, isStuck: true };
    // An address that is on the stack several times is the recursive call.
    const repeated = addresses.filter((address, index) => addresses.indexOf(address) !== index);
    this.#recursionLine ??= await (await this.#stage("watched"))?.lineAt(repeated);
    return { ...watched, faults: [{ kind: "endless-recursion", line: this.#recursionLine }] };
  }

  async #watch(input: string): Promise<Ran | undefined> {
    const seconds = input.length > LONG_INPUT ? 8 * WATCH_SECONDS : WATCH_SECONDS;
    return (await this.#stage("watched"))?.run(input, seconds);
  }

  async #stage(name: "watched" | "optimised"): Promise<Stage | undefined> {
    if (!this.#stages.has(name)) this.#stages.set(name, await this.build(name));
    return this.#stages.get(name);
  }
}
