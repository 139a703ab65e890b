import type { Case, Harness } from "../case.js";
import type { Explained, Judgement, Outcome, Trial, Unjudged } from "../judge/judge.js";
import { judgeBuilt } from "../judge/judge.js";
import { failed, Runner } from "../judge/runner.js";
import type { Investigation, Problem, WithRunner } from "../problem.js";
import { REPAIR, type Repair } from "../repair/repair-result.js";
import { CannotJudge, Interrupted, LIMITS, type SandboxCalls, type Tool } from "../runners/program.js";
import { TRACE } from "../trace/trace-result.js";
import { ChildEnded } from "./child-process.js";
import { buildInChild } from "./child-program.js";
import { BUILT_TOOL } from "./protocol.js";
import { runJob, sandboxCalls } from "./sandbox-calls.js";
import { Refused, Scheduler, StateLost, type Task, type Turn } from "./scheduler.js";
import { explainInChild } from "./score-mends.js";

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

const TOOL_COMPILE_SECONDS = 240;
const WITNESS_SECONDS = 1;

/** For a terminal, where nobody else is waiting. */
export const ALONE: Task = { user: "", patienceMs: Infinity };

/** A repair, and a case that fails because of its first bug. */
export interface Hinted {
  repair: Repair;
  shown: Investigation;
}

const isTooLong = (source: string) => Buffer.byteLength(source) > LIMITS.sourceBytes;

/** If a program made the child run out of memory, or out of time twice, the program is to blame. */
function failureOf(error: unknown): Unjudged {
  if (error instanceof CannotJudge) return { failure: error.failure };
  if (!(error instanceof ChildEnded) || error.reason === "died") throw error;
  return { failure: { kind: error.reason === "memory" ? "too-big" : "too-slow" } };
}

/** Judges, repairs and traces C++ in child processes. It starts none until it is used. */
export class Sandbox {
  readonly #scheduler: Scheduler;
  readonly #limits: TimeLimits;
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
    task = ALONE,
  ): Promise<Outcome<Found>> {
    if (isTooLong(source)) return { failure: { kind: "too-long" } };
    return this.#scheduler.run(task, (turn) => this.#judge(turn, source, problem, trial)).catch(failureOf);
  }

  /** Builds a program again, for more runs after its verdict. */
  withRunner(source: string, problem: Problem, timeLimit: number, task = ALONE): WithRunner {
    return (work) =>
      this.#asExtra({ ...task, kind: "hint" }, async (turn) => {
        const runner = await this.#runnerOf(turn, source, problem, timeLimit);
        return runner && work(runner);
      });
  }

  /** For a program that g++ refused. */
  async explain(source: string, problem: Problem, trial: Trial): Promise<Explained | undefined> {
    if (isTooLong(source)) return undefined;
    const allowance = { ...this.#limits, deadline: Infinity };
    return this.#asExtra(ALONE, (turn) => explainInChild(turn, source, problem, trial, allowance));
  }

  /** Verdicts go first. Undefined if there is no repair, or none in time. */
  async repair(source: string, problem: Problem, judgement: Judgement, task = ALONE) {
    const { investigation, faults, timeLimit } = judgement;
    if (!investigation || investigation.isWholeStory) return undefined;
    const { harness, comparison, checker } = problem;
    const { large = [], ...probes } = await problem.probes(investigation);
    const readsUnset = investigation.clues.some(({ id }) => id === "uninitialized");
    const target = { ...probes, harness, comparison, checker, readsUnset };
    const job = { kind: "repair", source, target, faults, shown: investigation.smallest.case } as const;
    return this.#asExtra({ ...task, kind: "hint" }, async (turn): Promise<Hinted | undefined> => {
      const repair = await runJob(turn, job, REPAIR, this.#limits.hintSeconds);
      if (!repair || !(await this.#passesAll(turn, repair.source, problem, large, timeLimit)))
        return undefined;
      const witness = target.showable[repair.witness ?? -1];
      const run =
        witness && (await (await this.#runnerOf(turn, source, problem, WITNESS_SECONDS))?.run(witness));
      return { repair, shown: run && failed(run) ? problem.showing(run) : investigation };
    });
  }

  /** Given a `repaired` source, the trace marks the first step at which the two programs differ. */
  trace(source: string, { harness }: Problem, input: string, repaired?: string, task = ALONE) {
    const job = { kind: "trace", source, harness, input, repaired } as const;
    return this.#asExtra(task, (turn) => runJob(turn, job, TRACE, this.#limits.hintSeconds));
  }

  /** Undefined if it does not compile. */
  async buildTool(source: string, harness: Harness, task = ALONE): Promise<Tool | undefined> {
    const request = { task: "build-tool", source, harness, seconds: TOOL_COMPILE_SECONDS } as const;
    const built = await this.#scheduler
      .run(task, (turn) => turn.ask(request, BUILT_TOOL, request.seconds))
      .catch(failureOf);
    const { files, outputBytes } = harness;
    return "failure" in built ? undefined : { ...built, harness: { files, outputBytes } };
  }

  /** Each call waits for its own turn. */
  calls(task = ALONE): SandboxCalls {
    return sandboxCalls((work) => this.#scheduler.run(task, work));
  }

  /** Hints that are waiting end at once with no repair, and no more are taken. */
  stopHints(): void {
    this.#givesHints = false;
    this.#scheduler.dropHints();
  }

  /** It cannot be used afterwards. */
  close(): Promise<void> {
    return this.#scheduler.close();
  }

  async #judge<Found extends Investigation>(
    turn: Turn,
    source: string,
    problem: Problem<Found>,
    trial: Trial,
  ) {
    const seconds = Math.max(this.#limits.judgingSeconds, trial.judgingSeconds ?? 0);
    const allowance = { ...this.#limits, deadline: turn.now() + seconds * 1000 };
    const build = await buildInChild(turn, source, problem.harness, allowance);
    if (!("failure" in build) || build.failure.kind !== "errors") return judgeBuilt(build, problem, trial);
    const explained = await this.#orNothing(explainInChild(turn, source, problem, trial, allowance));
    return { ...build, explained };
  }

  async #runnerOf(turn: Turn, source: string, problem: Problem, timeLimit: number) {
    const deadline = turn.now() + this.#limits.judgingSeconds * 1000;
    const build = await buildInChild(turn, source, problem.harness, { ...this.#limits, deadline });
    return "program" in build ? new Runner(build.program, problem, timeLimit) : undefined;
  }

  async #passesAll(turn: Turn, source: string, problem: Problem, cases: Case[], timeLimit: number) {
    if (cases.length === 0) return true;
    const runner = await this.#runnerOf(turn, source, problem, timeLimit);
    for (const one of cases) if (!runner || failed(await runner.run(one))) return false;
    return true;
  }

  async #asExtra<T>(task: Task, work: (turn: Turn) => Promise<T>): Promise<T | undefined> {
    if (task.kind === "hint" && !this.#givesHints) return undefined;
    return this.#orNothing(this.#scheduler.run(task, work));
  }

  /** For work whose loss must not cost the verdict. */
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
