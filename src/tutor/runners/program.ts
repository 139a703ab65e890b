// What the judge needs of a program, however it is built and run.

import type { Cleaning } from "../../input/program/program-text.js";
import type { Harness } from "../case.js";
import type { Counted } from "./measurements.js";

/** A harness may raise the last two. */
export const LIMITS = { sourceBytes: 64 * 1024, outputBytes: 64 * 1024, memoryMib: 256 } as const;

export const FAULT_KINDS = [
  "bad-index",
  "empty-container",
  "bad-access",
  "overflow",
  "division-by-zero",
  "missing-return",
  "endless-recursion",
  "endless-loop",
  "bad-size",
  "exception",
  "assertion",
  "uses-files",
  "failed-read",
] as const;

/** Something that a run-time check saw. */
export interface Fault {
  kind: (typeof FAULT_KINDS)[number];
  line?: number;
  /** Where there is no line yet: places in the binary, innermost first, for `Program.lineAt`. */
  addresses?: number[];
  /** The index, the operation that overflowed, or how many bytes of the input had been read. */
  value?: string;
  /** How many items the indexed thing holds. */
  size?: string;
}

export interface Execution {
  stdout: string;
  stderr: string;
  /** The exit code, or the name of the signal that ended it. */
  exit: number | string;
  exceeded?: "timeout" | "output-limit" | "memory";
  faults: Fault[];
  /** After a time-out, the loop that it was in. */
  loopLine?: number;
  /** That loop went round and round, and came no nearer to its end. */
  isStuck?: boolean;
  seconds?: number;
}

/** These may be harmless. Any other fault fails the case, whatever was printed. */
export const isFatal = ({ kind }: Fault) => !["overflow", "uses-files", "failed-read"].includes(kind);

export const fatalFault = ({ faults }: Execution) => faults.find(isFatal);

export interface CompilerMessage {
  line?: number;
  /** In bytes, from 1. */
  column?: number;
  text: string;
  /** Clang's own idea of a mend, where it was asked for one. */
  fixIts?: { from: [line: number, column: number]; to: [line: number, column: number]; text: string }[];
  /** A warning's option, such as `uninitialized`. */
  option?: string;
}

export const PORTABILITY = ["windows-format", "argument-order", "loose-order", "wide-letter"] as const;

export type Portability = (typeof PORTABILITY)[number];

/** Worth knowing, even with 100 points. */
export type Note =
  | { kind: "returns-long" | "cpp20" | Cleaning }
  | { kind: "missing-include"; header: string }
  | { kind: "library-name"; line: number; name: string }
  | { kind: "narrowing" | Portability; line: number };

/** The runner can do no more for this program: its time is up, or it met a limit of the runner's own. */
export class Interrupted extends Error {
  readonly isOutOfTime: boolean = false;
}

/** Ends a judgement with no score, for a reason that is not the student's. */
export class CannotJudge extends Interrupted {
  override readonly isOutOfTime: boolean;

  constructor(readonly failure: BuildFailure) {
    super(failure.kind);
    this.isOutOfTime = failure.kind === "out-of-time";
  }
}

/** For extras, whose loss must not cost a result that is already known. */
export function unlessInterrupted<T>(work: Promise<T>): Promise<T | undefined> {
  return work.catch((error: unknown) => {
    if (error instanceof Interrupted) return undefined;
    throw error;
  });
}

/** What only the sandbox can do, whichever way the student's program runs. */
export interface SandboxCalls {
  /** `seconds` is for each call. */
  runTool(tool: Tool, calls: ToolCall[], seconds: number): Promise<ToolResult[]>;
  findPrinter(source: string, harness: Harness, input: string, offset: number): Promise<number | undefined>;
  countSteps(source: string, harness: Harness, growing: string[], slow: string): Promise<Counted | undefined>;
}

export interface Program {
  sandbox?: SandboxCalls;
  run(input: string, seconds: number): Promise<Execution>;
  /** Says which inputs will be asked for next, to a runner for which many at once are quicker. */
  expect?(inputs: string[], seconds: number): Promise<void>;
  /** A clock in milliseconds, for a program that takes turns with others. */
  now?(): number;
  /** When that clock will have run out. */
  deadline?: number;
  source?: string;
  warnings?: CompilerMessage[];
  notes?: Note[];
  /** The student's own line among those addresses. */
  lineAt?(addresses: number[]): Promise<number | undefined>;
  /** Another build, for an experiment. Zeroed, its unset variables start at 0. Undefined if it cannot be made. */
  rebuilt?(source: string, isZeroed: boolean): Promise<Program | undefined>;
  /** The same source as a contest's judge builds it, with no run-time checks. */
  unchecked?(): Promise<Program | undefined>;
  /** The same source with `double` for `long double`, from a runner in which that type is far too slow. */
  withDoubles?(): Promise<Program | undefined>;
}

/** Those that a build reports with no more than their name. */
export const PLAIN_BUILD_FAILURES = [
  "no-function",
  "has-main",
  "other-return-type",
  "too-slow",
  "too-big",
  "compiler-failed",
] as const;

export type BuildFailure =
  | { kind: "errors"; errors: CompilerMessage[] }
  | { kind: "undefined" | "unsupported"; name: string }
  | { kind: "return-type"; type: string; line?: number }
  | { kind: "parameters"; count: number; line: number }
  | { kind: (typeof PLAIN_BUILD_FAILURES)[number] }
  | { kind: "too-long" | "out-of-time" | "too-deep" | "checker-failed" };

export function compileFailure(errors: CompilerMessage[]): BuildFailure {
  return errors.length > 0 ? { kind: "errors", errors } : { kind: "compiler-failed" };
}

export type Build = { program: Program } | { failure: BuildFailure };

export interface ToolResult extends Execution {
  /** The start of each file that it wrote. */
  written: Record<string, string>;
}

// A tool is a program that a problem brings: a checker, an input validator or a right solution.

/** Built once, and kept outside the sandbox's child, which may be replaced. */
export interface Tool {
  id: string;
  /** The WebAssembly module, gzipped. */
  packed: Uint8Array;
  harness: Harness;
}

export interface ToolCall {
  input: string;
  args?: string[];
  /** With these, it also gets a folder in memory in which it may write. */
  files?: Record<string, string>;
}
