import { linkFailure, readCompilerOutput } from "../cpp/compiler-output.js";
import { checkSignature } from "../cpp/harness.js";
import {
  type BuildFailure,
  type CompilerMessage,
  compileFailure,
  LIMITS,
  type Note,
  type Variant,
} from "../program.js";
import { compile, link, type Output } from "./clang.js";
import { mendRefused, missingFeature, missingIncludes, OWN_NAME, widenLong } from "./dialect.js";
import { foreignImport } from "./instance.js";

export interface Binary {
  bitcode: Buffer;
  stackMib: number;
  wasm: Buffer;
  module: WebAssembly.Module;
  warnings: CompilerMessage[];
  notes: Note[];
}

/** V8 collects garbage for every large instance, which triples the time of a run. Few programs need more. */
const FIRST_STACK_MIB = 1;

/** Each further try removes one way in which we differ from g++. */
function compileLikeGpp(original: string, variant: Variant): Output {
  let output: Output = { messages: "" };
  for (const first of new Set([widenLong(original), original])) {
    let source = first;
    for (let tries = 0; tries < 4; tries++) {
      const { bytes, messages } = compile(source, variant);
      const mended = bytes ? source : mendRefused(source, messages);
      // A mend that does not cure the program must not hide what is wrong with it.
      if (bytes || tries === 0 || output.messages.split("error:").length > messages.split("error:").length) {
        output = { bytes, messages: messages.replaceAll(OWN_NAME, "") };
      }
      if (bytes) return output;
      if (mended === source) break;
      source = mended;
    }
  }
  return output;
}

export function buildBinary(source: string, variant: Variant): Binary | { failure: BuildFailure } {
  const compiled = compileLikeGpp(source, variant);
  const { errors, warnings } = readCompilerOutput(compiled.messages);
  if (!compiled.bytes) {
    const name = missingFeature(errors);
    if (name) return { failure: { kind: "unsupported", name } };
    if (/array is too large|size of array .* is too large/.test(compiled.messages))
      return { failure: { kind: "too-big" } };
    if (compiled.messages.includes("out of memory")) return { failure: { kind: "too-big" } };
    return { failure: compileFailure(errors) };
  }

  const { bytes: wasm, messages } = link(compiled.bytes, FIRST_STACK_MIB, variant);
  if (!wasm) {
    const failure = linkFailure(messages);
    // What the student did not declare, a header promised and our library lacks.
    const isOurs =
      failure.kind === "undefined" &&
      !new RegExp(String.raw`\w[\s*&>]+${failure.name.replace(/\W/g, ".")}\b`).test(source);
    return { failure: isOurs ? { ...failure, kind: "unsupported" } : failure };
  }
  // Threads link, and then fail to start.
  if (wasm.includes("thread constructor failed"))
    return { failure: { kind: "unsupported", name: "std::thread" } };
  const signature = checkSignature(wasm, source);
  if ("failure" in signature) return signature;
  const module = new WebAssembly.Module(new Uint8Array(wasm));
  const name = foreignImport(module);
  if (name !== undefined) return { failure: { kind: "unsupported", name } };
  return {
    bitcode: compiled.bytes,
    stackMib: FIRST_STACK_MIB,
    wasm,
    module,
    warnings,
    notes: [...signature.notes, ...missingIncludes(source)],
  };
}

/** Links the binary again with a contest's stack. Returns false if it already has one. */
export function enlargeStack(binary: Binary, variant: Variant): boolean {
  const wasm = binary.stackMib < LIMITS.memoryMib && link(binary.bitcode, LIMITS.memoryMib, variant).bytes;
  if (wasm)
    Object.assign(binary, {
      wasm,
      module: new WebAssembly.Module(new Uint8Array(wasm)),
      stackMib: LIMITS.memoryMib,
    });
  return Boolean(wasm);
}
