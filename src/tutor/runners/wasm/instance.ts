import { toText } from "../../../input/bytes.js";
import type { Harness } from "../../case.js";
import { parseFault } from "../cpp/harness.js";
import { type Execution, type Fault, isFatal, LIMITS } from "../program.js";
import type { ProgramModule } from "./program-module.js";
import { isGivingWay, withinSeconds } from "./time-limit.js";
import { Capture, descriptorsOf, type MemoryFolder, permitting, Sink, shimOf, start } from "./wasi.js";

/** The calls on paths can only reach a `MemoryFolder`, and fail for a program that is given none. */
export const ALLOWED =
  /^(args_|environ_|clock_|random_get|proc_exit|path_(open|filestat_get)$|fd_(read|write|seek|tell|close|renumber|f\w+_get|fdstat_set_flags|prestat_\w+)$)/;

/** A run that may take longer can be told to give way. */
const LONG_RUN_SECONDS = 2;
const TRACE_BYTES = 4_000_000;

class OutputLimit extends Error {}

export interface Ran extends Execution {
  /** The kinds of all that the runtime said, faults or not, and `clock` if the program read one. */
  reports: string[];
}

export interface RunOptions {
  isTraced?: boolean;
  args?: string[];
  environment?: string[];
  folder?: MemoryFolder;
  /** Hears of each write to the output, while the program's calls are still on the stack. */
  onPrint?(bytesSoFar: number): void;
}

/** With what only the sandbox's child may hold. */
export interface Finished extends Ran {
  filledStack: boolean;
  trace: string;
  /** Their memory is good until the next run. */
  exports?: WebAssembly.Exports;
}

export function addressesOf({ stack = "" }: Error): number[] {
  return [...stack.matchAll(/wasm-function\[\d+\]:(0x[\da-f]+)/g)].map(([, address]) => Number(address));
}

function readTrap(error: Error, isStackFull: boolean): Pick<Execution, "faults" | "exceeded"> {
  const addresses = addressesOf(error);
  const repeated = addresses.filter((address) => addresses.filter((other) => other === address).length > 2);
  if (repeated.length > 0 && (isStackFull || error.message.includes("call stack"))) {
    return { faults: [{ kind: "endless-recursion", addresses: repeated }] };
  }
  if (isStackFull) return { faults: [], exceeded: "memory" };
  return { faults: error.message.includes("out of bounds") ? [{ kind: "bad-access", addresses }] : [] };
}

const outputEvent = (bytes: Uint8Array) =>
  Buffer.from(`${JSON.stringify(["out", 0, 0, toText(Buffer.from(bytes.subarray(0, 1000)))])}\n`);

/** One case, in a fresh instance that has its input, three outputs and a clock. A traced one has a fourth output. */
export function runInstance(
  { module, harness }: { module: ProgramModule; harness: Harness },
  input: string,
  seconds: number,
  { isTraced, args = [], environment = [], folder, onPrint }: RunOptions = {},
): Finished {
  // Enough frames to get out of the library and into the student's code.
  Error.stackTraceLimit = 40;
  const trace = new Capture(TRACE_BYTES);
  const stdout = new Capture(harness.outputBytes ?? LIMITS.outputBytes);
  const stderr = new Capture(LIMITS.outputBytes);
  const reports = new Set<string>();
  const faults: Fault[] = [];
  const descriptors = descriptorsOf(harness, input, {
    stdout: new Sink((bytes) => {
      stdout.add(bytes);
      onPrint?.(stdout.bytes().length);
      if (isTraced && !trace.isFull) trace.add(outputEvent(bytes));
      if (stdout.isFull) throw new OutputLimit();
    }),
    stderr: new Sink((bytes) => stderr.add(bytes)),
    reports: new Sink((bytes) => {
      if (reports.size > 20 || bytes.length === 0) return;
      const report = Buffer.from(bytes.subarray(0, 200)).toString();
      const kind = report.split("\t")[0] ?? "";
      const fault = reports.has(kind) ? undefined : parseFault(report);
      reports.add(kind);
      if (fault) faults.push({ ...fault, addresses: addressesOf(new Error()) });
      if (fault && isTraced && isFatal(fault)) trace.add(Buffer.from("\nfault\n"));
    }),
    trace: isTraced ? new Sink((bytes) => trace.add(bytes)) : undefined,
  });
  const shim = shimOf(["millas", ...args], folder ? [...descriptors, folder] : descriptors, environment);
  const calls = permitting(shim, ALLOWED);
  calls.clock_time_get = (...args: unknown[]) => {
    reports.add("clock");
    return shim.wasiImport.clock_time_get?.(...args);
  };

  let ending: Pick<Execution, "exit" | "exceeded"> = { exit: "SIGABRT" };
  let exports: WebAssembly.Exports | undefined;
  let filledStack = false;
  const started = performance.now();
  const runMain = () =>
    module.withInstance(calls, (instance) => {
      exports = instance.exports;
      return start(shim, instance);
    });
  try {
    const finished = withinSeconds(seconds, runMain, seconds > LONG_RUN_SECONDS);
    ending = finished ? { exit: finished.result } : { ...ending, exceeded: "timeout" };
  } catch (error) {
    if (!(error instanceof Error) || isGivingWay(error)) throw error;
    const stackPointer = exports?.__stack_pointer;
    // The stack grows down towards address 0.
    filledStack = stackPointer instanceof WebAssembly.Global && stackPointer.value < 1024;
    const trap = readTrap(error, filledStack);
    faults.push(...trap.faults);
    // What the library's own compiled code throws, as `stoi` does, ends in an abort with these words.
    if (String(stderr).includes("was thrown in -fno-exceptions mode")) {
      reports.add("thrown");
      faults.push({ kind: "exception", addresses: addressesOf(error) });
    }
    ending.exceeded = error instanceof OutputLimit ? "output-limit" : trap.exceeded;
  }
  if (reports.has("memory")) ending.exceeded = "memory";
  return {
    stdout: String(stdout),
    stderr: String(stderr),
    ...ending,
    seconds: (performance.now() - started) / 1000,
    faults: faults.filter(({ kind }) => kind !== "uses-files" || !harness.files),
    exports,
    filledStack,
    reports: [...reports],
    trace: String(trace),
  };
}
