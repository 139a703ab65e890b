import { ConsoleStdout, File, OpenFile, WASI, wasi } from "@bjorn3/browser_wasi_shim";
import { parseFault } from "../cpp/harness.js";
import { type Execution, type Fault, LIMITS } from "../program.js";
import { withinSeconds } from "./time-limit.js";

/** Every other call of WASI answers "not permitted". */
const ALLOWED =
  /^(args_|environ_|clock_|random_get|proc_exit|fd_(read|write|seek|tell|close|fdstat_get|prestat_get)$)/;

class OutputLimit extends Error {}

/** Written to like a file, not a terminal, and no folder: the C library asks each descriptor whether it is one. */
class Sink extends ConsoleStdout {
  override fd_fdstat_get() {
    const fdstat = new wasi.Fdstat(wasi.FILETYPE_REGULAR_FILE, 0);
    fdstat.fs_rights_base = BigInt(wasi.RIGHTS_FD_WRITE);
    return { ret: 0, fdstat };
  }

  override fd_prestat_get() {
    return { ret: wasi.ERRNO_BADF, prestat: null };
  }
}

class Capture {
  readonly #chunks: Uint8Array[] = [];
  size = 0;

  add(bytes: Uint8Array): void {
    if (this.size <= LIMITS.outputBytes) this.#chunks.push(bytes.slice(0, LIMITS.outputBytes));
    this.size += bytes.length;
  }

  toString(): string {
    return Buffer.concat(this.#chunks).toString();
  }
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

/** One case, in a fresh instance that has its input, three outputs and a clock. */
export function runInstance(
  module: WebAssembly.Module,
  input: string,
  seconds: number,
): Execution & { threw: boolean; filledStack: boolean } {
  const [stdout, stderr] = [new Capture(), new Capture()];
  const reports = new Set<string>();
  const faults: Fault[] = [];
  const descriptors = [
    new OpenFile(new File(Buffer.from(input), { readonly: true })),
    new Sink((bytes) => {
      stdout.add(bytes);
      if (stdout.size > LIMITS.outputBytes) throw new OutputLimit();
    }),
    new Sink((bytes) => stderr.add(bytes)),
    new Sink((bytes) => {
      if (reports.size > 20 || bytes.length === 0) return;
      const report = Buffer.from(bytes.subarray(0, 200)).toString();
      const kind = report.split("\t")[0] ?? "";
      const fault = reports.has(kind) ? undefined : parseFault(report);
      reports.add(kind);
      if (fault) faults.push({ ...fault, addresses: addressesOf(new Error()) });
    }),
  ];
  const shim = new WASI(["millas"], [], descriptors, { debug: false });
  const calls = Object.entries(shim.wasiImport).map(([name, call]) => [
    name,
    ALLOWED.test(name) ? call : () => wasi.ERRNO_PERM,
  ]);

  let ending: Pick<Execution, "exit" | "exceeded"> = { exit: "SIGABRT" };
  let stackPointer: unknown;
  let filledStack = false;
  try {
    const finished = withinSeconds(seconds, () => {
      const { exports } = new WebAssembly.Instance(module, {
        wasi_snapshot_preview1: Object.fromEntries(calls),
      });
      const { memory, _start } = exports;
      stackPointer = exports.__stack_pointer;
      if (!(memory instanceof WebAssembly.Memory) || typeof _start !== "function") return 1;
      return shim.start({ exports: { memory, _start: () => _start() } });
    });
    ending = finished ? { exit: finished.result } : { ...ending, exceeded: "timeout" };
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    // The stack grows down towards address 0.
    filledStack = stackPointer instanceof WebAssembly.Global && stackPointer.value < 1024;
    const trap = readTrap(error, filledStack);
    faults.push(...trap.faults);
    ending.exceeded = error instanceof OutputLimit ? "output-limit" : trap.exceeded;
  }
  if (reports.has("memory")) ending.exceeded = "memory";
  return {
    stdout: String(stdout),
    stderr: String(stderr),
    ...ending,
    faults,
    filledStack,
    threw: reports.has("thrown"),
  };
}
