// All that the tutor knows of a problem. Canjeando Millas implements it, and so does a coach's package.

import type { CaseSet, Probes } from "./case.js";
import type { SetResult } from "./judge/run-set.js";
import type { Checking, Run, Runner } from "./judge/runner.js";

export interface Investigation {
  smallest: Run;
  /** The most telling first. */
  clues: { id: string; line?: number }[];
  /** It does something else than was asked, or less, so there is no slip to look for. */
  isWholeStory?: boolean;
  /** It ends with the same error whatever the case. */
  neverStarts?: boolean;
  ranOutOfTime?: boolean;
  /** The problem's `lookFurther` may have more to say. */
  isUnfinished?: boolean;
}

/** Gives the student's program to `work` again. Undefined if that cannot be done now. */
export type WithRunner = <T>(work: (runner: Runner) => Promise<T>) => Promise<T | undefined>;

export interface Problem<Found extends Investigation = Investigation> extends CaseSet, Checking {
  /** Names that the statement has and this source is not given, each with what to write for it. */
  statementNames?(source: string): Record<string, string>;
  /** Looks for a smaller case and for clues. The result has a failure. */
  investigate(runner: Runner, result: SetResult, firstFailure: Run): Promise<Found>;
  /** Work that is too slow to hold the verdict up. Undefined if it found nothing better. */
  lookFurther?(found: Found, withRunner: WithRunner): Promise<Found | undefined>;
  probes(found: Found): Probes | Promise<Probes>;
  /** For a failing case that a hint brings, on which nothing else was looked for. */
  showing(run: Run): Found;
}
