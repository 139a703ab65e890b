// The process in which students' code is compiled and run. It answers one request at a time.

import { type Binary, buildBinary, runBinary, watchedBinary } from "../../runners/sandbox/build.js";
import { lineAt, prepare } from "../../runners/sandbox/clang.js";
import { withinSeconds } from "../../runners/sandbox/time-limit.js";
import type { BuildName, Request } from "./protocol.js";

/** The builds of the program that is being judged. */
const binaries = new Map<BuildName, Binary>();

function binaryCalled(name: BuildName): Binary {
  const binary = binaries.get(name);
  if (!binary) throw new Error("There is no such program.");
  return binary;
}

function build(source: string, name: BuildName) {
  if (name !== "watched") return buildBinary(source, name);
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
    // The compiler itself trapped. Each use of it is a fresh instance, so the next one is unharmed.
    return { failure: { kind: "compiler-failed" } };
  }
}

function answer(request: Request): unknown {
  switch (request.task) {
    case "prepare":
      return prepare(Buffer.from(request.saved, "base64"))?.toString("base64");
    case "build":
      return buildInTime(request);
    case "run":
      return runBinary(binaryCalled(request.name), request.input, request.seconds);
    case "line":
      return lineAt(binaryCalled(request.name).wasm, request.addresses);
    case "forget":
      binaries.clear();
      return process.memoryUsage.rss();
  }
}

// Enough frames to get out of the library and into the student's code.
Error.stackTraceLimit = 40;
// A terminal and systemd signal the whole group. When to stop is for the parent to say.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => undefined);
process.on("disconnect", () => process.exit());
process.on("message", (request: Request) => process.send?.({ result: answer(request) }));
