import type { Harness } from "../../case.js";
import { ALLOWED } from "./instance.js";
import type { ProgramModule } from "./program-module.js";
import { Capture, descriptorsOf, IGNORED, permitting, Sink, shimOf, start } from "./wasi.js";

/** Nothing that it does from here on matters. */
class Failed extends Error {}
const FAILED = new Failed();

interface Loaded {
  instance: WebAssembly.Instance;
  memory: WebAssembly.Memory;
  stackPointer: WebAssembly.Global;
  tableAt: number;
  /** All that lies above the stack, as it was at the start. */
  dataAt: number;
  data: Uint8Array;
}

/**
 * Runs one module thousands of times a second, by putting its memory back and not making a new instance.
 * That is only good for a search: a result is believed from `runInstance` alone.
 */
export class Rerunner {
  readonly #shim = shimOf(["millas"]);
  #stdout = new Capture(0);
  #loaded: Loaded;
  readonly #outputs = {
    stdout: new Sink((bytes) => {
      this.#stdout.add(bytes);
      if (this.#stdout.isFull) throw FAILED;
    }),
    stderr: IGNORED,
    reports: new Sink((bytes) => {
      if (bytes.length > 0 && !/^(started|uses-files|failed-read)/.test(Buffer.from(bytes).toString()))
        throw FAILED;
    }),
  };

  /** `table` is an exported array of integers, to be set for each run. */
  constructor(
    private readonly binary: { module: ProgramModule; harness: Harness },
    private readonly table: string,
    private readonly mostOutput: number,
  ) {
    this.#loaded = this.#load();
  }

  /** What the program printed, or undefined if it did not end well. */
  run(input: string, entries: [index: number, value: number][]): string | undefined {
    // Memory cannot shrink, and the allocator would take new pages on every run.
    if (this.#loaded.memory.buffer.byteLength > this.#loaded.dataAt + this.#loaded.data.length)
      this.#loaded = this.#load();
    const { instance, memory, stackPointer, tableAt, dataAt, data } = this.#loaded;
    new Uint8Array(memory.buffer).set(data, dataAt);
    stackPointer.value = dataAt;
    const table = new Int32Array(memory.buffer, tableAt);
    for (const [index, value] of entries) table[index] = value;
    this.#stdout = new Capture(this.mostOutput);
    this.#shim.fds = descriptorsOf(this.binary.harness, input, this.#outputs);

    // Most runs end in a trap, and its stack trace would take longer than the run.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    try {
      return start(this.#shim, instance) === 0 ? String(this.#stdout) : undefined;
    } catch {
      return undefined;
    } finally {
      Error.stackTraceLimit = stackTraceLimit;
    }
  }

  /** As the last run left it. */
  entry(index: number): number {
    return new Int32Array(this.#loaded.memory.buffer, this.#loaded.tableAt)[index] ?? 0;
  }

  #load(): Loaded {
    const calls = permitting(this.#shim, ALLOWED);
    const instance = this.binary.module.instantiate(calls);
    const { memory, __stack_pointer: stackPointer, [this.table]: table } = instance.exports;
    const hasGlobals = stackPointer instanceof WebAssembly.Global && table instanceof WebAssembly.Global;
    if (!hasGlobals || !(memory instanceof WebAssembly.Memory))
      throw new Error("The module lacks an export.");
    const dataAt = Number(stackPointer.value);
    const data = new Uint8Array(memory.buffer.slice(dataAt));
    return { instance, memory, stackPointer, tableAt: Number(table.value), dataAt, data };
  }
}
