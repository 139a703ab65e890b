// What the compiler and students' programs both get of WASI.

import { ConsoleStdout, type WASI, wasi } from "@bjorn3/browser_wasi_shim";

/** Keeps the start of an output. */
export class Capture {
  #buffer = Buffer.alloc(0);
  #kept = 0;
  isFull = false;

  constructor(private readonly limit: number) {}

  add(bytes: Uint8Array): void {
    const end = Math.min(this.#kept + bytes.length, this.limit);
    this.isFull ||= this.#kept + bytes.length > this.limit;
    if (end > this.#buffer.length)
      this.#buffer = Buffer.concat([this.bytes()], Math.min(2 * end, this.limit));
    this.#buffer.set(this.isFull ? bytes.subarray(0, end - this.#kept) : bytes, this.#kept);
    this.#kept = end;
  }

  bytes(): Buffer {
    return this.#buffer.subarray(0, this.#kept);
  }

  toString(): string {
    return this.bytes().toString();
  }
}

/** Written to like a file, not a terminal, and no folder: the C library asks each descriptor whether it is one. */
export class Sink extends ConsoleStdout {
  override fd_fdstat_get() {
    const fdstat = new wasi.Fdstat(wasi.FILETYPE_REGULAR_FILE, 0);
    fdstat.fs_rights_base = BigInt(wasi.RIGHTS_FD_WRITE);
    return { ret: 0, fdstat };
  }

  override fd_prestat_get() {
    return { ret: wasi.ERRNO_BADF, prestat: null };
  }
}

export type Calls = WASI["wasiImport"];

/** The calls of WASI for an instance. One whose name does not match answers "not permitted". */
export function permitting(shim: WASI, allowed: RegExp): Calls {
  const calls = Object.entries(shim.wasiImport).map(([name, call]) => [
    name,
    allowed.test(name) ? call : () => wasi.ERRNO_PERM,
  ]);
  return Object.fromEntries(calls);
}

/** Runs an instance's `main`, and returns its exit code. */
export function start(shim: WASI, { exports: { memory, _start } }: WebAssembly.Instance): number {
  if (!(memory instanceof WebAssembly.Memory) || typeof _start !== "function") return 1;
  return shim.start({ exports: { memory, _start: () => _start() } });
}
