import { hash } from "node:crypto";
import { LRUCache } from "lru-cache";
import type { Case } from "../case.js";
import type { Explained, Judgement, Outcome, Trial, Unjudged } from "../judge/judge.js";
import { judgeBuilt } from "../judge/judge.js";
import { runSet } from "../judge/run-set.js";
import { failed, Runner } from "../judge/runner.js";
import type { Investigation, Problem } from "../problem.js";
import { REPAIR, type Repair } from "../repair/repair-result.js";
import { Interrupted, LIMITS } from "../runners/program.js";
import { TRACE, type Trace } from "../trace/trace-result.js";
import { ChildEnded } from "./child-process.js";
import { buildInChild } from "./child-program.js";
import { runJob } from "./job.js";
import { Refused, Scheduler, StateLost, type Task, type Turn } from "./scheduler.js";
import { explainInChild } from "./score-mends.js";
import { CannotJudge } from "./staged-runs.js";

export interface TimeLimits {
  compileSeconds: number;
  /** For a whole judgement: its builds, its runs, a second try and the search for a cause. */
  judgingSeconds: number;
  /** For a repair or a trace. */
  hintSeconds: number;
}

export interface SandboxOptions {
  limits?: TimeLimits;
  workers?: number;
  /** Hears of a bug of ours that cost a hint or an explanation. Without it, the bug is thrown. */
  onBug?(error: unknown): void;
}

const USUAL_LIMITS = { compileSeconds: 20, judgingSeconds: 60, hintSeconds: 15 };
const ANYONE = { user: "" };

const WITNESS_SECONDS = 1;

const keyOf = (source: string, { input, answer }: Case) =>
  hash("sha256", JSON.stringify([source, input, answer]));
const isTooLong = (source: string) => Buffer.byteLength(source) > LIMITS.sourceBytes;

/** What the second end of a child says of the program that it was working on. */
function failureOf(error: unknown): Unjudged {
  if (error instanceof CannotJudge) return { failure: error.failure };
  if (!(error instanceof ChildEnded) || error.reason === "died") throw error;
  return { failure: { kind: error.reason === "memory" ? "too-big" : "too-slow" } };
}

/** Judges, mends and follows C++ in child processes. It starts none until it is used. */
export class Sandbox {
  readonly #scheduler: Scheduler;
  readonly #limits: TimeLimits;
  /** Only saves time: whatever is not here is found again. */
  readonly #traces = new LRUCache<string, Trace>({ max: 100 });
  #givesHints = true;

  constructor(private readonly options: SandboxOptions = {}) {
    this.#limits = options.limits ?? USUAL_LIMITS;
    this.#scheduler = new Scheduler(options.workers ?? 1);
  }

  /** From now on, there is always a child that has already judged that sample. */
  keepWarm(sample: string, problem: Problem, onError: (error: unknown) => void): Promise<void> {
    return this.#scheduler.keepWarm((turn) => this.#judge(turn, sample, problem, { timeLimit: 1 }), onError);
  }

  async judge<Found extends Investigation>(
    source: string,
    problem: Problem<Found>,
    trial: Trial,
    task: Task = ANYONE,
  ): Promise<Outcome<Found>> {
    if (isTooLong(source)) return { failure: { kind: "too-long" } };
    return this.#scheduler.run(task, (turn) => this.#judge(turn, source, problem, trial)).catch(failureOf);
  }

  /** For a program that g++ refused. */
  async explain(source: string, problem: Problem, trial: Trial): Promise<Explained | undefined> {
    if (isTooLong(source)) return undefined;
    const allowance = { ...this.#limits, deadline: Infinity };
    return this.#orNothing(
      this.#scheduler.run(ANYONE, (turn) => explainInChild(turn, source, problem, trial, allowance)),
    );
  }

  /** Verdicts go first. Undefined if there is no repair, or none in time. `shown` has a case that fails for its first bug. */
  async repair<Found extends Investigation>(
    source: string,
    problem: Problem<Found>,
    { investigation, faults, timeLimit }: Judgement<Found>,
    { user }: Task = ANYONE,
  ): Promise<{ repair: Repair; shown: Found } | undefined> {
    if (!this.#givesHints || !investigation || investigation.isWholeStory) return undefined;
    const { harness, comparison } = problem;
    const target = { ...problem.probes(investigation), harness, comparison };
    const job = { kind: "repair", source, target, faults, shown: investigation.smallest.case } as const;
    const work = async (turn: Turn) => {
      const repair = await runJob(turn, job, REPAIR, this.#limits.hintSeconds);
      if (repair && target.isPartial && !(await this.#passesAll(turn, repair.source, problem, timeLimit)))
        return undefined;
      const witness = target.showable[repair?.witness ?? -1];
      if (!repair || !witness) return repair && { repair, shown: investigation };
      const build = await buildInChild(turn, source, harness, { ...this.#limits, deadline: Infinity });
      const run =
        "program" in build && (await new Runner(build.program, problem, WITNESS_SECONDS).run(witness));
      return run && failed(run)
        ? { repair, shown: problem.showing(run) }
        : { repair: { ...repair, trace: undefined }, shown: investigation };
    };
    const found = await this.#orNothing(this.#scheduler.run({ user, isHint: true }, work));
    if (found?.repair.trace) this.#traces.set(keyOf(source, found.shown.smallest.case), found.repair.trace);
    return found;
  }

  /** With a `trial`, it shows where the program parts from its repair. One that is forgotten is found again, as a hint is. */
  async trace(
    source: string,
    problem: Problem,
    shown: Case,
    trial?: Trial,
    task: Task = ANYONE,
  ): Promise<Trace | undefined> {
    const known = trial && this.#traces.get(keyOf(source, shown));
    if (known) return known;
    const repair = trial && (await this.#repairAgain(source, problem, trial, task));
    const repaired = repair?.isTentative ? undefined : repair?.withHint;
    const job = { kind: "trace", source, harness: problem.harness, input: shown.input, repaired } as const;
    const trace = await this.#orNothing(
      this.#scheduler.run(task, (turn) => runJob(turn, job, TRACE, this.#limits.hintSeconds)),
    );
    if (trace?.parting) this.#traces.set(keyOf(source, shown), trace);
    return trace;
  }

  /** Those that are waiting end at once, with no repair. */
  stopHints(): void {
    this.#givesHints = false;
    this.#scheduler.dropHints();
  }

  /** For good. */
  close(): Promise<void> {
    return this.#scheduler.close();
  }

  async #judge<Found extends Investigation>(
    turn: Turn,
    source: string,
    problem: Problem<Found>,
    trial: Trial,
  ): Promise<Outcome<Found>> {
    const allowance = {
      ...this.#limits,
      deadline: turn.now() + Math.max(this.#limits.judgingSeconds, trial.judgingSeconds ?? 0) * 1000,
    };
    const build = await buildInChild(turn, source, problem.harness, allowance);
    if (!("failure" in build) || build.failure.kind !== "errors") return judgeBuilt(build, problem, trial);
    return {
      ...build,
      explained: await this.#orNothing(explainInChild(turn, source, problem, trial, allowance)),
    };
  }

  async #passesAll(turn: Turn, source: string, problem: Problem, timeLimit: number): Promise<boolean> {
    const deadline = turn.now() + this.#limits.judgingSeconds * 1000;
    const build = await buildInChild(turn, source, problem.harness, { ...this.#limits, deadline });
    return (
      "program" in build &&
      !(await runSet(new Runner(build.program, problem, timeLimit), problem)).runs.some(failed)
    );
  }

  async #repairAgain(
    source: string,
    problem: Problem,
    trial: Trial,
    { user }: Task,
  ): Promise<Repair | undefined> {
    const outcome = await this.#orNothing(
      this.#scheduler.run({ user, isHint: true }, (turn) => this.#judge(turn, source, problem, trial)),
    );
    return outcome && "judgement" in outcome
      ? (await this.repair(source, problem, outcome.judgement, { user }))?.repair
      : undefined;
  }

  /** For an extra, whose loss costs nothing else. */
  async #orNothing<T>(work: Promise<T>): Promise<T | undefined> {
    try {
      return await work;
    } catch (error) {
      if (error instanceof Interrupted || (error instanceof Refused && error.reason === "dropped"))
        return undefined;
      if (error instanceof Refused || error instanceof StateLost || !this.options.onBug) throw error;
      this.options.onBug(error);
      return undefined;
    }
  }
}
