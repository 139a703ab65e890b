import { z } from "zod";
import { codeOnly } from "../../input/program/source.js";
import { MIB } from "../../problem/bounds.js";
import { type Build, type BuildFailure, LIMITS, type Program, type Variant } from "../../runners/program.js";
import { judgeBuilt, type Outcome, type Trial } from "../judge.js";
import { Child, ChildEnded } from "./child-process.js";
import { BUILT, RAN } from "./protocol.js";

/** The child stops its own work at each limit. This much later, it is stuck and we stop it. */
const GRACE_SECONDS = 10;
const RETIRE_BYTES = 800 * MIB;

const SLOW_SECONDS = 0.25;

/** Ends a judgement with no score, for a limit of the sandbox's own. */
class CannotJudge extends Error {
  constructor(readonly failure: BuildFailure) {
    super(failure.kind);
  }
}

/** The first build is unoptimised, to be ready sooner. That must not cost a heavy program its time limit. */
function optimisingIfSlow(
  plain: Program["run"],
  optimise: () => Promise<Program | undefined>,
): Program["run"] {
  let optimised: Promise<Program | undefined> | undefined;
  return async (input, seconds) => {
    const quick = optimised ? undefined : await plain(input, Math.min(seconds, SLOW_SECONDS));
    if (quick && (quick.exceeded !== "timeout" || quick.faults.some(({ kind }) => kind !== "overflow")))
      return quick;
    optimised ??= optimise();
    const execution = await ((await optimised)?.run ?? plain)(input, seconds);
    if (execution.faults.length === 0) return execution;
    // Only the first build's addresses lead to a line.
    const located = await plain(input, seconds);
    return located.exceeded
      ? { ...execution, faults: execution.faults.map((fault) => ({ ...fault, addresses: undefined })) }
      : located;
  };
}

/** Judges C++ in a child process, one program at a time: the caller does the queueing. */
export class Sandbox {
  #child: Child | undefined;
  #idle: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(private readonly limits = { compileSeconds: 20, judgingSeconds: 45, idleSeconds: 600 }) {}

  async judge(source: string, trial: Trial): Promise<Outcome> {
    if (Buffer.byteLength(source) > LIMITS.sourceBytes) return { failure: { kind: "too-long" } };
    clearTimeout(this.#idle);
    try {
      // A child that died may have been killed from outside, which is not the student's doing.
      return await this.#attempt(source, trial).catch((error: unknown) => {
        if (error instanceof ChildEnded && !this.#isClosed) return this.#attempt(source, trial);
        throw error;
      });
    } finally {
      await this.#release();
    }
  }

  /** For good. */
  async close(): Promise<void> {
    const gone = this.#child?.gone;
    this.#isClosed = true;
    this.#endChild();
    await gone;
  }

  #endChild(): void {
    clearTimeout(this.#idle);
    this.#child?.end("died");
    this.#child = undefined;
  }

  async #attempt(source: string, trial: Trial): Promise<Outcome> {
    if (this.#isClosed) throw new Error("The sandbox is closed.");
    if (!this.#child?.isAlive) this.#child = new Child();
    const child = this.#child;
    await child.ready;
    try {
      return await judgeBuilt(await this.#build(child, source, "plain"), trial);
    } catch (error) {
      if (error instanceof CannotJudge) return { failure: error.failure };
      throw error;
    }
  }

  async #build(child: Child, source: string, variant: Variant): Promise<Build> {
    const seconds = this.limits.compileSeconds;
    const built = await child
      .ask({ task: "build", source, variant, seconds }, BUILT, seconds + GRACE_SECONDS)
      .catch((error: unknown): { failure: BuildFailure } => {
        if (!(error instanceof ChildEnded) || error.reason === "died") throw error;
        return { failure: { kind: error.reason === "memory" ? "too-big" : "too-slow" } };
      });
    if ("failure" in built) return built;
    const catches = /\bcatch\s*\(/.test(codeOnly(source));
    const deadline = performance.now() + this.limits.judgingSeconds * 1000;
    const rebuild = async (other: Variant) => {
      const build = await this.#build(child, source, other);
      return "program" in build ? build.program : undefined;
    };
    const run: Program["run"] = async (input, seconds) => {
      if (performance.now() > deadline) throw new CannotJudge({ kind: "out-of-time" });
      const { threw, ...execution } = await child.ask(
        { task: "run", variant, input, seconds },
        RAN,
        seconds + GRACE_SECONDS,
      );
      if (threw && catches) throw new CannotJudge({ kind: "unsupported", name: "try/catch" });
      return execution;
    };
    return {
      program: {
        ...built,
        source,
        run: variant === "plain" ? optimisingIfSlow(run, () => rebuild("optimised")) : run,
        lineAt: (addresses) =>
          child.ask({ task: "line", variant, addresses }, z.number().optional(), GRACE_SECONDS),
        rebuild,
      },
    };
  }

  async #release(): Promise<void> {
    const resident = await this.#child
      ?.ask({ task: "forget" }, z.number(), GRACE_SECONDS)
      .catch(() => undefined);
    if (resident === undefined || resident > RETIRE_BYTES) this.#endChild();
    else this.#idle = setTimeout(() => this.#endChild(), this.limits.idleSeconds * 1000);
  }
}
