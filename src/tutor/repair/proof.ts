import { randomInt } from "node:crypto";
import { fatalFault } from "../judge/runner.js";
import type { CompilerMessage } from "../runners/program.js";
import { buildBinary, runBinary } from "../runners/sandbox/build.js";
import { withinSeconds } from "../runners/sandbox/time-limit.js";
import { type Attempt, freshProbes, judgingProbes, passes, spendsMilesOnFree } from "./probes.js";
import { inSlices } from "./slices.js";

/** Some come out the same, which leaves over 200. */
const FRESH_CASES = 230;

export interface Proof {
  leavesAlwaysMiles: boolean;
  warnings: CompilerMessage[];
}

/** The only evidence that counts: the plainly edited source, built as any submission is, each case in a fresh instance. */
export function* prove(source: string, seed: number): Generator<void, Proof | undefined> {
  // What we did to make Clang take the program is no part of a repair.
  const built = source.includes("__millas") ? undefined : buildBinary(source);
  if (!built || "failure" in built) return undefined;
  yield;
  const attempt: Attempt = ({ input }) => {
    const execution = runBinary(built.binary, input, Infinity);
    return execution.exit === 0 && !execution.exceeded && !fatalFault(execution)
      ? execution.stdout
      : undefined;
  };
  const leavesAlwaysMiles = withinSeconds(1, () => spendsMilesOnFree(attempt))?.result ?? false;
  const probes = [...judgingProbes(seed, leavesAlwaysMiles), ...freshProbes(randomInt(2 ** 32), FRESH_CASES)];
  let passed = 0;
  yield* inSlices([...probes.entries()], ([index, probe]) => {
    if (passed === index && passes(attempt, probe, leavesAlwaysMiles)) passed++;
    return passed > index;
  });
  return passed === probes.length ? { leavesAlwaysMiles, warnings: built.warnings } : undefined;
}
