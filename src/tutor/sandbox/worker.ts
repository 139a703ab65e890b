import { setTimeout as sleep } from "node:timers/promises";
import pLimit from "p-limit";
import { z } from "zod";
import { MIB } from "../../millas/bounds.js";
import { type Explained, judgeBuilt, type Outcome, type Trial } from "../judge/judge.js";
import { Child, ChildEnded } from "./child-process.js";
import { explainInChild } from "./explain.js";
import { runJob } from "./job.js";
import { buildInChild } from "./program.js";
import type { Job } from "./protocol.js";
import { CannotJudge } from "./staged-runs.js";

const RETIRE_BYTES = 700 * MIB;
/** A child that cannot start must not be started again and again. */
const RESTART_PAUSE_MS = 60_000;

export interface TimeLimits {
  compileSeconds: number;
  /** For a whole judgement: its builds, its runs, a second try and the search for a cause. */
  judgingSeconds: number;
  /** For a repair or a trace, where the usual is too little. */
  hintSeconds?: number;
}

/** One child at a time, and its turns. */
export class Worker {
  #child: Child | undefined;
  #isClosed = false;
  readonly #turns = pLimit(1);
  readonly #hints = pLimit(1);

  constructor(private readonly limits: TimeLimits) {}

  /** How many programs it has, waiting ones included. */
  get load(): number {
    return this.#turns.activeCount + this.#turns.pendingCount;
  }

  get hintLoad(): number {
    return this.#hints.activeCount + this.#hints.pendingCount;
  }

  /** Gives way to every verdict, and gives up once `signal` aborts. */
  inBackground<T>(
    job: Job,
    schema: z.ZodType<T>,
    seconds: number,
    signal: AbortSignal,
  ): Promise<T | undefined> {
    const mayGoOn = async () => {
      // The queue sends its next program a moment after a verdict.
      do await sleep(this.load > 0 ? 50 : 1);
      while (this.load > 0 && !signal.aborted);
      return !signal.aborted;
    };
    return this.#hints(async () =>
      (await mayGoOn()) ? runJob(await this.child(), job, schema, seconds, mayGoOn) : undefined,
    );
  }

  /** In turn with the verdicts, for a job that someone is waiting for. */
  inTurn<T>(job: Job, schema: z.ZodType<T>, seconds: number): Promise<T | undefined> {
    return this.#turns(async () => runJob(await this.child(), job, schema, seconds));
  }

  /** Has the child judge the sample, and so each child that replaces it. Resolves after the first. */
  async keepWarm(sample: string, onError: (error: unknown) => void): Promise<void> {
    let ended: Promise<unknown>;
    try {
      ended = (await this.child()).gone;
      if (this.load === 0) await this.judge(sample, { seed: 1, timeLimit: 1 });
    } catch (error) {
      if (!this.#isClosed) onError(error);
      ended = sleep(RESTART_PAUSE_MS, undefined, { ref: false });
    }
    ended.then(() => (this.#isClosed ? undefined : this.keepWarm(sample, onError)));
  }

  /** The living child, started if there is none. */
  async child(): Promise<Child> {
    if (this.#isClosed) throw new Error("The sandbox is closed.");
    if (!this.#child?.isAlive) this.#child = new Child();
    const child = this.#child;
    await child.ready;
    return child;
  }

  judge(source: string, trial: Trial): Promise<Outcome> {
    return this.#turns(() => this.#judge(source, trial));
  }

  /** For a program that another compiler refused. */
  explain(source: string, trial: Trial): Promise<Explained | undefined> {
    return this.#turns(async () =>
      explainInChild(await this.child(), source, trial, { ...this.limits, deadline: Infinity }),
    );
  }

  async #judge(source: string, trial: Trial): Promise<Outcome> {
    await this.child();
    const deadline = performance.now() + this.limits.judgingSeconds * 1000;
    const attempt = async () => {
      const [child, allowance] = [await this.child(), { ...this.limits, deadline }];
      const build = await buildInChild(child, source, allowance);
      if ("failure" in build && build.failure.kind === "errors")
        return { ...build, explained: await explainInChild(child, source, trial, allowance) };
      return judgeBuilt(build, { ...trial, deadline });
    };
    try {
      // A child that died may have been killed from outside, which is not the student's doing.
      return await attempt().catch((error: unknown) => {
        if (!(error instanceof ChildEnded) || this.#isClosed) throw error;
        if (error.reason === "memory") throw new CannotJudge({ kind: "too-big" });
        return attempt();
      });
    } catch (error) {
      if (error instanceof CannotJudge) return { failure: error.failure };
      throw error;
    } finally {
      await this.#release();
    }
  }

  /** For good. */
  async close(): Promise<void> {
    this.#isClosed = true;
    this.#child?.end("died");
    await this.#child?.gone;
  }

  async #release(): Promise<void> {
    const resident = await this.#child?.ask({ task: "forget" }, z.number(), 0).catch(() => undefined);
    if (resident === undefined || resident > RETIRE_BYTES) this.#child?.end("memory");
  }
}
