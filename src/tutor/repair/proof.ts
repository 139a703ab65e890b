import { type CompilerMessage, fatalFault } from "../runners/program.js";
import { buildBinary, instrumented, runBinary } from "../runners/wasm/build.js";
import { inSlices, type Steps, withinSeconds } from "../runners/wasm/time-limit.js";
import { type Attempt, hasToleratedFlaw, passes, type Target } from "./probes.js";

export interface Proof {
  leavesFlaw: boolean;
  warnings: CompilerMessage[];
}

/** Clang fills unset variables with bytes of -1. This fills them with another byte. */
function refilled(ir: string, byte: number): string {
  const filling = (bits: string) => `0x${Buffer.alloc(Number(bits) / 8, byte).toString("hex")}`;
  // A small array is copied from a constant, and a large one is filled.
  const copying = /memcpy\.p0\.p0\.i32\((ptr [^,]*), ptr [^,]*,(?=.*!annotation)/g;
  const filled = ir.replace(copying, "memset.p0.i32($1, i8 -1,");
  return filled.replace(
    / i(8|16|32|64) -1,(?=.*!annotation)/g,
    (_, bits) => ` i${bits} ${BigInt(filling(bits))},`,
  );
}

/** The source as any submission is built, with each case in a fresh instance. Undefined if it does not compile. */
export function plainAttempt(source: string, { harness }: Target, unsetByte?: number) {
  // A source that still has our own changes for Clang cannot be shown as a repair.
  const built = source.includes("__millas") ? undefined : buildBinary(source, harness);
  if (!built || "failure" in built) return undefined;
  const binary =
    unsetByte === undefined ? built.binary : instrumented(built.binary, (ir) => refilled(ir, unsetByte));
  if (!binary) return undefined;
  const attempt: Attempt = ({ input }) => {
    const execution = runBinary(binary, input, Infinity);
    const hasEnded = execution.exit === 0 && !execution.exceeded && !fatalFault(execution);
    return hasEnded ? execution.stdout : undefined;
  };
  return { attempt, warnings: built.warnings };
}

/** Runs the edited source, built as any submission is, on every case of the proof. Passing in the woven program is no proof. */
export function* prove(source: string, target: Target, unsetByte?: number): Steps<Proof | undefined> {
  const built = plainAttempt(source, target, unsetByte);
  if (!built) return undefined;
  yield;
  const { attempt } = built;
  const leavesFlaw = withinSeconds(1, () => hasToleratedFlaw(target, attempt))?.result ?? false;
  const probes = [...target.proof, ...((leavesFlaw && target.toleratedFlaw?.proof) || [])];
  let passed = 0;
  yield* inSlices([...probes.entries()], ([index, probe]) => {
    if (passed === index && passes(target, attempt, probe, leavesFlaw)) passed++;
    return passed > index;
  });
  return passed === probes.length ? { leavesFlaw, warnings: built.warnings } : undefined;
}
