import { z } from "zod";
import { codeOnly } from "../../input/program/source.js";
import type { Harness } from "../case.js";
import { type Build, CannotJudge, type Program } from "../runners/program.js";
import { withDoubles } from "../runners/wasm/dialect.js";
import type { Ran } from "../runners/wasm/instance.js";
import { BUILT, type BuildName, RAN } from "./protocol.js";
import { sandboxCalls } from "./sandbox-calls.js";
import type { Turn } from "./scheduler.js";
import { QUICK_SECONDS, type Stage, StagedRuns } from "./staged-runs.js";

const LEAST_PER_BATCH = 8;

export interface Allowance {
  compileSeconds: number;
  /** By the turn's clock, for all the builds and runs together. */
  deadline: number;
}

let programsBuilt = 0;

/** Builds the source in the child, and gives the judge a program that runs there. */
export async function buildInChild(
  turn: Turn,
  source: string,
  harness: Harness,
  allowance: Allowance,
): Promise<Build> {
  type Variant = BuildName["variant"];
  const id = programsBuilt++;
  const nameOf = (variant: Variant) => ({ program: id, variant });
  const catches = /\bcatch\s{0,80}\(/.test(codeOnly(source));

  function secondsLeft(needed = 0): number {
    const left = (allowance.deadline - turn.now()) / 1000;
    if (left <= needed) throw new CannotJudge({ kind: "out-of-time" });
    return left;
  }

  async function build(variant: Variant, text = source) {
    const seconds = Math.min(allowance.compileSeconds, secondsLeft());
    return turn.ask({ task: "build", source: text, harness, name: nameOf(variant), seconds }, BUILT, seconds);
  }

  const ranAhead = new Map<string, Ran>();

  async function runAhead(inputs: string[], timeLimit: number): Promise<void> {
    const seconds = Math.min(timeLimit, QUICK_SECONDS);
    for (let left = inputs; left.length > 0; ) {
      secondsLeft(seconds);
      const request = { task: "run-many", name: nameOf("plain"), inputs: left, seconds } as const;
      const done = await turn.ask(request, z.array(RAN), seconds);
      for (const [index, ran] of done.entries()) ranAhead.set(left[index] ?? "", ran);
      // A slower program is run case by case, so that some can be skipped.
      left = done.length >= LEAST_PER_BATCH ? left.slice(done.length) : [];
    }
  }

  const stageOf = (variant: Variant): Stage => ({
    async run(input, seconds) {
      secondsLeft(seconds);
      const known = variant === "plain" ? ranAhead.get(input) : undefined;
      ranAhead.delete(input);
      const ran =
        known ?? (await turn.ask({ task: "run", name: nameOf(variant), input, seconds }, RAN, seconds));
      if (catches && ran.reports.includes("thrown"))
        throw new CannotJudge({ kind: "unsupported", name: "try/catch" });
      return ran;
    },
    lineAt: (addresses) =>
      turn.ask({ task: "line", name: nameOf(variant), addresses }, z.number().optional(), 0),
  });

  const rebuild = async (variant: Variant, text = source) =>
    "failure" in (await build(variant, text)) ? undefined : stageOf(variant);

  async function otherProgram(text: string | undefined, otherHarness: Harness) {
    const other = text === undefined ? undefined : await buildInChild(turn, text, otherHarness, allowance);
    return other && "program" in other ? other.program : undefined;
  }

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
    unchecked: () => otherProgram(source, { ...harness, isUnchecked: true }),
    withDoubles: () => otherProgram(withDoubles(source), harness),
    sandbox: sandboxCalls((work) => work(turn)),
  };
  return { program };
}
