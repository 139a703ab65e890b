import { type CompilerMessage, fatalFault } from "../runners/program.js";
import { buildBinary, runBinary } from "../runners/wasm/build.js";
import { withinSeconds } from "../runners/wasm/time-limit.js";
import { type Attempt, hasExcusedFlaw, passes, type Target } from "./probes.js";
import { inSlices } from "./slices.js";

export interface Proof {
  leavesFlaw: boolean;
  warnings: CompilerMessage[];
}

/** The source as any submission is built, with each case in a fresh instance. Undefined if it does not compile. */
export function plainAttempt(source: string, { harness }: Target) {
  // What we did to make Clang take the program is no part of a repair.
  const built = source.includes("__millas") ? undefined : buildBinary(source, harness);
  if (!built || "failure" in built) return undefined;
  const attempt: Attempt = ({ input }) => {
    const execution = runBinary(built.binary, input, Infinity);
    return execution.exit === 0 && !execution.exceeded && !fatalFault(execution)
      ? execution.stdout
      : undefined;
  };
  return { attempt, warnings: built.warnings };
}

/** The only evidence that counts: the plainly edited source. */
export function* prove(source: string, target: Target): Generator<void, Proof | undefined> {
  const built = plainAttempt(source, target);
  if (!built) return undefined;
  yield;
  const { attempt } = built;
  const leavesFlaw = withinSeconds(1, () => hasExcusedFlaw(target, attempt))?.result ?? false;
  const probes = [...target.proof, ...((leavesFlaw && target.excuse?.proof) || [])];
  let passed = 0;
  yield* inSlices([...probes.entries()], ([index, probe]) => {
    if (passed === index && passes(target, attempt, probe, leavesFlaw)) passed++;
    return passed > index;
  });
  return passed === probes.length ? { leavesFlaw, warnings: built.warnings } : undefined;
}
