import { setFlagsFromString } from "node:v8";
import { MIB } from "../../../input/limits.js";
import type { Harness } from "../../case.js";
import { linkFailure, readCompilerOutput } from "../cpp/compiler-output.js";
import { checkSignature, hasSecondMain, mayNeedCpp20 } from "../cpp/harness.js";
import { gppWouldDiffer } from "../cpp/portability.js";
import { type BuildFailure, type CompilerMessage, compileFailure, LIMITS, type Note } from "../program.js";
import { assemble, type Binary, CHECKED, CPP20, compile, disassemble, type Linking, link } from "./clang.js";
import { castPrinted, likeGpp, mendRefused, missingFeature, OWN_NAME } from "./dialect.js";
import { gppWouldRefuse } from "./gpp-notes.js";
import { type Finished, type RunOptions, runInstance } from "./instance.js";
import { largeGlobals, mayHaveLargeGlobal, withoutLargeGlobals } from "./large-globals.js";
import type { Output } from "./llvm.js";
import { ProgramModule } from "./program-module.js";
import { keepRecent } from "./recent.js";

export interface BuildOptions {
  flags: string[];
  linkFlags: string[];
  stackMib?: number;
}

const OPTIMISE = "--lto-CGO2";
/** `>>` and `<<` of `int` and `long long`: see streams.cpp. */
const QUICK_INTEGERS = ["i", "x"].flatMap((type) => [
  `--wrap=_ZNSt3__213basic_istreamIcNS_11char_traitsIcEEErsER${type}`,
  `--wrap=_ZNSt3__213basic_ostreamIcNS_11char_traitsIcEEElsE${type}`,
]);

/** Saves a quarter of the time of a build: see usual.h. */
export const USUAL = ["-include", "usual.h"];

export const VARIANTS = {
  experiment: { flags: [...CHECKED, ...USUAL], linkFlags: [] },
  plain: { flags: [...CHECKED, ...USUAL], linkFlags: [] },
  zeroed: { flags: [...CHECKED, ...USUAL, "-ftrivial-auto-var-init=zero"], linkFlags: [] },
  /** With all the library code that it calls, for `instrumented`. */
  watched: { flags: CHECKED, linkFlags: [] },
  optimised: {
    flags: [...CHECKED, "-O2", "-include", "quick-cin.h"],
    linkFlags: [OPTIMISE, ...QUICK_INTEGERS],
  },
} satisfies Record<string, BuildOptions>;

export type Variant = keyof typeof VARIANTS;

export type Built =
  { binary: Binary; warnings: CompilerMessage[]; notes: Note[] } | { failure: BuildFailure };

/** The larger the stack, the longer each run takes to start. Few programs need the last. */
const STACKS_MIB = [1, 24, LIMITS.memoryMib] as const;

const countErrors = ({ messages }: Output) => messages.split("error:").length - 1;

/** `source` and `flags` are those that gave this output. */
type Compiled = Output & { source: string; flags: string[] };

const isBetter = (one: Output, other: Output) =>
  one.bytes !== undefined || countErrors(one) < countErrors(other);

/** Each further try removes one way in which we differ from g++. */
function compileInDialect(
  original: string,
  flags: string[],
  harness: Harness,
  encode: (text: string) => string,
): Compiled {
  let source = original;
  let best: Compiled | undefined;
  for (let tries = 1; ; tries++) {
    const output = compile(encode(source), flags, harness);
    // A mend that does not cure the program must not hide what is wrong with it.
    if (!best || isBetter(output, best))
      best = { ...output, source, flags, messages: output.messages.replaceAll(OWN_NAME, "") };
    const mended = output.bytes ? source : mendRefused(source, output.messages);
    if (mended === source || tries === 4) return best;
    source = mended;
  }
}

/** As C++17, or as C++20 where that leaves fewer errors. */
export function compileMended(
  source: string,
  flags: string[],
  harness: Harness = {},
  encode = (text: string) => text,
): Compiled {
  const usual = compileInDialect(source, flags, harness, encode);
  if (countErrors(usual) === 0 || !mayNeedCpp20(source, usual.messages)) return usual;
  const modern = compileInDialect(source, [...flags, CPP20], harness, encode);
  return isBetter(modern, usual) ? modern : usual;
}

function withoutChecks(flags: string[]): string[] {
  const lenient = ["-fno-strict-return", "-ftrivial-auto-var-init=zero", "-include", "unchecked.h"];
  return [...flags.filter((flag) => !flag.startsWith("-fsanitize")), ...lenient];
}

function compileLikeGpp(source: string, flags: string[], harness: Harness): Compiled {
  const [closest = source, ...others] = likeGpp(source);
  let output = compileMended(closest, flags, harness);
  for (const other of others) if (!output.bytes) output = compileMended(other, flags, harness);
  const cast = output.bytes && castPrinted(output.source, readCompilerOutput(output.messages).warnings);
  if (!cast || cast === output.source) return output;
  return { ...output, bytes: compile(cast, output.flags, harness).bytes ?? output.bytes };
}

function whyNotCompiled(messages: string, source: string): BuildFailure {
  const { errors } = readCompilerOutput(messages);
  const name = missingFeature(errors, source);
  if (name) return { kind: "unsupported", name };
  if (/array is too large|size of array .* is too large|out of memory/.test(messages))
    return { kind: "too-big" };
  return compileFailure(errors);
}

function whyNotLinked(messages: string, source: string, harness: Harness): BuildFailure {
  const failure = linkFailure(messages, harness);
  if (failure.kind !== "undefined") return failure;
  // What the student did not declare, a header promised and our library lacks.
  const declaration = new RegExp(String.raw`\w[\s*&>]{1,20}${failure.name.replace(/\W/g, ".")}\b`);
  return declaration.test(source) ? failure : { ...failure, kind: "unsupported" };
}

/** Undefined if the globals do not fit in memory. */
function linkable(bitcode: Buffer, source: string, { memoryMib = LIMITS.memoryMib }: Harness) {
  const globals = mayHaveLargeGlobal(source) ? largeGlobals(disassemble(bitcode, "globals")) : [];
  if (globals.length === 0) return bitcode;
  if (globals.reduce((sum, { bytes }) => sum + bytes, 0) > memoryMib * MIB) return undefined;
  return assemble(withoutLargeGlobals(disassemble(bitcode, "all"))) ?? bitcode;
}

function binaryOf(linking: Linking): Binary | { messages: string } {
  const { bytes: wasm, messages } = link(linking);
  if (!wasm) return { messages };
  // V8 has been told to put off checking LLVM's own module, and would do the same with this one.
  if (!WebAssembly.validate(new Uint8Array(wasm))) return { messages: "The module is not valid." };
  return { ...linking, wasm, module: new ProgramModule(wasm) };
}

const graders = new Map<string, Output>();
const GRADERS_KEPT = 20;

/** With no lines of its own, so that no fault is placed in it. */
function compileGrader(source: string, { headers }: Harness): Buffer | undefined {
  const key = JSON.stringify([source, headers]);
  const compiled = graders.get(key) ?? compileLikeGpp(source, ["-w", "-emit-llvm-bc"], { headers });
  return keepRecent(graders, GRADERS_KEPT, key, compiled).bytes;
}

function buildAnew(source: string, harness: Harness, options: BuildOptions): Built {
  const { flags, linkFlags, stackMib = STACKS_MIB[0] } = options;
  // To bitcode, because an object file spells out every zeroed global array.
  const allFlags = [...(harness.isUnchecked ? withoutChecks(flags) : flags), "-emit-llvm-bc"];
  const compiled = compileLikeGpp(source, allFlags, harness);
  if (!compiled.bytes) return { failure: whyNotCompiled(compiled.messages, source) };
  const bitcode = linkable(compiled.bytes, source, harness);
  if (!bitcode) return { failure: { kind: "too-big" } };

  if (hasSecondMain(source, harness)) return { failure: { kind: "has-main" } };
  const graderSource = harness.grader?.source;
  const grader = graderSource === undefined ? undefined : compileGrader(graderSource, harness);
  if (graderSource !== undefined && !grader) return { failure: { kind: "unsupported", name: "grader.cpp" } };
  const binary = binaryOf({ bitcode, grader, stackMib, linkFlags, harness });
  if ("messages" in binary) return { failure: whyNotLinked(binary.messages, source, harness) };
  // A return type is no part of a name, so g++ links a wrong one and may get away with it. Here the call would trap.
  if (grader && /_bitcast_invalid|signature_mismatch/.test(binary.wasm.toString("latin1")))
    return { failure: { kind: "other-return-type" } };
  // Threads link, and then fail to start.
  const usesThreads = binary.wasm.includes("thread constructor failed");
  const lacking = usesThreads ? "std::thread" : binary.module.foreignImport;
  if (lacking !== undefined) return { failure: { kind: "unsupported", name: lacking } };
  const signature = checkSignature(binary.wasm, source, harness);
  if ("failure" in signature) return signature;
  const { warnings } = readCompilerOutput(compiled.messages);
  const dialect: Note[] = compiled.flags.includes(CPP20) ? [{ kind: "cpp20" }] : [];
  const onGpp = [...gppWouldRefuse(source, warnings, compiled.source), ...gppWouldDiffer(source)];
  return { binary, warnings, notes: [...signature.notes, ...dialect, ...onGpp] };
}

/** What follows a verdict builds the same source again, and so does a student who tries another input. */
const recentBuilds = new Map<string, Built>();
const BUILDS_KEPT = { count: 12, bytesEach: 2 * MIB };

export function buildBinary(source: string, harness: Harness = {}, options: BuildOptions = VARIANTS.plain) {
  const key = JSON.stringify([source, harness, options]);
  const built = recentBuilds.get(key) ?? buildAnew(source, harness, options);
  if ("failure" in built) return built;
  const bytes = built.binary.wasm.length + built.binary.bitcode.length;
  if (bytes <= BUILDS_KEPT.bytesEach) keepRecent(recentBuilds, BUILDS_KEPT.count, key, built);
  // A copy, because a run may give it a larger stack.
  return { ...built, binary: { ...built.binary } };
}

/** The same program, with calls of ours added to its LLVM text. Undefined if they cannot be added. */
export function instrumented(
  plain: Binary,
  instrument: (ir: string) => string | undefined,
  linkFlags = plain.linkFlags,
): Binary | undefined {
  const ir = instrument(disassemble(plain.bitcode, "all"));
  const assembled = ir && assemble(ir);
  const binary = assembled ? binaryOf({ ...plain, linkFlags, bitcode: assembled }) : undefined;
  return binary && "wasm" in binary ? binary : undefined;
}

/** V8 compiles a function at its first call, hastily, and never improves a call that is under way, such as `main`'s. */
export function withOptimisingCompiler<T>(work: () => T): T {
  setFlagsFromString("--no-liftoff");
  try {
    return work();
  } finally {
    setFlagsFromString("--liftoff");
  }
}

/** A binary that fills its stack is linked again with the next, and keeps that. */
export function runBinary(binary: Binary, input: string, seconds: number, options?: RunOptions): Finished {
  const run = () => runInstance(binary, input, seconds, options);
  const ran = binary.linkFlags.includes(OPTIMISE) ? withOptimisingCompiler(run) : run();
  const stackMib = STACKS_MIB.find((size) => size > binary.stackMib);
  if (!ran.filledStack || !stackMib) return ran;
  const larger = binaryOf({ ...binary, stackMib });
  if ("messages" in larger) return ran;
  return runBinary(Object.assign(binary, larger), input, seconds, options);
}
