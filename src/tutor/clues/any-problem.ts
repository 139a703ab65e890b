// What can be said of a failure with no knowledge of the problem.

import { MIB } from "../../input/limits.js";
import { type Comparison, matches } from "../judge/compare.js";
import { neverStarts } from "../judge/run-set.js";
import type { Run, Runner } from "../judge/runner.js";
import type { Investigation, Problem } from "../problem.js";
import { unlessInterrupted } from "../runners/program.js";
import { type Clue, findClues } from "./clue.js";
import { endlessLoop } from "./endless-loop.js";
import { extraText } from "./extra-text.js";
import { fatalFaultHere, faultElsewhere, overflow } from "./faults.js";
import { mixedStreams } from "./mixed-streams.js";
import { unsetVariable } from "./unset-variable.js";
import { usesFiles } from "./uses-files.js";
import { compilerWarnings } from "./warnings.js";

export const ONE_RUN = { timeLimit: 5, outputBytes: 8 * MIB };

export interface Observed extends Investigation {
  clues: Clue[];
}

/** On an input this long, a time-out is for want of speed, and trying again would only take as long. */
const LONG_INPUT = 1000;

export async function lookForClues(runner: Runner, smallest: Run, runs: Run[]): Promise<Observed> {
  const { source } = runner.program;
  if (source === undefined && neverStarts(runs)) return { smallest, clues: [], neverStarts: true };
  const isSlow = smallest.verdict === "timeout" && smallest.case.input.length > LONG_INPUT;
  const detectors = [
    ...(isSlow ? [] : [unsetVariable]),
    fatalFaultHere,
    ...(smallest.verdict === "wrong-format" ? [extraText] : []),
    endlessLoop,
    compilerWarnings,
    overflow,
    faultElsewhere,
  ];
  const facts = { runner, source: source ?? "", smallest, runs, isExplained: false };
  const found = await unlessInterrupted(
    findClues<typeof facts, Clue>(facts, [usesFiles, mixedStreams], detectors),
  );
  return { clues: [], ...found, smallest };
}

/** The right words on other lines, or the right numbers among words that were not asked for. */
export function hasRightValues(output: string, answer: string): boolean {
  const byWords = { by: "tokens", mindsCase: true } as const;
  const withoutWords =
    /\p{L}/u.test(answer) || !/\p{L}{4}/u.test(output)
      ? output
      : output.replace(/[^\d\s.-]+|[.-](?!\d)/g, " ");
  return matches(byWords, withoutWords, answer);
}

/** For one run of any program. An answer on one line may have lost its line breaks, so there they do not count. */
export function oneRun(input: string, expected: string | undefined) {
  const comparison: Comparison = expected?.trim().includes("\n")
    ? { by: "lines" }
    : { by: "tokens", mindsCase: true };
  const problem: Problem<Observed> = {
    subtasks: [{ id: 1, points: 100 }],
    cases: [],
    comparison: expected === undefined ? { by: "nothing" } : comparison,
    isBadlyWritten: expected === undefined ? undefined : hasRightValues,
    harness: { outputBytes: ONE_RUN.outputBytes },
    investigate: (runner, { runs }, failure) => lookForClues(runner, failure, runs),
    showing: (smallest) => ({ smallest, clues: [] }),
    probes: () => ({ search: [], proof: [], showable: [], mostItems: 0 }),
  };
  return {
    problem,
    trial: { timeLimit: ONE_RUN.timeLimit, ownCase: { input, answer: expected ?? "", subtasks: [1] } },
  };
}
