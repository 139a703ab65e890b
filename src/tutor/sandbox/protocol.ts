import { z } from "zod";
import { FAULT_KINDS, type Fault, PORTABILITY } from "../runners/program.js";
import type { Variant } from "../runners/sandbox/build.js";

export type BuildName = Variant | "watched";

export interface RepairJob {
  kind: "repair";
  source: string;
  seed: number;
  faults: Pick<Fault, "kind" | "line">[];
}

/** For an old verdict, which keeps its failing case and not the faults that it showed. */
export interface RepairAgainJob {
  kind: "repair-again";
  source: string;
  seed: number;
  input: string;
}

export interface TraceJob {
  kind: "trace";
  source: string;
  input: string;
  repaired?: string;
}

/** Work that the child does in steps, between which it can judge other programs. */
export type Job =
  | RepairJob
  | RepairAgainJob
  | TraceJob
  | { kind: "explain"; source: string; statementNames: Record<string, string> };

export type Request =
  | { task: "step"; id: number; job: Job; seconds: number }
  | { task: "abandon"; id: number }
  | { task: "prepare" }
  | { task: "build"; name: BuildName; source: string; seconds: number }
  | { task: "run"; name: BuildName; input: string; seconds: number }
  | { task: "run-many"; inputs: string[]; seconds: number }
  | { task: "line"; name: BuildName; addresses: number[] }
  | { task: "forget" };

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
        z.object({ kind: z.literal("higher-level-signature") }),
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
      z.object({ kind: z.enum(["no-function", "too-slow", "too-big", "compiler-failed"]) }),
    ]),
  }),
]);

export const RAN = z.object({
  stdout: z.string(),
  stderr: z.string(),
  exit: z.union([z.number(), z.literal("SIGABRT")]),
  exceeded: z.enum(["timeout", "output-limit", "memory"]).optional(),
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
