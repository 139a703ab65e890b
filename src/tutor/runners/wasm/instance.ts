import { File, OpenFile, WASI } from "@bjorn3/browser_wasi_shim";
import type { Harness } from "../../case.js";
import { parseFault } from "../cpp/harness.js";
import { type Execution, type Fault, isFatal, LIMITS } from "../program.js";
import { isGivingWay, withinSeconds } from "./time-limit.js";
import { Capture, permitting, Sink, start } from "./wasi.js";

export const ALLOWED =
  /^(args_|environ_|clock_|random_get|proc_exit|fd_(read|write|seek|tell|close|fdstat_get|prestat_get)$)/;

/** A run that may take longer can be told to give way. */
const LONG_RUN_SECONDS = 2;
const TRACE_BYTES = 4_000_000;

class OutputLimit extends Error {}

export interface Ran extends Execution {
  /** The kinds of all that the runtime said, faults or not, and `clock` if the program read one. */
  reports: string[];
}

/** The first import that no program is given, if there is one. */
export function foreignImport(module: WebAssembly.Module): string | undefined {
  const known = new WASI([], [], [], { debug: false }).wasiImport;
  const isKnown = ({ module, name, kind }: WebAssembly.ModuleImportDescriptor) =>
    module === "wasi_snapshot_preview1" && kind === "function" && Object.hasOwn(known, name);
  return WebAssembly.Module.imports(module).find((wanted) => !isKnown(wanted))?.name;
}

function addressesOf({ stack = "" }: Error): number[] {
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

/** One case, in a fresh instance that has its input, three outputs and a clock. A traced one has a fourth output. */
export function runInstance(
  { module, harness }: { module: WebAssembly.Module; harness: Harness },
  input: string,
  seconds: number,
  isTraced: boolean,
): Ran & { filledStack: boolean; trace: string } {
  // Enough frames to get out of the library and into the student's code.
  Error.stackTraceLimit = 40;
  const trace = new Capture(TRACE_BYTES);
  const [stdout, stderr] = [
    new Capture(harness.outputBytes ?? LIMITS.outputBytes),
    new Capture(LIMITS.outputBytes),
  ];
  const reports = new Set<string>();
  const faults: Fault[] = [];
  const descriptors = [
    new OpenFile(new File(Buffer.from(input), { readonly: true })),
    new Sink((bytes) => {
      stdout.add(bytes);
      if (isTraced) trace.add(Buffer.from(`${JSON.stringify(["out", 0, 0, String(Buffer.from(bytes))])}\n`));
      if (stdout.isFull) throw new OutputLimit();
    }),
    new Sink((bytes) => stderr.add(bytes)),
    new Sink((bytes) => {
      if (reports.size > 20 || bytes.length === 0) return;
      const report = Buffer.from(bytes.subarray(0, 200)).toString();
      const kind = report.split("\t")[0] ?? "";
      const fault = reports.has(kind) ? undefined : parseFault(report);
      reports.add(kind);
      if (fault) faults.push({ ...fault, addresses: addressesOf(new Error()) });
      if (fault && isTraced && isFatal(fault)) trace.add(Buffer.from("\nfault\n"));
    }),
    ...(isTraced ? [new Sink((bytes) => trace.add(bytes))] : []),
  ];
  const shim = new WASI(["millas"], [], descriptors, { debug: false });
  const calls = permitting(shim, ALLOWED);
  calls.clock_time_get = (...args: unknown[]) => {
    reports.add("clock");
    return shim.wasiImport.clock_time_get?.(...args);
  };

  let ending: Pick<Execution, "exit" | "exceeded"> = { exit: "SIGABRT" };
  let stackPointer: unknown;
  let filledStack = false;
  const started = performance.now();
  try {
    const finished = withinSeconds(
      seconds,
      () => {
        const instance = new WebAssembly.Instance(module, { wasi_snapshot_preview1: calls });
        stackPointer = instance.exports.__stack_pointer;
        return start(shim, instance);
      },
      seconds > LONG_RUN_SECONDS,
    );
    ending = finished ? { exit: finished.result } : { ...ending, exceeded: "timeout" };
  } catch (error) {
    if (!(error instanceof Error) || isGivingWay(error)) throw error;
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
    faults,
    filledStack,
    reports: [...reports],
    trace: String(trace),
  };
}
