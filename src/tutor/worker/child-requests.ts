// What the sandbox's child does for each request.

import { MIB } from "../../input/limits.js";
import { explainErrors } from "../compile-errors/find-causes.js";
import { findRepair } from "../repair/repair.js";
import type { BuildFailure, ToolResult } from "../runners/program.js";
import type { Built } from "../runners/wasm/build.js";
import { buildBinary, instrumented, runBinary, VARIANTS } from "../runners/wasm/build.js";
import { type Binary, lineAt, prepare } from "../runners/wasm/clang.js";
import { type Finished, type Ran, runInstance } from "../runners/wasm/instance.js";
import { findPrinter } from "../runners/wasm/printer.js";
import { countSteps } from "../runners/wasm/step-counts.js";
import { isGivingWay, type Steps, withinSeconds } from "../runners/wasm/time-limit.js";
import { buildTool, runTool } from "../runners/wasm/tools.js";
import { watched } from "../runners/wasm/watch.js";
import { traceProgram } from "../trace/trace.js";
import type { BuildName, Job, Message, Request } from "./protocol.js";

/** What the child keeps for one task between its requests. */
interface TaskState {
  binaries: Map<string, Binary>;
  steps?: Steps<unknown>;
}

const BATCH_OUTPUT = 4 * MIB;
const TOOL_BATCH_MS = 100;

const states = new Map<number, TaskState>();

const keyOf = ({ program, variant }: BuildName) => `${program} ${variant}`;

function binaryCalled({ binaries }: TaskState, name: BuildName): Binary {
  const binary = binaries.get(keyOf(name));
  if (!binary) throw new Error("There is no such program.");
  return binary;
}

/** Undefined if the time ran out. Some sources make the compiler itself trap; its instance is then dropped. */
function withCompiler<T>(seconds: number, work: () => T): { result: T } | "trapped" | undefined {
  try {
    return withinSeconds(seconds, work);
  } catch (error) {
    const filledStack = error instanceof RangeError && /call stack/.test(error.message);
    if (!filledStack && !(error instanceof WebAssembly.RuntimeError)) throw error;
    return "trapped";
  }
}

function orFailure<T>(seconds: number, work: () => T): T | { failure: BuildFailure } {
  const outcome = withCompiler(seconds, work);
  if (typeof outcome === "object") return outcome.result;
  return { failure: { kind: outcome ? "compiler-failed" : "too-slow" } };
}

function build(state: TaskState, { source, name, harness, seconds }: Extract<Request, { task: "build" }>) {
  const built = orFailure(seconds, (): Built => {
    // A loop that reads a long input may show its progress only inside the library. With small cases, the first build will do.
    const variant = name.variant === "watched" && harness.hasSmallCases ? "plain" : name.variant;
    const own = buildBinary(source, harness, VARIANTS[variant]);
    if (name.variant !== "watched" || "failure" in own) return own;
    const binary = instrumented(own.binary, watched);
    return binary ? { ...own, binary } : { failure: { kind: "compiler-failed" } };
  });

  if ("failure" in built) return built;
  state.binaries.set(keyOf(name), built.binary);
  return { warnings: built.warnings, notes: built.notes };
}

/** Without the instance's exports and its trace, which stay in the child. */
const ranOf = ({ exports, trace, filledStack, ...ran }: Finished): Ran => ran;

/** As many inputs as fit in that time. One timer for them all is much cheaper than one for each. */
function runMany(binary: Binary, inputs: string[], seconds: number): Ran[] {
  const done: Ran[] = [];
  let printed = 0;
  withinSeconds(seconds, () => {
    for (const input of inputs) {
      const ran = runInstance(binary, input, Infinity);
      printed += ran.stdout.length + ran.stderr.length;
      if (ran.filledStack || printed > BATCH_OUTPUT) return;
      done.push(ranOf(ran));
    }
  });
  return done;
}

/** Runs calls for a short while, at least one, so that other tasks get their turn. */
function runToolForAWhile({ tool, calls, seconds }: Extract<Request, { task: "run-tool" }>): ToolResult[] {
  const end = performance.now() + TOOL_BATCH_MS;
  const results: ToolResult[] = [];
  for (const call of calls) {
    results.push(runTool(tool, call, seconds));
    if (performance.now() > end) break;
  }
  return results;
}

function begin(job: Job): Steps<unknown> {
  switch (job.kind) {
    case "explain":
      return explainErrors(job.source, job.statementNames, job.harness);
    case "repair":
      return findRepair(job.source, job.target, job.faults, job.shown);
    case "printer":
      return findPrinter(job.source, job.harness, job.input, job.offset);
    case "steps":
      return countSteps(job.source, job.harness, job.growing, job.slow);
    case "trace":
      return traceProgram(job.source, job.harness, job.input, job.repaired);
  }
}

/** A job whose step takes too long ends with nothing. That may cost a hint, and never a verdict. */
function step(state: TaskState, { job, seconds }: Extract<Request, { task: "step" }>) {
  const next = withCompiler(seconds, () => {
    if (job) state.steps = begin(job);
    return state.steps?.next();
  });
  if (typeof next !== "object") return { isDone: true };
  return { isDone: next.result?.done ?? true, result: next.result?.value };
}

function resultOf(state: TaskState, request: Request, saved: Uint8Array[]): unknown {
  switch (request.task) {
    case "step":
      return step(state, request);
    case "prepare":
      return prepare(Buffer.concat(saved.splice(0)));
    case "build":
      return build(state, request);
    case "run":
      return ranOf(runBinary(binaryCalled(state, request.name), request.input, request.seconds));
    case "build-tool":
      return orFailure(request.seconds, () => buildTool(request.source, request.harness));
    case "run-tool":
      return runToolForAWhile(request);
    case "run-many":
      return runMany(binaryCalled(state, request.name), request.inputs, request.seconds);
    case "line":
      return lineAt(binaryCalled(state, request.name), request.addresses);
  }
}

/** `saved` is what an earlier child precompiled. */
export function answer({ owner, living, request }: Message, saved: Uint8Array[]) {
  for (const id of states.keys()) if (!living.includes(id)) states.delete(id);
  const state = states.get(owner) ?? { binaries: new Map() };
  states.set(owner, state);
  try {
    return { result: resultOf(state, request, saved), residentBytes: process.memoryUsage.rss() };
  } catch (error) {
    const residentBytes = process.memoryUsage.rss();
    if (isGivingWay(error)) return { gaveWay: true, residentBytes };
    return { bug: error instanceof Error ? error.stack : String(error), residentBytes };
  }
}
