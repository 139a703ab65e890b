import { z } from "zod";
import type { Harness, Probe } from "../case.js";
import type { Target } from "../repair/probes.js";
import type { Fault, Tool, ToolCall } from "../runners/program.js";
import { FAULT_KINDS, PLAIN_BUILD_FAILURES, PORTABILITY } from "../runners/program.js";
import type { Variant } from "../runners/wasm/build.js";

/** A task may have several programs, each with several builds. */
export interface BuildName {
  program: number;
  variant: Variant;
}

/** Work that the child does in steps, between which it can judge other programs. */
export type Job =
  | { kind: "repair"; source: string; target: Target; faults: Fault[]; shown: Probe }
  | { kind: "trace"; source: string; harness: Harness; input: string; repaired?: string }
  | { kind: "printer"; source: string; harness: Harness; input: string; offset: number }
  | { kind: "steps"; source: string; harness: Harness; growing: string[]; slow: string }
  | { kind: "explain"; source: string; harness: Harness; statementNames: Record<string, string> };

export type Request =
  /** The first step brings the job. */
  | { task: "step"; job?: Job; seconds: number }
  | { task: "prepare" }
  | { task: "build"; name: BuildName; source: string; harness: Harness; seconds: number }
  | { task: "run"; name: BuildName; input: string; seconds: number }
  | { task: "build-tool"; source: string; harness: Harness; seconds: number }
  | { task: "run-tool"; tool: Tool; calls: ToolCall[]; seconds: number }
  | { task: "run-many"; name: BuildName; inputs: string[]; seconds: number }
  | { task: "line"; name: BuildName; addresses: number[] };

export interface Message {
  /** The task that asks. */
  owner: number;
  /** The tasks that have not ended. The child drops what any other has built. */
  living: number[];
  request: Request;
}

// The child runs strangers' code, so what it says is checked like any other input.

const line = z.number().optional();
const messages = z.array(z.object({ line, text: z.string(), option: z.string().optional() }));

export const stepOf = <T>(result: z.ZodType<T>) =>
  z.object({ isDone: z.boolean(), result: result.optional() });

const FAILED = z.object({
  failure: z.union([
    z.object({ kind: z.literal("errors"), errors: messages }),
    z.object({ kind: z.enum(["undefined", "unsupported"]), name: z.string() }),
    z.object({ kind: z.literal("return-type"), type: z.string(), line }),
    z.object({ kind: z.literal("parameters"), count: z.number(), line: z.number() }),
    z.object({ kind: z.enum(PLAIN_BUILD_FAILURES) }),
  ]),
});

export const BUILT_TOOL = z.union([z.object({ id: z.string(), packed: z.instanceof(Uint8Array) }), FAILED]);

const NOTE = z.union([
  z.object({ kind: z.enum(["returns-long", "cpp20"]) }),
  z.object({ kind: z.enum(["narrowing", ...PORTABILITY]), line: z.number() }),
  z.object({ kind: z.literal("library-name"), line: z.number(), name: z.string() }),
  z.object({ kind: z.literal("missing-include"), header: z.string().regex(/^\w+$/) }),
]);

export const BUILT = z.union([z.object({ warnings: messages, notes: z.array(NOTE) }), FAILED]);

const text = z.string().optional();
const addresses = z.array(z.number()).optional();

export const RAN = z.object({
  stdout: z.string(),
  stderr: z.string(),
  exit: z.union([z.number(), z.literal("SIGABRT")]),
  exceeded: z.enum(["timeout", "output-limit", "memory"]).optional(),
  seconds: z.number().optional(),
  reports: z.array(z.string()),
  faults: z.array(z.object({ kind: z.enum(FAULT_KINDS), line, addresses, value: text, size: text })),
});

export const TOOL_RESULTS = z.array(
  RAN.omit({ reports: true }).extend({ written: z.record(z.string(), z.string()) }),
);
