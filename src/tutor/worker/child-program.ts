import { z } from "zod";
import { codeOnly } from "../../input/program/source.js";
import type { Harness } from "../case.js";
import type { Build, Program } from "../runners/program.js";
import type { Ran } from "../runners/wasm/instance.js";
import { BUILT, type BuildName, RAN } from "./protocol.js";
import type { Turn } from "./scheduler.js";
import { CannotJudge, QUICK_SECONDS, type Stage, StagedRuns } from "./staged-runs.js";

const LEAST_PER_BATCH = 8;

export interface Allowance {
  compileSeconds: number;
  /** By the turn's clock, for all the builds and runs together. */
  deadline: number;
}

/** Builds the source in the child, and gives the judge a program that runs there. */
export async function buildInChild(
  turn: Turn,
  source: string,
  harness: Harness,
  allowance: Allowance,
): Promise<Build> {
  const catches = /\bcatch\s{0,80}\(/.test(codeOnly(source));

  function secondsLeft(needed = 0): number {
    const left = (allowance.deadline - turn.now()) / 1000;
    if (left <= needed) throw new CannotJudge({ kind: "out-of-time" });
    return left;
  }

  async function build(name: BuildName, text = source) {
    const seconds = Math.min(allowance.compileSeconds, secondsLeft());
    return turn.ask({ task: "build", source: text, harness, name, seconds }, BUILT, seconds);
  }

  const ranAhead = new Map<string, Ran>();

  async function runAhead(inputs: string[], timeLimit: number): Promise<void> {
    const seconds = Math.min(timeLimit, QUICK_SECONDS);
    for (let left = inputs; left.length > 0; ) {
      secondsLeft(seconds);
      const done = await turn.ask({ task: "run-many", inputs: left, seconds }, z.array(RAN), seconds);
      for (const [index, ran] of done.entries()) ranAhead.set(left[index] ?? "", ran);
      // A slower program is run case by case, so that some can be skipped.
      left = done.length >= LEAST_PER_BATCH ? left.slice(done.length) : [];
    }
  }

  const stageOf = (name: BuildName): Stage => ({
    async run(input, seconds) {
      secondsLeft(seconds);
      const known = name === "plain" ? ranAhead.get(input) : undefined;
      ranAhead.delete(input);
      const ran = known ?? (await turn.ask({ task: "run", name, input, seconds }, RAN, seconds));
      if (catches && ran.reports.includes("thrown"))
        throw new CannotJudge({ kind: "unsupported", name: "try/catch" });
      return ran;
    },
    lineAt: (addresses) => turn.ask({ task: "line", name, addresses }, z.number().optional(), 0),
  });

  const rebuild = async (name: BuildName, text = source) =>
    "failure" in (await build(name, text)) ? undefined : stageOf(name);

  const built = await build("plain");
  if ("failure" in built) return built;
  const plain = stageOf("plain");
  const runs = new StagedRuns(plain, rebuild, harness.hasSmallCases === true);
  const program: Program = {
    ...built,
    now: turn.now,
    deadline: allowance.deadline,
    source,
    run: (input, seconds) => runs.run(input, seconds),
    expect: (inputs, seconds) => runAhead(runs.hasLeftFirstBuild ? [] : inputs, seconds),
    lineAt: plain.lineAt,
    rebuilt: (other, isZeroed) => rebuild(isZeroed ? "zeroed" : "experiment", other),
  };
  return { program };
}
