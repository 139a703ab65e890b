import { shippedFiles } from "../../runners/files.js";
import { LIMITS } from "../../runners/program.js";
import type { Outcome, Trial } from "../judge.js";
import { type TimeLimits, Worker } from "./worker.js";

/** V8 optimises the compiler as it is used, so a child's first two builds take twice as long. */
const WARM_UP_ROUNDS = 2;

/** Judges C++ in child processes, one program in each at a time: the caller does the queueing. */
export class Sandbox {
  readonly #workers: Worker[];

  constructor(
    limits: TimeLimits = { compileSeconds: 20, judgingSeconds: 60 },
    readonly workers = 1,
  ) {
    this.#workers = Array.from({ length: workers }, () => new Worker(limits));
  }

  /** From now on, there is always a child that has already judged. */
  async keepWarm(onError: (error: unknown) => void): Promise<void> {
    const [sample = ""] = Object.values(shippedFiles("sandbox/cpp/warm-up.cpp"));
    // One after another, so that only the first has to precompile.
    for (const worker of this.#workers) await worker.keepWarm(Array(WARM_UP_ROUNDS).fill(sample), onError);
  }

  async judge(source: string, trial: Trial): Promise<Outcome> {
    if (Buffer.byteLength(source) > LIMITS.sourceBytes) return { failure: { kind: "too-long" } };
    return this.#leastBusy().judge(source, trial);
  }

  /** For good. */
  async close(): Promise<void> {
    await Promise.all(this.#workers.map((worker) => worker.close()));
  }

  #leastBusy(): Worker {
    return this.#workers.reduce((best, worker) => (worker.load < best.load ? worker : best));
  }
}
