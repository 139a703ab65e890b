// A new instance of LLVM spends half of a short build on getting its memory from the system, a page at a time.
// So one instance serves many calls, and before each its whole memory is as it was before the first.
//
// Memory cannot shrink, and an allocator that has been put back would ask for new pages again. So it is given a
// large heap once, by claiming a huge environment and then failing to deliver it. Every later start is moved
// to that state at the same point, which comes before the tool has seen any argument or file.
//
// That holds only while all of these do. test/tutor/runners/reused-instance.test.ts shows whether a new compiler keeps them.
// 1. The C library asks for the size of the environment before it reads anything else from outside.
// 2. Up to there every start does the same, given the same "random" bytes.
// 3. The stack lies below the data, so writing the data back leaves the running start's frames alone.
// 4. All the tool's state is in its memory, but for the stack pointer, which an early exit only moves down.

import { wasi } from "@bjorn3/browser_wasi_shim";
import { MIB } from "../../../input/limits.js";
import { type Calls, shimOf, start, usedPages } from "./wasi.js";

/** Enough for the precompiled header and nearly every program. */
const HEAP_BYTES = 56 * MIB;
/** A tool that exits from deep inside leaves its frames on the stack for good. */
const MOST_LOST_STACK = MIB;

/** By where each starts. */
type Pages = Map<number, Uint8Array>;

const copyPages = (memory: WebAssembly.Memory, from: number): Pages =>
  new Map(usedPages(memory, from).map((page) => [page.byteOffset, page.slice()]));

export class ReusedInstance {
  readonly #instance: WebAssembly.Instance;
  readonly #memory: WebAssembly.Memory;
  readonly #atStart: Pages;
  readonly #withHeap: Pages;
  readonly #bytes: number;
  #calls: Calls = {};
  /** Where on the stack the first start and the latest one asked for their environment. */
  readonly #stack = { first: 0, latest: 0 };

  constructor(module: WebAssembly.Module) {
    const relay = (name: string) => [name, (...args: unknown[]) => this.#calls[name]?.(...args)];
    const imports = Object.fromEntries(WebAssembly.Module.imports(module).map(({ name }) => relay(name)));
    this.#instance = new WebAssembly.Instance(module, { wasi_snapshot_preview1: imports });
    const { memory } = this.#instance.exports;
    if (!(memory instanceof WebAssembly.Memory)) throw new Error("The module lacks an export.");
    this.#memory = memory;
    this.#atStart = copyPages(memory, 0);
    this.#growHeap();
    // The stack lies below the data, and is left alone.
    this.#withHeap = copyPages(memory, Math.min(...this.#atStart.keys()));
    this.#bytes = memory.buffer.byteLength;
  }

  get isReusable(): boolean {
    const lostStack = this.#stack.first - this.#stack.latest;
    return this.#memory.buffer.byteLength === this.#bytes && lostStack < MOST_LOST_STACK;
  }

  /** The instance, ready to be started with these calls. */
  reset(calls: Calls): WebAssembly.Instance {
    new Uint8Array(this.#memory.buffer).fill(0);
    this.#write(this.#atStart);
    this.#calls = {
      ...calls,
      random_get: () => wasi.ERRNO_SUCCESS,
      environ_sizes_get: (countAt, bytesAt) => {
        this.#stack.latest = Number(countAt);
        this.#write(this.#withHeap);
        return calls.environ_sizes_get?.(countAt, bytesAt);
      },
    };
    return this.#instance;
  }

  #write(pages: Pages): void {
    const memory = new Uint8Array(this.#memory.buffer);
    for (const [at, bytes] of pages) memory.set(bytes, at);
  }

  /** The C library makes room for the environment, frees it when it does not come, and exits. */
  #growHeap(): void {
    const shim = shimOf([]);
    this.#calls = {
      // The bytes stay zeros, here and in `reset`, so that every start is the same.
      random_get: () => wasi.ERRNO_SUCCESS,
      environ_sizes_get: (countAt, bytesAt) => {
        this.#stack.first = Number(countAt);
        const memory = new DataView(this.#memory.buffer);
        memory.setUint32(Number(countAt), 1, true);
        memory.setUint32(Number(bytesAt), HEAP_BYTES, true);
        return wasi.ERRNO_SUCCESS;
      },
      environ_get: () => wasi.ERRNO_IO,
      proc_exit: (code) => shim.wasiImport.proc_exit?.(code),
    };
    start(shim, this.#instance);
  }
}
