import { MIB } from "../../problem/bounds.js";
import { linkFailure, readCompilerOutput } from "../cpp/compiler-output.js";
import { checkSignature } from "../cpp/harness.js";
import { type BuildFailure, type CompilerMessage, compileFailure, LIMITS, type Note } from "../program.js";
import { assemble, compile, disassemble, link } from "./clang.js";
import { mendRefused, missingFeature, missingIncludes, OWN_NAME, widenLong } from "./dialect.js";
import { foreignImport, type Ran, runInstance } from "./instance.js";
import { largeGlobals, MAY_HAVE_ARRAY, withoutLargeGlobals } from "./large-globals.js";
import type { Output } from "./llvm.js";
import { watched } from "./watch.js";

const FLAGS = {
  plain: { compile: [], link: [] },
  zeroed: { compile: ["-ftrivial-auto-var-init=zero"], link: [] },
  optimised: { compile: ["-O2"], link: ["--lto-CGO2"] },
};

export type Variant = keyof typeof FLAGS;

export interface Binary {
  bitcode: Buffer;
  linkFlags: string[];
  stackMib: number;
  wasm: Buffer;
  module: WebAssembly.Module;
}

export type Built =
  { binary: Binary; warnings: CompilerMessage[]; notes: Note[] } | { failure: BuildFailure };

/** V8 collects garbage for every large instance, which triples the time of a run. Few programs need more. */
const FIRST_STACK_MIB = 1;

const countErrors = ({ messages }: Output) => messages.split("error:").length - 1;

/** Each further try removes one way in which we differ from g++. */
export function compileLikeGpp(original: string, flags: string[]): Output {
  let best: Output = { messages: "" };
  for (const first of new Set([widenLong(original), original])) {
    let source = first;
    for (let tries = 0; tries < 4; tries++) {
      const output = compile(source, flags);
      // A mend that does not cure the program must not hide what is wrong with it.
      if (output.bytes || tries === 0 || countErrors(output) < countErrors(best))
        best = { ...output, messages: output.messages.replaceAll(OWN_NAME, "") };
      if (output.bytes) return best;
      const mended = mendRefused(source, output.messages);
      if (mended === source) break;
      source = mended;
    }
  }
  return best;
}

function whyNotCompiled(messages: string): BuildFailure {
  const { errors } = readCompilerOutput(messages);
  const name = missingFeature(errors);
  if (name) return { kind: "unsupported", name };
  if (/array is too large|size of array .* is too large|out of memory/.test(messages))
    return { kind: "too-big" };
  return compileFailure(errors);
}

function whyNotLinked(messages: string, source: string): BuildFailure {
  const failure = linkFailure(messages);
  if (failure.kind !== "undefined") return failure;
  // What the student did not declare, a header promised and our library lacks.
  const declaration = new RegExp(String.raw`\w[\s*&>]{1,20}${failure.name.replace(/\W/g, ".")}\b`);
  return declaration.test(source) ? failure : { ...failure, kind: "unsupported" };
}

/** Undefined if the globals do not fit in memory. */
function linkable(bitcode: Buffer, source: string): Buffer | undefined {
  const globals = MAY_HAVE_ARRAY.test(source) ? largeGlobals(disassemble(bitcode, "globals")) : [];
  if (globals.length === 0) return bitcode;
  if (globals.reduce((sum, { bytes }) => sum + bytes, 0) > LIMITS.memoryMib * MIB) return undefined;
  return assemble(withoutLargeGlobals(disassemble(bitcode, "all"))) ?? bitcode;
}

function binaryOf(bitcode: Buffer, stackMib: number, linkFlags: string[]): Binary | { messages: string } {
  const { bytes: wasm, messages } = link(bitcode, stackMib, linkFlags);
  if (!wasm) return { messages };
  return { bitcode, linkFlags, stackMib, wasm, module: new WebAssembly.Module(new Uint8Array(wasm)) };
}

export function buildBinary(source: string, variant: Variant | typeof FLAGS.optimised = "plain"): Built {
  const flags = typeof variant === "string" ? FLAGS[variant] : variant;
  // To bitcode, because an object file spells out every zeroed global array.
  const compiled = compileLikeGpp(source, [...flags.compile, "-emit-llvm-bc"]);
  if (!compiled.bytes) return { failure: whyNotCompiled(compiled.messages) };
  const bitcode = linkable(compiled.bytes, source);
  if (!bitcode) return { failure: { kind: "too-big" } };

  const binary = binaryOf(bitcode, FIRST_STACK_MIB, flags.link);
  if ("messages" in binary) return { failure: whyNotLinked(binary.messages, source) };
  // Threads link, and then fail to start.
  const lacking = binary.wasm.includes("thread constructor failed")
    ? "std::thread"
    : foreignImport(binary.module);
  if (lacking !== undefined) return { failure: { kind: "unsupported", name: lacking } };
  const signature = checkSignature(binary.wasm, source);
  if ("failure" in signature) return signature;
  const { warnings } = readCompilerOutput(compiled.messages);
  return { binary, warnings, notes: [...signature.notes, ...missingIncludes(source)] };
}

/** The same program, which stops itself as soon as it is plain that it will never end. */
export function watchedBinary({ bitcode, stackMib }: Binary): Binary | undefined {
  const ir = watched(disassemble(bitcode, "all"));
  const assembled = ir && assemble(ir);
  const binary = assembled ? binaryOf(assembled, stackMib, []) : undefined;
  return binary && "wasm" in binary ? binary : undefined;
}

/** A binary that fills its first stack is linked again with a contest's, and keeps that. */
export function runBinary(binary: Binary, input: string, seconds: number): Ran {
  const first = runInstance(binary.module, input, seconds);
  if (!first.filledStack || binary.stackMib === LIMITS.memoryMib) return first;
  const larger = binaryOf(binary.bitcode, LIMITS.memoryMib, binary.linkFlags);
  if ("messages" in larger) return first;
  Object.assign(binary, larger);
  return runInstance(binary.module, input, seconds);
}
