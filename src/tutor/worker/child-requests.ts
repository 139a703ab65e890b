// What the sandbox's child does for each request.

import { explainErrors } from "../compile-errors/find-causes.js";
import { findRepair } from "../repair/repair.js";
import type { Binary, Built } from "../runners/wasm/build.js";
import { buildBinary, runBinary, VARIANTS, watchedBinary } from "../runners/wasm/build.js";
import { lineAt, prepare } from "../runners/wasm/clang.js";
import { type Ran, runInstance } from "../runners/wasm/instance.js";
import { isGivingWay, withinSeconds } from "../runners/wasm/time-limit.js";
import { parse } from "../syntax/tree.js";
import { traceProgram } from "../trace/trace.js";
import type { BuildName, Job, Message, Request } from "./protocol.js";

/** What one task has here. */
interface Desk {
  binaries: Map<BuildName, Binary>;
  steps?: Generator<void, unknown>;
}

const desks = new Map<number, Desk>();

function binaryCalled({ binaries }: Desk, name: BuildName): Binary {
  const binary = binaries.get(name);
  if (!binary) throw new Error("There is no such program.");
  return binary;
}

/** Undefined if the time ran out. Some sources make the compiler itself trap; its instance is then dropped. */
function withCompiler<T>(seconds: number, work: () => T): { result: T } | "trapped" | undefined {
  try {
    return withinSeconds(seconds, work);
  } catch (error) {
    const isTrap =
      error instanceof WebAssembly.RuntimeError ||
      (error instanceof RangeError && /call stack/.test(error.message));
    if (!isTrap) throw error;
    return "trapped";
  }
}

function build(desk: Desk, { source, name, harness, seconds }: Extract<Request, { task: "build" }>) {
  const outcome = withCompiler(seconds, (): Built => {
    if (name !== "watched") return buildBinary(source, harness, VARIANTS[name]);
    const binary = watchedBinary(binaryCalled(desk, "plain"));
    return binary ? { binary, warnings: [], notes: [] } : { failure: { kind: "compiler-failed" } };
  });
  if (typeof outcome !== "object") return { failure: { kind: outcome ? "compiler-failed" : "too-slow" } };
  const built = outcome.result;
  if ("failure" in built) return built;
  desk.binaries.set(name, built.binary);
  return { warnings: built.warnings, notes: built.notes };
}

/** As many as the first build gets through in that time. One watchdog for them all is what saves time. */
function runMany(binary: Binary, inputs: string[], seconds: number): Ran[] {
  const done: Ran[] = [];
  withinSeconds(seconds, () => {
    for (const input of inputs) {
      const ran = runInstance(binary, input, Infinity, false);
      if (ran.filledStack) return;
      done.push(ran);
    }
  });
  return done;
}

function begin(job: Job): Generator<void, unknown> {
  switch (job.kind) {
    case "explain":
      return explainErrors(job.source, job.statementNames, job.harness);
    case "repair":
      return findRepair(job.source, job.target, job.faults, job.shown);
    case "trace":
      return traceProgram(parse(job.source, job.harness), job.harness, job.input, job.repaired);
  }
}

/** A job whose step takes too long ends with nothing. That may cost a hint, and never a verdict. */
function step(desk: Desk, { job, seconds }: Extract<Request, { task: "step" }>) {
  const next = withCompiler(seconds, () => {
    if (job) desk.steps = begin(job);
    return desk.steps?.next();
  });
  if (typeof next !== "object") return { isDone: true };
  return { isDone: next.result?.done ?? true, result: next.result?.value };
}

function resultOf(desk: Desk, request: Request, saved: Uint8Array[]): unknown {
  switch (request.task) {
    case "step":
      return step(desk, request);
    case "prepare":
      return prepare(Buffer.concat(saved.splice(0)))?.toString("base64");
    case "build":
      return build(desk, request);
    case "run":
      return runBinary(binaryCalled(desk, request.name), request.input, request.seconds);
    case "run-many":
      return runMany(binaryCalled(desk, "plain"), request.inputs, request.seconds);
    case "line":
      return lineAt(binaryCalled(desk, request.name).wasm, request.addresses);
  }
}

/** `saved` is what an earlier child precompiled. */
export function answer({ owner, living, request }: Message, saved: Uint8Array[]) {
  for (const id of desks.keys()) if (!living.includes(id)) desks.delete(id);
  const desk = desks.get(owner) ?? { binaries: new Map() };
  desks.set(owner, desk);
  try {
    return { result: resultOf(desk, request, saved), residentBytes: process.memoryUsage.rss() };
  } catch (error) {
    if (isGivingWay(error)) return { gaveWay: true, residentBytes: process.memoryUsage.rss() };
    return {
      bug: error instanceof Error ? error.stack : String(error),
      residentBytes: process.memoryUsage.rss(),
    };
  }
}
