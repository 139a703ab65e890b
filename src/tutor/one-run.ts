// One run of any program, as a problem with no cases of its own.

import { MIB } from "../input/limits.js";
import { failedRead } from "./clues/failed-read.js";
import { lookForClues, type Observed } from "./clues/index.js";
import { hasRightValues } from "./judge/compare.js";
import type { Problem } from "./problem.js";

export const ONE_RUN = { timeLimit: 5, outputBytes: 8 * MIB };

/** For one run of any program. An answer on one line may have lost its line breaks, so there they do not count. */
export function oneRun(input: string, expected: string | undefined) {
  const by = expected?.trim().includes("\n") ? "lines" : "tokens";
  const problem: Problem<Observed> = {
    subtasks: [{ id: 1, points: 100 }],
    cases: [],
    comparison: { by: expected === undefined ? "nothing" : by, mindsCase: true, ignoresEncoding: true },
    keepsWholeOutput: true,
    isBadlyWritten: expected === undefined ? undefined : hasRightValues,
    harness: { outputBytes: ONE_RUN.outputBytes },
    // The input is the student's own, so a read that fails is what they need to hear of.
    investigate: (runner, { runs }, failure) =>
      lookForClues(runner, failure, runs, { wholeStories: [failedRead] }),
    showing: (smallest) => ({ smallest, clues: [] }),
    probes: () => ({ search: [], proof: [], showable: [], mostItems: 0 }),
  };
  const ownCase = { input, answer: expected ?? "", subtasks: [1] };
  return { problem, trial: { timeLimit: ONE_RUN.timeLimit, ownCase } };
}
