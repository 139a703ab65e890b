import type { Harness } from "../case.js";
import type { Mismatch } from "../judge/mismatch.js";
import type { Run, Runner } from "../judge/runner.js";
import type { STEP_KINDS } from "../runners/measurements.js";
import type { Fault } from "../runners/program.js";

/** The warnings that point at a slip. */
export type WarningId =
  | "assignment-in-condition"
  | "chained-comparison"
  | "empty-body"
  | "missing-braces"
  | "no-effect"
  | "self-comparison"
  | "stuck-loop"
  | "constant-too-big"
  | "wrong-placeholder"
  | "redeclared";

export interface Sighting {
  line?: number;
  /** Without our checks, the output was right. */
  mayPass?: boolean;
  /** Seen on another case than the smallest. */
  isElsewhere?: boolean;
}

/** The word of the input at which a read failed. With none, the input had ended. */
type StuckAt = { word: string; line: number };

/** Something that was observed, and that may be of any problem's program. */
export type Clue = Sighting &
  (
    | { id: Mismatch | "only-first-item" | "other-output" }
    | { id: WarningId; names?: string[] }
    | { id: Fault["kind"]; value?: string; size?: string; stuckAt?: StuckAt }
    | { id: "needs-files"; files: NonNullable<Harness["files"]> }
    | ({ id: "too-slow" } & Slowness)
    | { id: "mixed-streams"; uses: { name: string; line: number }[] }
    | { id: "uninitialized"; names: string[] }
  );

/** Where a slow program spends its steps. N is the size of an input. */
export interface Slowness {
  kind: (typeof STEP_KINDS)[number];
  /** How many it had taken on the slow case when it was stopped. */
  stepsSoFar: number;
  /** On inputs made for this, the smallest first. */
  measured: { size: number; steps: number }[];
  /** `factor` × N ^ `power`, if the measurements fit that. `size` is the slow case's. */
  growth?: { factor: number; power: number; size: number; stepsPerSecond: number };
}

export interface Evidence {
  runner: Runner;
  /** Empty for a command, which has none. */
  source: string;
  smallest: Run;
  /** `smallest` included. */
  runs: Run[];
  /** The problem knows what gives these outputs, so a weak clue would only distract. */
  isExplained: boolean;
  /** What the detectors higher in the list have found. */
  found: readonly { id: string; line?: number }[];
}

/** Gives its clue, or nothing. Only the compiler's warnings can give several. */
export type Detector<Known = Evidence, Found = Clue> = (evidence: Known) => Found[] | Promise<Found[]>;

export const hasFound = ({ found }: Evidence, id: string) => found.some((clue) => clue.id === id);

export function alwaysPrintsTheSame({ runs }: Evidence): boolean {
  return new Set(runs.map(({ execution }) => execution.stdout)).size === 1;
}
