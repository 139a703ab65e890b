import { z } from "zod";
import type { Harness, Probe } from "../case.js";
import type { Target } from "../repair/probes.js";
import { FAULT_KINDS, type Fault, PORTABILITY } from "../runners/program.js";
import type { Variant } from "../runners/wasm/build.js";

export type BuildName = Variant | "watched";

/** Work that the child does in steps, between which it can judge other programs. */
export type Job =
  | { kind: "repair"; source: string; target: Target; faults: Fault[]; shown: Probe }
  | { kind: "trace"; source: string; harness: Harness; input: string; repaired?: string }
  | { kind: "explain"; source: string; harness: Harness; statementNames: Record<string, string> };

export type Request =
  /** The first step brings the job. */
  | { task: "step"; job?: Job; seconds: number }
  | { task: "prepare" }
  | { task: "build"; name: BuildName; source: string; harness: Harness; seconds: number }
  | { task: "run"; name: BuildName; input: string; seconds: number }
  | { task: "run-many"; inputs: string[]; seconds: number }
  | { task: "line"; name: BuildName; addresses: number[] };

/** The child keeps what each task has built, for as long as that task is among the `living`. */
export interface Message {
  owner: number;
  living: number[];
  request: Request;
}

// The child runs strangers' code, so what it says is checked like any other input.

const line = z.number().optional();
const messages = z.array(z.object({ line, text: z.string(), option: z.string().optional() }));

export const stepOf = <T>(result: z.ZodType<T>) =>
  z.object({ isDone: z.boolean(), result: result.optional() });

export const BUILT = z.union([
  z.object({
    warnings: messages,
    notes: z.array(
      z.union([
        z.object({ kind: z.literal("returns-long") }),
        z.object({ kind: z.enum(["narrowing", ...PORTABILITY]), line: z.number() }),
        z.object({ kind: z.literal("library-name"), line: z.number(), name: z.string() }),
        z.object({ kind: z.literal("missing-include"), header: z.string().regex(/^\w+$/) }),
      ]),
    ),
  }),
  z.object({
    failure: z.union([
      z.object({ kind: z.literal("errors"), errors: messages }),
      z.object({ kind: z.enum(["undefined", "unsupported"]), name: z.string() }),
      z.object({ kind: z.literal("return-type"), type: z.string(), line }),
      z.object({ kind: z.literal("parameters"), count: z.number(), line: z.number() }),
      z.object({
        kind: z.enum([
          "no-function",
          "has-main",
          "other-return-type",
          "too-slow",
          "too-big",
          "compiler-failed",
        ]),
      }),
    ]),
  }),
]);

export const RAN = z.object({
  stdout: z.string(),
  stderr: z.string(),
  exit: z.union([z.number(), z.literal("SIGABRT")]),
  exceeded: z.enum(["timeout", "output-limit", "memory"]).optional(),
  seconds: z.number().optional(),
  reports: z.array(z.string()),
  faults: z.array(
    z.object({
      kind: z.enum(FAULT_KINDS),
      line,
      addresses: z.array(z.number()).optional(),
      value: z.string().optional(),
      size: z.string().optional(),
    }),
  ),
});
