// The only file that knows the compiler's package. It takes the package's WebAssembly and headers, and leaves
// its JavaScript, which doubles the time and the memory of a build. So that package's version is pinned.

import { readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import type { Inode, WASI } from "@bjorn3/browser_wasi_shim";
import { Directory, OpenFile, PreopenDirectory, WASIProcExit, wasi } from "@bjorn3/browser_wasi_shim";
import { parseTar } from "nanotar";
import { MIB } from "../../../input/limits.js";
import { ReusedInstance } from "./reused-instance.js";
import { Capture, fileOf, IGNORED, permitting, shimOf, start } from "./wasi.js";

/** By path, such as `include/bits/stdc++.h`. */
export type Files = Record<string, string | Uint8Array>;

export interface Output {
  /** Absent if the tool failed. */
  bytes?: Buffer;
  messages: string;
}

const MOST_OUTPUT = 64 * MIB;

const packaged = (name: string) => readFileSync(new URL(name, import.meta.resolve("@yowasp/clang")));

function folderOf(files: Files): Directory {
  const root = new Directory([]);
  for (const [path, data] of Object.entries(files)) {
    const names = path.split("/");
    let folder = root;
    for (const name of names.slice(0, -1)) {
      const known = folder.contents.get(name);
      const inner = known instanceof Directory ? known : new Directory([]);
      folder.contents.set(name, inner);
      folder = inner;
    }
    folder.contents.set(names.at(-1) ?? "", fileOf(data));
  }
  return root;
}

// V8 would check all of LLVM at the start, and spend seconds on optimising thousands of its functions for next to no
// gain. Set here and not on the command line, where a flag that a later Node lacks would stop the process.
setFlagsFromString("--wasm-lazy-validation");
setFlagsFromString("--wasm-tiering-budget=1000000000");

const llvm = new WebAssembly.Module(packaged("llvm.core.wasm"));
const archive = parseTar(packaged("llvm-resources.tar")).filter(({ type }) => type === "file");
const usr = folderOf(Object.fromEntries(archive.map(({ name, data }) => [name, data ?? ""])));

/** Changes with the compiler's version. */
export const COMPILER_ID = archive.map(({ name, size, attrs }) => `${name} ${size} ${attrs?.mtime}`).join();

/** /usr serves every build, so no build may create or change a file. */
class ReadOnlyRoot extends PreopenDirectory {
  override path_open(...args: Parameters<PreopenDirectory["path_open"]>) {
    const writes = args[2] & (wasi.OFLAGS_CREAT | wasi.OFLAGS_TRUNC);
    return writes ? { ret: wasi.ERRNO_PERM, fd_obj: null } : super.path_open(...args);
  }
}

const READING =
  /^(args_|environ_|clock_|random_get|proc_exit|path_(open|filestat_get|readlink)$|fd_(p?read|readdir|write|seek|close|f\w+_get|prestat_))/;

/** LLVM prints text a word at a time, which through the shim takes longer than making that text. */
function quickWrites(shim: WASI, write: (descriptor: number, bytes: Uint8Array) => void) {
  let [bytes, words] = [new Uint8Array(), new Uint32Array()];
  return (descriptor: number, vectors: number, count: number, written: number) => {
    // Growing the memory empties its views.
    if (bytes.length === 0) {
      const { buffer } = shim.inst.exports.memory;
      [bytes, words] = [new Uint8Array(buffer), new Uint32Array(buffer)];
    }
    let total = 0;
    for (let at = vectors >>> 2; at < (vectors >>> 2) + 2 * count; at += 2) {
      const [from = 0, length = 0] = [words[at], words[at + 1]];
      write(descriptor, bytes.subarray(from, from + length));
      total += length;
    }
    words[written >>> 2] = total;
    return 0;
  };
}

let spare: ReusedInstance | undefined;

/**
 * Runs one of LLVM's tools, with no trace of an earlier call. It sees /usr and `files`, and its result is its standard output.
 * It is stopped as soon as that `isEnough`.
 */
export function tool(args: string[], files: Files, isEnough?: (output: Buffer) => boolean): Output {
  const [stdout, stderr] = [new Capture(MOST_OUTPUT), new Capture(MIB / 4)];
  const root = new Map<string, Inode>([...folderOf(files).contents, ["usr", usr]]);
  // `quickWrites` takes over from these outputs, but the C library still asks what they are.
  const descriptors = [new OpenFile(fileOf("")), IGNORED, IGNORED, new ReadOnlyRoot("/", root)];
  const shim = shimOf(["llvm", ...args], descriptors);
  const fd_write = quickWrites(shim, (descriptor, bytes) => {
    (descriptor === 1 ? stdout : stderr).add(bytes);
    if (isEnough?.(stdout.bytes())) throw new WASIProcExit(0);
  });
  const taken = spare ?? new ReusedInstance(llvm);
  // One that traps or is stopped by a time limit never comes back.
  spare = undefined;
  const exit = start(shim, taken.reset({ ...permitting(shim, READING), fd_write }));
  if (taken.isReusable) spare = taken;

  return { bytes: exit === 0 && !stdout.isFull ? stdout.bytes() : undefined, messages: String(stderr) };
}
