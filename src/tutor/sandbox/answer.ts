// What the sandbox's child does for each request.

import { explainErrors } from "../compile/explain.js";
import { findRepair, findRepairAgain } from "../repair/repair.js";
import { type Binary, buildBinary, runBinary, VARIANTS, watchedBinary } from "../runners/sandbox/build.js";
import { lineAt, prepare } from "../runners/sandbox/clang.js";
import { type Ran, runInstance } from "../runners/sandbox/instance.js";
import { withinSeconds } from "../runners/sandbox/time-limit.js";
import { traceProgram } from "../trace/trace.js";
import type { BuildName, Job, Request } from "./protocol.js";

/** The builds of the program that is being judged. */
const binaries = new Map<BuildName, Binary>();

function binaryCalled(name: BuildName): Binary {
  const binary = binaries.get(name);
  if (!binary) throw new Error("There is no such program.");
  return binary;
}

function build(source: string, name: BuildName) {
  if (name !== "watched") return buildBinary(source, VARIANTS[name]);
  const binary = watchedBinary(binaryCalled("plain"));
  return binary ? { binary, warnings: [], notes: [] } : { failure: { kind: "compiler-failed" } };
}

function buildInTime({ source, name, seconds }: Extract<Request, { task: "build" }>) {
  try {
    const built = withinSeconds(seconds, () => build(source, name))?.result;
    if (!built || "failure" in built) return built ?? { failure: { kind: "too-slow" } };
    binaries.set(name, built.binary);
    return { warnings: built.warnings, notes: built.notes };
  } catch {
    // The compiler itself trapped. That instance is dropped, so the next build is unharmed.
    return { failure: { kind: "compiler-failed" } };
  }
}

/** As many as the first build gets through in that time. One watchdog for them all is what saves time. */
function runMany(inputs: string[], seconds: number): Ran[] {
  const done: Ran[] = [];
  withinSeconds(seconds, () => {
    for (const input of inputs) {
      const ran = runInstance(binaryCalled("plain").module, input, Infinity, false);
      if (ran.filledStack) return;
      done.push(ran);
    }
  });
  return done;
}

const jobs = new Map<number, Generator<void, unknown>>();

function begin(job: Job): Generator<void, unknown> {
  switch (job.kind) {
    case "explain":
      return explainErrors(job.source, job.statementNames);
    case "repair":
      return findRepair(job.source, job.seed, job.faults);
    case "repair-again":
      return findRepairAgain(job.source, job.seed, job.input);
    case "trace":
      return traceProgram(job.source, job.input, job.repaired);
  }
}

/** A job that fails or takes too long ends with nothing. That may cost a hint, and never a verdict. */
function step({ id, job, seconds }: Extract<Request, { task: "step" }>) {
  const steps = jobs.get(id) ?? begin(job);
  jobs.delete(id);
  try {
    const next = withinSeconds(seconds, () => steps.next())?.result;
    if (!next || next.done) return { isDone: true, result: next?.value };
    jobs.set(id, steps);
    return { isDone: false };
  } catch {
    return { isDone: true };
  }
}

/** `saved` is what an earlier child precompiled. */
export function answer(request: Request, saved: Uint8Array[]): unknown {
  switch (request.task) {
    case "step":
      return step(request);
    case "abandon":
      return { isDone: jobs.delete(request.id) };
    case "prepare":
      return prepare(Buffer.concat(saved.splice(0)))?.toString("base64");
    case "build":
      return buildInTime(request);
    case "run":
      return runBinary(binaryCalled(request.name), request.input, request.seconds);
    case "run-many":
      return runMany(request.inputs, request.seconds);
    case "line":
      return lineAt(binaryCalled(request.name).wasm, request.addresses);
    case "forget":
      binaries.clear();
      return process.memoryUsage.rss();
  }
}
