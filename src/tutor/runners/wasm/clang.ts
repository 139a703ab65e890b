// How Clang and the linker are called. They see no file but those that they are handed.

import { createHash } from "node:crypto";
import { deserialize, serialize } from "node:v8";
import { MIB } from "../../../input/limits.js";
import type { Harness } from "../../case.js";
import { readAddressLine } from "../cpp/compiler-output.js";
import { HARNESS_FILES, harnessFiles, SANITIZERS, SOURCE_FILE } from "../cpp/harness.js";
import { shippedFiles, shippedIn } from "../files.js";
import { LIMITS } from "../program.js";
import { gnuHeaders } from "./headers.js";
import { COMPILER_ID, type Files, type Output, tool } from "./llvm.js";
import type { ProgramModule } from "./program-module.js";

const LIBRARIES = "/usr/lib/wasm32-wasip1";

const words = (text: string) => text.split(/\s+/);

// The front end is called directly: going through the driver starts the compiler twice.
const CLANG = words(
  `clang++ -cc1 -triple wasm32-unknown-wasip1 -O0 -disable-free -mrelocation-model static -o -`,
);

const FRONT_END = [
  ...CLANG,
  ...words(`-std=gnu++17 -mconstructor-aliases -fvisibility=hidden -fgnuc-version=4.2.1 -resource-dir /usr
  -internal-isystem /usr/include/wasm32-wasip1/c++/v1 -internal-isystem /usr/include/c++/v1 -internal-isystem /include
  -internal-isystem /usr/include -internal-isystem /usr/include/wasm32-wasip1 -x c++`),
];

const CHECKS = [...SANITIZERS, "array-bounds", "implicit-signed-integer-truncation"];

/** For a build that is judged: run-time checks, and the lines that go with them. */
export const CHECKED = [
  ...words("-debug-info-kind=line-tables-only -dwarf-version=4"),
  `-fsanitize=${CHECKS}`,
  `-fsanitize-recover=${CHECKS.filter((check) => check !== "return")}`,
];

const STUDENT = [
  ...FRONT_END,
  ...words(`-DEVAL -fcxx-exceptions -fexceptions -fno-finite-loops
  -D_WASI_EMULATED_PROCESS_CLOCKS -D_WASI_EMULATED_SIGNAL -D_LIBCPP_ABI_BOUNDED_ITERATORS_IN_VECTOR
  -D_LIBCPP_ENABLE_CXX17_REMOVED_RANDOM_SHUFFLE -D_LIBCPP_ENABLE_CXX17_REMOVED_UNARY_BINARY_FUNCTION
  -D_LIBCPP_ENABLE_CXX17_REMOVED_BINDERS -D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_NONE
  -Wall -Wconditional-uninitialized -Wshadow -Wno-error=c++11-narrowing -Wno-c++11-narrowing-const-reference -Wno-error=parentheses -Wno-register -Wno-reserved-user-defined-literal
  -ferror-limit 10 -fsanitize-ignorelist=unchecked.txt -fsanitize-recover=array-bounds`),
];

const OUR_FILES: Files = {
  ...shippedFiles(...HARNESS_FILES, ...shippedIn("wasm/cpp/")),
  "unchecked.txt": "src:/usr/*\nsrc:*.h\n",
};

export const CPP20 = "-std=gnu++20";
const PRECOMPILE = [...CHECKED, "-emit-pch", "-fpch-instantiate-templates", "prelude.h"];

const withPrelude = (file: string) => ["-include-pch", file, "-fno-validate-pch"];

/** The calls that make what every build needs, each seeing what those before it made. They take seconds. */
const RECIPES = {
  "prelude.pch": [...STUDENT, ...PRECOMPILE],
  "prelude20.pch": [...STUDENT, CPP20, ...PRECOMPILE],
  "steps.o": [...FRONT_END, "-O2", "-emit-obj", "steps.cpp"],
  "sandbox.o": [...FRONT_END, "-DWRAPS_FREOPEN", "-emit-obj", "sandbox.cpp"],
  "streams.o": [...FRONT_END, "-O2", "-emit-obj", "streams.cpp"],
  "trace.o": [...FRONT_END, "-emit-obj", "trace.cpp"],
  "watch.o": [...FRONT_END, "-O2", "-emit-obj", "watch.cpp"],
  "usual.o": [...STUDENT, ...withPrelude("prelude.pch"), "-D__MILLAS_USUAL=template", "-emit-obj", "usual.h"],
};

let prebuilt: Files = {};

function prebuild(args: string[]): Buffer {
  const { bytes, messages } = tool(args, { ...OUR_FILES, ...prebuilt });
  if (!bytes) throw new Error(`The sandbox's own C++ did not compile: ${messages}`);
  return bytes;
}

/** Covers the contents and all that they are made from, so it tells both a damaged copy and a stale one. */
function sealOf(contents: Buffer): Buffer {
  return createHash("sha256")
    .update(JSON.stringify([COMPILER_ID, RECIPES, OUR_FILES, process.versions.v8]))
    .update(contents)
    .digest();
}

const SEAL_BYTES = 32;

export function isSound(saved: Buffer): boolean {
  return saved.subarray(0, SEAL_BYTES).equals(sealOf(saved.subarray(SEAL_BYTES)));
}

/** Must come before any build. Takes what an earlier call returned, and returns a new one if that is of no use. */
export function prepare(saved: Buffer): Buffer | undefined {
  if (isSound(saved)) {
    prebuilt = deserialize(saved.subarray(SEAL_BYTES));
    return undefined;
  }
  for (const [name, args] of Object.entries(RECIPES)) prebuilt[name] = prebuild(args);
  const fresh = serialize(prebuilt);
  return Buffer.concat([sealOf(fresh), fresh]);
}

/** `flags` say what to make of the source. */
export function compile(source: string, flags: string[], harness: Harness = {}): Output {
  // Filling a huge local array on every run would be slow.
  const unset = ["-ftrivial-auto-var-init=pattern", `-ftrivial-auto-var-init-max-size=${MIB}`];
  // Clang only prints its fix-its along with the source line.
  const style = flags.includes("-fdiagnostics-parseable-fixits") ? [] : ["-fno-caret-diagnostics"];
  const precompiled = flags.includes(CPP20) ? "prelude20.pch" : "prelude.pch";
  const prelude = [...withPrelude(precompiled), "-include", "millas-grader.h"];
  const files = {
    ...harnessFiles(harness),
    ...OUR_FILES,
    ...prebuilt,
    ...gnuHeaders([source, ...Object.values(harness.headers ?? {})].join("\n")),
    [SOURCE_FILE]: source,
  };
  const run = (...limits: string[]) =>
    tool([...STUDENT, ...prelude, ...unset, ...style, ...limits, ...flags, SOURCE_FILE], files);
  // Clang would work out each of a million global pairs while compiling. Past this, it leaves them to the run.
  const hasty = run("-fconstexpr-steps=20000");
  const mayNeedMore = source.includes("constexpr") && /constexpr|constant expression/.test(hasty.messages);
  return !hasty.bytes && mayNeedMore ? run() : hasty;
}

/** LLVM's text. Its globals come first, and printing is slow, so those can be had alone. */
export function disassemble(bitcode: Buffer, part: "all" | "globals"): string {
  const reachedFunctions = (text: Buffer) => text.includes("\ndefine ", -16);
  const args = [...CLANG, "-disable-llvm-passes", "-emit-llvm", "-x", "ir", "program.bc"];
  const { bytes } = tool(args, { "program.bc": bitcode }, part === "globals" ? reachedFunctions : undefined);
  return String(bytes);
}

export function assemble(ir: string): Buffer | undefined {
  const args = [...CLANG, "-disable-llvm-passes", "-emit-llvm-bc", "-x", "ir", "program.ll"];
  return tool(args, { "program.ll": ir }).bytes;
}

export interface Linking {
  bitcode: Buffer;
  grader?: Buffer;
  linkFlags: string[];
  stackMib: number;
  harness: Harness;
}

export interface Binary extends Linking {
  wasm: Buffer;
  module: ProgramModule;
}

/** The heap starts with room for most programs, because V8 may collect garbage each time that a memory grows. */
export function link({ bitcode, grader, linkFlags, stackMib, harness }: Linking): Output {
  const { memoryMib = LIMITS.memoryMib } = harness;
  const objects = { "program.o": bitcode, ...(grader && { "grader.o": grader }) };
  const args =
    words(`wasm-ld -L${LIBRARIES} ${LIBRARIES}/crt1-command.o ${Object.keys(objects).join(" ")} sandbox.o streams.o watch.o usual.o -lc++ -lc++abi
    -lc-printscan-long-double -lwasi-emulated-process-clocks -lwasi-emulated-signal -lc
    /usr/lib/wasm32-unknown-wasip1/libclang_rt.builtins.a --lto-O0 --lto-CGO0 --wrap=sbrk --wrap=freopen --wrap=scanf
    --wrap=_ZNSt3__28ios_base15sync_with_stdioEb --wrap=_ZNSt3__28ios_base5clearEj --export=__stack_pointer
    --initial-heap=${MIB / 4} --stack-first -z stack-size=${stackMib * MIB} --max-memory=${(stackMib + memoryMib + 2) * MIB} -o -`);
  return tool([...args, ...linkFlags], { ...prebuilt, ...objects });
}

export function lineAt({ wasm, module }: Binary, addresses: number[]): number | undefined {
  const offsets = addresses.map((address) => `0x${(address - module.codeOffset).toString(16)}`);
  const { bytes } = tool(["addr2line", "-s", "-e", "program.wasm", ...offsets], { "program.wasm": wasm });
  return readAddressLine(String(bytes));
}
