import { once } from "node:events";
import type { Explained, Outcome, Trial } from "../judge/judge.js";
import { REPAIR, type Repair } from "../repair/repair-result.js";
import { shippedFiles } from "../runners/files.js";
import { LIMITS } from "../runners/program.js";
import { TRACE, type Trace } from "../trace/trace-result.js";
import type { RepairJob } from "./protocol.js";
import { type TimeLimits, Worker } from "./worker.js";

/** Of the child's own work. */
const HINT_SECONDS = 15;
const TRACE_SECONDS = 20;
/** From the verdict, however many others it gives way to. */
const HINT_PATIENCE_MS = 3 * 60_000;

/** Judges C++ in child processes, one program in each at a time: the caller does the queueing. */
export class Sandbox {
  readonly #workers: Worker[];
  readonly #hints = new Set<AbortController>();
  #givesHints = true;

  constructor(
    private readonly limits: TimeLimits = { compileSeconds: 20, judgingSeconds: 60 },
    readonly workers = 1,
  ) {
    this.#workers = Array.from({ length: workers }, () => new Worker(limits));
  }

  /** From now on, there is always a child that has already judged. */
  async keepWarm(onError: (error: unknown) => void): Promise<void> {
    const [sample = ""] = Object.values(shippedFiles("sandbox/cpp/warm-up.cpp"));
    // One after another, so that only the first has to precompile.
    for (const worker of this.#workers) await worker.keepWarm(sample, onError);
  }

  async judge(source: string, trial: Trial): Promise<Outcome> {
    if (Buffer.byteLength(source) > LIMITS.sourceBytes) return { failure: { kind: "too-long" } };
    return this.#leastBusy().judge(source, trial);
  }

  /** For a program that g++ refused. */
  async explain(source: string, trial: Trial): Promise<Explained | undefined> {
    return Buffer.byteLength(source) > LIMITS.sourceBytes
      ? undefined
      : this.#leastBusy().explain(source, trial);
  }

  /** Verdicts go first. Undefined if there is no repair, or none in time. */
  async repair(job: RepairJob): Promise<Repair | undefined> {
    if (!this.#givesHints) return undefined;
    const hint = new AbortController();
    const patience = setTimeout(() => hint.abort(), HINT_PATIENCE_MS);
    this.#hints.add(hint);
    try {
      const work = this.#leastBusy().inBackground(
        job,
        REPAIR,
        this.limits.hintSeconds ?? HINT_SECONDS,
        hint.signal,
      );
      return await Promise.race([work, once(hint.signal, "abort").then(() => undefined)]);
    } finally {
      clearTimeout(patience);
      this.#hints.delete(hint);
    }
  }

  /** Takes a verdict's turn. It marks where the program parts from its repair, which a seed is enough to find again. */
  async trace(source: string, input: string, repair?: Repair | { seed: number }): Promise<Trace | undefined> {
    const worker = this.#leastBusy();
    const found =
      repair && "seed" in repair
        ? await worker.inTurn(
            { kind: "repair-again", source, input, seed: repair.seed },
            REPAIR,
            this.limits.hintSeconds ?? HINT_SECONDS,
          )
        : repair;
    return worker.inTurn(
      { kind: "trace", source, input, repaired: found?.source },
      TRACE,
      this.limits.hintSeconds ?? TRACE_SECONDS,
    );
  }

  /** Those that are waiting end at once, with no repair. */
  stopHints(): void {
    this.#givesHints = false;
    for (const hint of this.#hints) hint.abort();
  }

  /** For good. */
  async close(): Promise<void> {
    this.stopHints();
    await Promise.all(this.#workers.map((worker) => worker.close()));
  }

  #leastBusy(): Worker {
    return this.#workers.reduce((best, worker) =>
      (worker.load - best.load || worker.hintLoad - best.hintLoad) < 0 ? worker : best,
    );
  }
}
