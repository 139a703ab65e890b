// The only file that knows the compiler's package. The compiler sees no file but those that it is handed.

import { Exit, runLLVM, type Tree } from "@yowasp/clang";
import { MIB } from "../../problem/bounds.js";
import { readAddressLine } from "../cpp/compiler-output.js";
import { HARNESS_FILES, SANITIZERS, SOURCE_FILE } from "../cpp/harness.js";
import { shippedFiles } from "../files.js";
import { LIMITS, type Variant } from "../program.js";
import { bitsHeader } from "./headers.js";

const LIBRARIES = "/usr/lib/wasm32-wasip1";

export interface Output {
  /** Absent if the tool failed. */
  bytes?: Buffer;
  messages: string;
}

/** Results come through standard output where they can: the package copies a file whole on every write. */
function tool(args: string[], files: Tree, resultFile?: string): Output {
  const chunks: Uint8Array[] = [];
  const messages: Uint8Array[] = [];
  const collect = (into: Uint8Array[], room: number) => (bytes: Uint8Array | null) => {
    room -= bytes?.length ?? 0;
    if (bytes && room >= 0) into.push(bytes.slice());
  };
  let bytes: Buffer | undefined;
  try {
    const options = { stdout: collect(chunks, 64 * MIB), stderr: collect(messages, MIB / 4) };
    const tree = runLLVM(args, files, { ...options, synchronously: true, decodeASCII: false });
    const written = resultFile && tree && !(tree instanceof Promise) ? tree[resultFile] : undefined;
    bytes = Buffer.concat(written instanceof Uint8Array ? [written] : chunks);
  } catch (error) {
    if (!(error instanceof Exit)) throw error;
  }
  return { bytes, messages: Buffer.concat(messages).toString() };
}

// The front end is called directly: going through the driver starts the compiler twice.
const FRONT_END =
  `clang++ -cc1 -triple wasm32-unknown-wasip1 -std=gnu++17 -O0 -disable-free -mrelocation-model static
  -mconstructor-aliases -fvisibility=hidden -fgnuc-version=4.2.1 -resource-dir /usr
  -internal-isystem /usr/include/wasm32-wasip1/c++/v1 -internal-isystem /usr/include/c++/v1
  -internal-isystem /usr/include -internal-isystem /usr/include/wasm32-wasip1 -internal-isystem /include
  -o - -x c++`.split(/\s+/);

const CHECKS = [...SANITIZERS, "array-bounds", "implicit-signed-integer-truncation"];

const STUDENT = [
  ...FRONT_END,
  ...`-DEVAL -fcxx-exceptions -fexceptions -fno-finite-loops -debug-info-kind=line-tables-only -dwarf-version=4
  -D_WASI_EMULATED_PROCESS_CLOCKS -D_WASI_EMULATED_SIGNAL -D_LIBCPP_ABI_BOUNDED_ITERATORS_IN_VECTOR
  -D_LIBCPP_ENABLE_CXX17_REMOVED_RANDOM_SHUFFLE -D_LIBCPP_ENABLE_CXX17_REMOVED_UNARY_BINARY_FUNCTION
  -D_LIBCPP_ENABLE_CXX17_REMOVED_BINDERS -D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_NONE
  -Wall -Wconditional-uninitialized -Wshadow -Wno-c++11-narrowing -Wno-error=parentheses -Wno-register -Wno-reserved-user-defined-literal
  -ferror-limit 10 -fno-caret-diagnostics -fsanitize-ignorelist=unchecked.txt`.split(/\s+/),
  `-fsanitize=${CHECKS}`,
  `-fsanitize-recover=${CHECKS.filter((check) => check !== "return")}`,
];

const OUR_FILES = shippedFiles(...HARNESS_FILES, "sandbox/cpp/prelude.h", "sandbox/cpp/sandbox.cpp");

function headers(source: string): Tree {
  return {
    ...OUR_FILES,
    include: { bits: { "stdc++.h": bitsHeader(source) } },
    "unchecked.txt": "src:/usr/*\nsrc:*.h\n",
  };
}

function ours({ bytes, messages }: Output): Buffer {
  if (!bytes) throw new Error(`The sandbox's own C++ did not compile: ${messages}`);
  return bytes;
}

await runLLVM(undefined, {}, { fetchProgress: () => undefined });

const precompiled = ours(
  tool([...STUDENT, "-emit-pch", "-fpch-instantiate-templates", "prelude.h"], headers("")),
);
const runtime = ours(tool([...FRONT_END, "-emit-obj", "sandbox.cpp"], OUR_FILES));

/** To bitcode, because an object file spells out every zeroed global array. */
export function compile(source: string, variant: Variant): Output {
  const flags = {
    plain: [],
    zeroed: ["-ftrivial-auto-var-init=zero"],
    counted: ["-fsanitize-coverage-type=3", "-fsanitize-coverage-trace-pc"],
    optimised: ["-O2"],
  }[variant];
  // Filling a huge local array on every run would be slow.
  const unset = ["-ftrivial-auto-var-init=pattern", `-ftrivial-auto-var-init-max-size=${MIB}`];
  const prelude = ["-include-pch", "all.pch", "-fno-validate-pch", "-include", "grader-entry.h"];
  return tool([...STUDENT, ...prelude, ...unset, ...flags, "-emit-llvm-bc", SOURCE_FILE], {
    ...headers(source),
    "all.pch": precompiled,
    [SOURCE_FILE]: source,
  });
}

export function link(bitcode: Buffer, stackMib: number, variant: Variant): Output {
  const args = `wasm-ld -L${LIBRARIES} ${LIBRARIES}/crt1-command.o program.o runtime.o -lc++ -lc++abi
    -lc-printscan-long-double -lwasi-emulated-process-clocks -lwasi-emulated-signal -lc
    /usr/lib/wasm32-unknown-wasip1/libclang_rt.builtins.a --lto-O0 --lto-CGO${variant === "optimised" ? 2 : 0} --wrap=sbrk --export=__stack_pointer
    --stack-first -z stack-size=${stackMib * MIB} --max-memory=${(stackMib + LIMITS.memoryMib + 2) * MIB} -o program.wasm`;
  return tool(args.split(/\s+/), { "program.o": bitcode, "runtime.o": runtime }, "program.wasm");
}

/** Debug information counts from the start of the code section, and V8 from the start of the file. */
function codeSectionOffset(wasm: Buffer): number {
  for (let at = 8; at < wasm.length; ) {
    const id = wasm[at++];
    let size = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      const byte = wasm[at++] ?? 0;
      size += (byte & 0x7f) * 2 ** shift;
      more = byte >= 0x80;
    }
    if (id === 10) return at;
    at += size;
  }
  return 0;
}

export function lineAt(wasm: Buffer, addresses: number[]): number | undefined {
  const start = codeSectionOffset(wasm);
  const offsets = addresses.map((address) => `0x${(address - start).toString(16)}`);
  const { bytes } = tool(["addr2line", "-s", "-e", "program.wasm", ...offsets], { "program.wasm": wasm });
  return readAddressLine(String(bytes));
}
