// A linked program, ready to start. Each start makes a new instance, on a memory that is all zeros.
// V8 collects garbage after every 64 MiB of new memories, which takes longer than most cases. So the module is made
// to import its memory, and the last few memories are wiped and used again. The linker's own --import-memory would
// fill every global array on each start.

import { MIB } from "../../../input/limits.js";
import { keepRecent } from "./recent.js";
import { type Calls, shimOf, usedPages } from "./wasi.js";

const HEADER_BYTES = 8;
const SECTION = { imports: 2, memory: 5, code: 10 };
/** Its module, its name and its kind. Its limits follow. */
const MEMORY_IMPORT = Buffer.from("\x03env\x06memory\x02");
/** A larger memory takes longer to wipe than to make. */
const MOST_WIPED_BYTES = 32 * MIB;
/** Enough for a program, its checker and a right solution to take turns. */
const MEMORIES_KEPT = 3;

/** By their limits. */
const spareMemories = new Map<string, WebAssembly.Memory>();

/** WebAssembly writes a number seven bits at a time. */
function numberAt(bytes: Buffer, start: number): { value: number; end: number } {
  const end = bytes.subarray(start).findIndex((byte) => byte < 0x80) + start + 1;
  return { value: bytes.subarray(start, end).reduceRight((sum, byte) => sum * 128 + (byte & 0x7f), 0), end };
}

const bytesOf = (value: number): number[] =>
  value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...bytesOf(value >>> 7)];

function findSection(wasm: Buffer, id: number) {
  for (let start = HEADER_BYTES; start < wasm.length; ) {
    const { value: size, end: bodyAt } = numberAt(wasm, start + 1);
    if (wasm[start] === id) return { start, bodyAt, end: bodyAt + size };
    start = bodyAt + size;
  }
  throw new Error("The module lacks a section.");
}

/** Takes out the section that defines the memory, and puts the memory first among the imports. */
function importingMemory(wasm: Buffer) {
  const [imports, memory] = [findSection(wasm, SECTION.imports), findSection(wasm, SECTION.memory)];
  // After the count of memories come a byte of flags, the first size and the largest.
  const limits = wasm.subarray(memory.bodyAt + 1, memory.end);
  const initial = numberAt(limits, 1);
  const count = numberAt(wasm, imports.bodyAt);
  const others = wasm.subarray(count.end, imports.end);
  const body = Buffer.concat([Buffer.from(bytesOf(count.value + 1)), MEMORY_IMPORT, limits, others]);
  const changed = Buffer.concat([
    wasm.subarray(0, imports.start),
    Buffer.from([SECTION.imports, ...bytesOf(body.length)]),
    body,
    wasm.subarray(imports.end, memory.start),
    wasm.subarray(memory.end),
  ]);
  return { changed, pages: { initial: initial.value, maximum: numberAt(limits, initial.end).value } };
}

export class ProgramModule {
  readonly #module: WebAssembly.Module;
  readonly #pages: WebAssembly.MemoryDescriptor;
  /** V8's addresses count from the start of the module, and debug information from here. */
  readonly codeOffset: number;

  constructor(wasm: Buffer) {
    const { changed, pages } = importingMemory(wasm);
    this.#module = new WebAssembly.Module(new Uint8Array(changed));
    this.#pages = pages;
    this.codeOffset = findSection(changed, SECTION.code).bodyAt;
  }

  /** The first import that no program is given, if there is one. */
  get foreignImport(): string | undefined {
    const known = shimOf([]).wasiImport;
    const [, ...afterMemory] = WebAssembly.Module.imports(this.#module);
    const isKnown = ({ module, name, kind }: WebAssembly.ModuleImportDescriptor) =>
      module === "wasi_snapshot_preview1" && kind === "function" && Object.hasOwn(known, name);
    return afterMemory.find((wanted) => !isKnown(wanted))?.name;
  }

  instantiate(calls: Calls, memory = new WebAssembly.Memory(this.#pages)): WebAssembly.Instance {
    return new WebAssembly.Instance(this.#module, { env: { memory }, wasi_snapshot_preview1: calls });
  }

  /** For one run. Afterwards the instance's memory may be wiped for another. */
  withInstance<T>(calls: Calls, run: (instance: WebAssembly.Instance) => T): T {
    const key = JSON.stringify(this.#pages);
    const spare = spareMemories.get(key);
    spareMemories.delete(key);
    for (const page of spare ? usedPages(spare) : []) page.fill(0);
    const memory = spare ?? new WebAssembly.Memory(this.#pages);
    const bytes = memory.buffer.byteLength;
    try {
      return run(this.instantiate(calls, memory));
    } finally {
      // A memory that has grown cannot shrink.
      if (memory.buffer.byteLength === bytes && bytes <= MOST_WIPED_BYTES)
        keepRecent(spareMemories, MEMORIES_KEPT, key, memory);
    }
  }
}
