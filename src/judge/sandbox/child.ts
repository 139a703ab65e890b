// The process in which students' code is compiled and run. It answers one request at a time.

import type { Variant } from "../../runners/program.js";
import { type Binary, buildBinary, enlargeStack } from "../../runners/sandbox/build.js";
import { lineAt } from "../../runners/sandbox/clang.js";
import { runInstance } from "../../runners/sandbox/instance.js";
import { withinSeconds } from "../../runners/sandbox/time-limit.js";
import type { Request } from "./protocol.js";

/** The program being judged. */
const binaries = new Map<Variant, Binary>();

function build({ source, variant, seconds }: Extract<Request, { task: "build" }>) {
  try {
    const built = withinSeconds(seconds, () => buildBinary(source, variant))?.result;
    if (!built || "failure" in built) return built ?? { failure: { kind: "too-slow" } };
    binaries.set(variant, built);
    return { warnings: built.warnings, notes: built.notes };
  } catch {
    // The compiler itself trapped. Each use of it is a fresh instance, so the next one is unharmed.
    return { failure: { kind: "compiler-failed" } };
  }
}

function answer(request: Request): unknown {
  if (request.task === "build") return build(request);
  if (request.task === "forget") {
    binaries.clear();
    return process.memoryUsage.rss();
  }
  const binary = binaries.get(request.variant);
  if (!binary) throw new Error("There is no program to run.");
  if (request.task === "line") return lineAt(binary.wasm, request.addresses);
  const run = () => runInstance(binary.module, request.input, request.seconds);
  const first = run();
  return first.filledStack && enlargeStack(binary, request.variant) ? run() : first;
}

// Enough frames to get out of the library and into the student's code.
Error.stackTraceLimit = 40;
// A terminal and systemd signal the whole group. When to stop is for the parent to say.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => undefined);
process.on("disconnect", () => process.exit());
process.on("message", (request: Request) => process.send?.({ result: answer(request) }));
process.send?.({ result: "ready" });
