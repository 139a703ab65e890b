// Builds and runs a problem's own programs, in the sandbox's child.

import { hash } from "node:crypto";
import { gunzipSync, gzipSync } from "node:zlib";
import type { Harness } from "../../case.js";
import type { Tool, ToolCall, ToolResult } from "../program.js";
import { buildBinary, VARIANTS, withOptimisingCompiler } from "./build.js";
import { runInstance } from "./instance.js";
import { ProgramModule } from "./program-module.js";
import { keepRecent } from "./recent.js";
import { Capture, MemoryFolder, Sink } from "./wasi.js";

/** A tool cannot be linked again when it fills its stack, so it starts with a large one. */
const STACK_MIB = 24;
const WRITTEN = { files: 8, bytes: 4096 };

export function buildTool(source: string, harness: Harness) {
  const { flags, linkFlags } = VARIANTS.optimised;
  const options = { flags, linkFlags: [...linkFlags, "--strip-all"], stackMib: STACK_MIB };
  const built = buildBinary(source, harness, options);
  if ("failure" in built) return built;
  const { wasm } = built.binary;
  return { id: hash("sha256", wasm), packed: gzipSync(wasm) };
}

const MODULES_KEPT = 6;

const modules = new Map<string, ProgramModule>();

function moduleOf({ id, packed }: Tool): ProgramModule {
  return keepRecent(modules, MODULES_KEPT, id, modules.get(id) ?? new ProgramModule(gunzipSync(packed)));
}

export function runTool(tool: Tool, { input, args, files }: ToolCall, seconds: number): ToolResult {
  const captures = new Map<string, Capture>();
  function outputFor(name: string): Sink | undefined {
    if (captures.size >= WRITTEN.files) return undefined;
    const capture = captures.get(name) ?? new Capture(WRITTEN.bytes);
    captures.set(name, capture);
    return new Sink((bytes) => capture.add(bytes));
  }
  const folder = files && new MemoryFolder(files, outputFor);
  const { stdout, stderr, exit, exceeded, faults } = withOptimisingCompiler(() =>
    runInstance({ module: moduleOf(tool), harness: tool.harness }, input, seconds, { args, folder }),
  );
  const written = Object.fromEntries([...captures].map(([name, capture]) => [name, String(capture)]));
  return { stdout, stderr, exit, exceeded, faults, written };
}
