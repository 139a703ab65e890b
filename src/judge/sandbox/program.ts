import { z } from "zod";
import { codeOnly } from "../../input/program/source.js";
import type { Build, BuildFailure, Program } from "../../runners/program.js";
import { type Child, ChildEnded } from "./child-process.js";
import { BUILT, type BuildName, RAN } from "./protocol.js";
import { CannotJudge, type Stage, StagedRuns } from "./staged-runs.js";

export interface Allowance {
  compileSeconds: number;
  /** In `performance.now()` time, for all the builds and runs together. */
  deadline: number;
}

/** Builds the source in the child, and gives the judge a program that runs there. */
export async function buildInChild(child: Child, source: string, allowance: Allowance): Promise<Build> {
  const catches = /\bcatch\s{0,80}\(/.test(codeOnly(source));

  function secondsLeft(needed = 0): number {
    const left = (allowance.deadline - performance.now()) / 1000;
    if (left <= needed) throw new CannotJudge({ kind: "out-of-time" });
    return left;
  }

  async function build(name: BuildName) {
    const seconds = Math.min(allowance.compileSeconds, secondsLeft());
    return child
      .ask({ task: "build", source, name, seconds }, BUILT, seconds)
      .catch((error: unknown): { failure: BuildFailure } => {
        if (!(error instanceof ChildEnded) || error.reason === "died") throw error;
        const failure = { kind: error.reason === "memory" ? "too-big" : "too-slow" } as const;
        // The first build went with the child.
        if (name !== "plain") throw new CannotJudge(failure);
        return { failure };
      });
  }

  const stageOf = (name: BuildName): Stage => ({
    async run(input, seconds) {
      secondsLeft(seconds);
      const ran = await child.ask({ task: "run", name, input, seconds }, RAN, seconds);
      if (catches && ran.reports.includes("thrown"))
        throw new CannotJudge({ kind: "unsupported", name: "try/catch" });
      return ran;
    },
    lineAt: (addresses) => child.ask({ task: "line", name, addresses }, z.number().optional(), 0),
  });

  const rebuild = async (name: BuildName) => ("failure" in (await build(name)) ? undefined : stageOf(name));

  const built = await build("plain");
  if ("failure" in built) return built;
  const plain = stageOf("plain");
  const runs = new StagedRuns(plain, rebuild);
  const program: Program = {
    ...built,
    source,
    run: (input, seconds) => runs.run(input, seconds),
    lineAt: plain.lineAt,
    zeroed: () => rebuild("zeroed"),
  };
  return { program };
}
