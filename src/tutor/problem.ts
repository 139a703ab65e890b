// The door between the tutor and a problem. Canjeando Millas fills it, and so does a coach's package.

import type { CaseSet, Harness, Probes } from "./case.js";
import type { Checking } from "./judge/compare.js";
import type { SetResult } from "./judge/run-set.js";
import type { Run, Runner } from "./judge/runner.js";
export interface Investigation {
  smallest: Run;
  /** The most telling first. */
  clues: { id: string; line?: number }[];
  /** It does something else than was asked, or less, so there is no slip to look for. */
  isWholeStory?: boolean;
  /** It ends with the same error whatever the case. */
  neverStarts?: boolean;
  ranOutOfTime?: boolean;
}

export interface Problem<Found extends Investigation = Investigation> extends CaseSet, Checking {
  harness: Harness;
  /** Names that the statement has and this source is not given, each with what to write for it. */
  statementNames?(source: string): Record<string, string>;
  /** Looks for a smaller case and for clues. The result has a failure. */
  investigate(runner: Runner, result: SetResult, firstFailure: Run): Promise<Found>;
  probes(found: Found): Probes;
  /** For a failing case that a hint brings, on which nothing else was looked for. */
  showing(run: Run): Found;
}
