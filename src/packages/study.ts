// What is worked out once for each version of a package: its checker, its right solution and its small cases.

import type { CaseSet } from "../tutor/case.js";
import type { Checker } from "../tutor/judge/checker.js";
import type { Outcome, Trial } from "../tutor/judge/judge.js";
import type { Run } from "../tutor/judge/runner.js";
import type { Problem } from "../tutor/problem.js";
import type { Tool } from "../tutor/runners/program.js";
import type { Sandbox } from "../tutor/worker/sandbox.js";
import type { Task } from "../tutor/worker/scheduler.js";
import { asSolution, asValidator, type CaseMaker, drawCases } from "./inputs/case-maker.js";
import { learnShape } from "./inputs/shape.js";
import type { Loaded, Source } from "./load.js";
import { PACKAGE_LIMITS, Unusable } from "./package.js";

const USUAL_SECONDS = 1;
/** The sandbox is slower than g++, by up to the factor in docs/performance.md. */
const TIMES_THE_LIMIT = 5;
const TIMES_THE_SOLUTION = 4;
const MOST_SECONDS = { case: 60, judgement: 600 };
const SOLUTIONS_TRIED = 3;

export type Judge = (source: string, problem: Problem, trial: Trial) => Promise<Outcome>;

const harnessWith = ({ harness }: Loaded, own: Source["headers"]) => ({
  ...harness,
  headers: { ...harness.headers, ...own },
});

/** It runs `work` again only if the last run failed. */
function once(work: (loaded: Loaded) => Promise<void>): (loaded: Loaded) => Promise<void> {
  let running: Promise<void> | undefined;
  return (loaded) => {
    running ??= work(loaded).catch((error: unknown) => {
      running = undefined;
      throw error;
    });
    return running;
  };
}

/** Each step runs those before it. The cases are given to each, so that a study does not keep them in memory. */
export class Study {
  checker?: Checker;
  /** The first that passes, or else the first that was tried. */
  solution?: { path: string; passes: boolean };
  /** The cases that the solution fails although the package says that it is right, by name. */
  doubtfulCases = new Set<string>();
  slowestSeconds = 0;
  maker?: CaseMaker;
  hasTriedSolutions = false;

  constructor(
    private readonly sandbox: Sandbox,
    private readonly task?: Task,
    private readonly judge: Judge = (...trial) => sandbox.judge(...trial, task),
  ) {}

  trial({ timeLimit = USUAL_SECONDS, cases }: Pick<Loaded, "timeLimit" | "cases">): Trial {
    const seconds = Math.max(
      TIMES_THE_LIMIT * timeLimit,
      Math.ceil(TIMES_THE_SOLUTION * this.slowestSeconds),
    );
    const each = Math.min(seconds, MOST_SECONDS.case);
    return {
      timeLimit: each,
      judgingSeconds: Math.min(60 + each * (cases.length + 5), MOST_SECONDS.judgement),
    };
  }

  /** Judges one of the package's own programs as its judge would, with none of our run-time checks. */
  judgeOwn(loaded: Loaded, { text, headers }: Source, trial: Trial, set: CaseSet = loaded): Promise<Outcome> {
    const harness = { ...harnessWith(loaded, headers), isUnchecked: true };
    const showing = (smallest: Run) => ({ smallest, clues: [] });
    const problem: Problem = {
      cases: set.cases,
      subtasks: set.subtasks,
      comparison: loaded.comparison,
      checker: this.checker,
      harness,
      showing,
      investigate: async (_runner, _result, failure) => showing(failure),
      probes: () => ({ search: [], proof: [], showable: [], mostItems: 0 }),
    };
    return this.judge(text, problem, trial);
  }

  /** Throws `Unusable` if it does not build. */
  readonly buildChecker = once(async ({ checker }) => {
    if (!checker) return;
    const tool = await this.#buildOwn(checker);
    if (!tool) throw new Unusable("checker-build", checker.path);
    this.checker = { tool, convention: checker.convention };
  });

  readonly trySolutions = once(async (loaded) => {
    await this.buildChecker(loaded);
    // With no limit of its own, a package's time comes from its solution, so that may take long.
    const trial = this.trial({ ...loaded, timeLimit: (loaded.timeLimit ?? 2) * 2 });
    // In no subtask, a case is run even after another has failed.
    const set = { subtasks: [], cases: loaded.cases.map((one) => ({ ...one, subtasks: [] })) };
    for (const source of this.#candidates(loaded)) {
      const outcome = await this.judgeOwn(loaded, source, trial, set);
      if ("failure" in outcome && outcome.failure.kind === "checker-failed")
        throw new Unusable("checker-build", loaded.checker?.path);
      const failures = "judgement" in outcome ? outcome.judgement.failures : undefined;
      const passes = failures?.length === 0;
      if (this.solution && !passes) continue;
      this.solution = { path: source.path, passes };
      // One that fails everywhere says nothing of any case.
      const isTelling = source.label === "accepted" && failures && failures.length < set.cases.length;
      const names = set.cases
        .filter((one) => isTelling && failures.some((run) => run.case === one))
        .map(({ name }) => name);
      this.doubtfulCases = new Set(names);
      if (!passes || "failure" in outcome) continue;
      this.slowestSeconds = outcome.judgement.slowestSeconds;
      break;
    }
    this.hasTriedSolutions = true;
  });

  readonly learnInputs = once(async (loaded) => {
    await this.trySolutions(loaded);
    const { cases, comparison, validator, validatorArgs } = loaded;
    const shape = await learnShape(cases.map(({ input }) => input));
    if (!shape) return;
    const calls = this.sandbox.calls(this.task);
    const maker: CaseMaker = {
      shape,
      comparison,
      checker: this.checker,
      marking: cases.at(-1)?.marking,
      solutions: [],
      drawn: [],
    };
    const right = this.#candidates(loaded).find(
      ({ path }) => this.solution?.passes && path === this.solution.path,
    );
    const second = this.#candidates(loaded).filter((one) => one.label === "accepted" && one !== right);
    for (const { text, headers } of right ? [right, ...second.slice(0, 1)] : []) {
      // With our checks, because a fault of the solution's gives an invalid input away.
      const tool = await this.sandbox.buildTool(text, harnessWith(loaded, headers), this.task);
      if (tool) maker.solutions.push(...(await asSolution(calls, maker, tool, cases)));
      if (maker.solutions.length === 0) break;
    }
    const tool = validator && maker.solutions.length > 0 ? await this.#buildOwn(validator) : undefined;
    maker.validator = tool && (await asValidator(calls, tool, cases, validatorArgs));
    maker.drawn = maker.solutions.length > 0 ? await drawCases(calls, maker) : [];
    this.maker = maker;
  });

  #candidates({ solutions }: Loaded): Loaded["solutions"] {
    return solutions.filter(({ label = "accepted" }) => label === "accepted").slice(0, SOLUTIONS_TRIED);
  }

  #buildOwn({ text, headers }: Source): Promise<Tool | undefined> {
    const harness = { headers, isUnchecked: true, memoryMib: PACKAGE_LIMITS.memoryMib };
    return this.sandbox.buildTool(text, harness, this.task);
  }
}
