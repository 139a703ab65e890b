// What the compiler and students' programs both get of WASI.

import type { Fd } from "@bjorn3/browser_wasi_shim";
import { ConsoleStdout, File, OpenFile, PreopenDirectory, WASI, wasi } from "@bjorn3/browser_wasi_shim";
import { toBytes, toText } from "../../../input/bytes.js";
import type { Harness } from "../../case.js";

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
    return toText(this.bytes());
  }
}

/** Written to like a file, not a terminal. */
export class Sink extends ConsoleStdout {
  override fd_fdstat_get() {
    const fdstat = new wasi.Fdstat(wasi.FILETYPE_REGULAR_FILE, 0);
    fdstat.fs_rights_base = BigInt(wasi.RIGHTS_FD_WRITE);
    return { ret: 0, fdstat };
  }

  /** The C library looks for folders from descriptor 3 up. An error would end that search, and another kind does not. */
  override fd_prestat_get() {
    return { ret: 0, prestat: Object.assign(wasi.Prestat.dir(""), { tag: 1 }) };
  }
}

export const shimOf = (args: string[], descriptors: Fd[] = [], environment: string[] = []) =>
  new WASI(args, environment, descriptors, { debug: false });

export type Calls = WASI["wasiImport"];

/** The calls of WASI for an instance. One whose name does not match answers "not permitted". */
export function permitting(shim: WASI, allowed: RegExp): Calls {
  const refuse = () => wasi.ERRNO_PERM;
  const calls = Object.entries(shim.wasiImport);
  return Object.fromEntries(calls.map(([name, call]) => [name, allowed.test(name) ? call : refuse]));
}

/** Runs an instance's `main`, and returns its exit code. */
export function start(shim: WASI, { exports: { memory, _start } }: WebAssembly.Instance): number {
  if (!(memory instanceof WebAssembly.Memory) || typeof _start !== "function") return 1;
  return shim.start({ exports: { memory, _start: () => _start() } });
}

const EMPTY_PAGE = Buffer.alloc(64 * 1024);

/** Views of the pages that hold anything but zeros. Reading the others does not make them take up memory. */
export function usedPages({ buffer }: WebAssembly.Memory, from = 0): Uint8Array[] {
  const pages: Uint8Array[] = [];
  for (let at = from; at < buffer.byteLength; at += EMPTY_PAGE.length) {
    const page = new Uint8Array(buffer, at, EMPTY_PAGE.length);
    if (!EMPTY_PAGE.equals(page)) pages.push(page);
  }
  return pages;
}

/** The shim copies a file when it is made and twice when it is read, and the precompiled header has 19 MB. */
class SharedFile extends File {
  override path_open() {
    const open = new OpenFile(this);
    const from = (offset: number, size: number) => this.data.subarray(offset, offset + size);
    open.fd_pread = (size, offset) => ({ ret: 0, data: from(Number(offset), size) });
    return { ret: 0, fd_obj: open };
  }
}

export function fileOf(data: string | Uint8Array): File {
  const file = new SharedFile([], { readonly: true });
  file.data = typeof data === "string" ? toBytes(data) : data;
  return file;
}

const MOST_OPENINGS = 1000;

/** All that a program sees of a file system: some files to read, and an output for each file that it may write. */
export class MemoryFolder extends PreopenDirectory {
  #openings = 0;

  constructor(
    files: Record<string, string>,
    private readonly outputFor: (name: string) => Sink | undefined,
  ) {
    super("/", new Map(Object.entries(files).map(([name, text]) => [name, fileOf(text)])));
  }

  override path_open(...args: Parameters<PreopenDirectory["path_open"]>) {
    const [, path, flags] = args;
    const refusal = { ret: wasi.ERRNO_PERM, fd_obj: null };
    if (++this.#openings > MOST_OPENINGS) return refusal;
    if (!(flags & (wasi.OFLAGS_CREAT | wasi.OFLAGS_TRUNC))) return super.path_open(...args);
    const output = this.outputFor(path.replace(/^\.\//, ""));
    return output ? { ret: 0, fd_obj: output } : refusal;
  }
}

export const IGNORED = new Sink(() => undefined);

/** Descriptors 0 to 4, and then the folder of a problem that names its files. */
export function descriptorsOf(
  { files }: Harness,
  input: string,
  outputs: { stdout: Sink; stderr: Sink; reports: Sink; trace?: Sink },
): Fd[] {
  const { stdout, stderr, reports, trace = IGNORED } = outputs;
  const stdin = new OpenFile(fileOf(files?.input ? "" : input));
  const standard = [stdin, files?.output ? IGNORED : stdout, stderr, reports, trace];
  if (!files) return standard;
  const readable = files.input ? { [files.input]: input } : {};
  return [...standard, new MemoryFolder(readable, (name) => (name === files.output ? stdout : undefined))];
}
