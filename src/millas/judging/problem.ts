// Canjeando Millas, as the tutor sees it.

import { readFileSync } from "node:fs";
import { codeTokens, functionsIn, itemsIn } from "../../input/program/tokens.js";
import type { CaseSet } from "../../tutor/case.js";
import type { Problem } from "../../tutor/problem.js";
import { type Trip, withNoFreeFlight } from "../case.js";
import { CROWDED_CASES, judgingTrips } from "../cases/judging-cases.js";
import { UNPACKED_WORLD } from "../cases/small-world.js";
import { readOutput } from "../reader/read-output.js";
import { SUBTASKS } from "../subtasks.js";
import { investigate, type MillasInvestigation } from "./investigate.js";
import { probesOf, unseenProbes } from "./probes.js";
import { caseOf, withTrip } from "./trip-runs.js";

/** Their trips have one leg or two, so the packed cases cannot belong to them. */
const SHORT_SUBTASKS = [1, 2, 3, 4, 5];

const shipped = (name: string) => readFileSync(new URL(name, import.meta.url), "utf8");

/** For a new sandbox to judge, so that no student pays for its first build. */
export const WARM_UP = shipped("warm-up.cpp");

function caseSetOf(seed: number, adapt: (trip: Trip) => Trip): CaseSet {
  const casesOf = (trips: readonly Trip[]) => trips.map(adapt).map(caseOf);
  return {
    subtasks: SUBTASKS,
    cases: casesOf(judgingTrips(seed)),
    extraCases: casesOf(CROWDED_CASES),
    closerLook: { subtasks: SHORT_SUBTASKS, cases: casesOf(UNPACKED_WORLD) },
  };
}

/** The function gets no `M`, which is the size of any of its vectors. */
function statementNames(source: string): Record<string, string> {
  const millas = functionsIn(codeTokens(source)).find(({ name }) => name.text === "millas");
  const firstVector = itemsIn(millas?.name.next)[1]?.last.text;
  return firstVector ? { M: `${firstVector}.size()` } : {};
}

function isBadlyWritten(output: string, answer: string): boolean {
  const { numbers } = readOutput(output);
  return !numbers || `${numbers.pesos} ${numbers.miles}` === answer;
}

function problemOf(seed: number): Problem<MillasInvestigation> {
  let paying: CaseSet | undefined;
  let probes: ReturnType<typeof probesOf> | undefined;
  return {
    ...caseSetOf(seed, (trip) => trip),
    harness: { hasSmallCases: true, grader: { functionName: "millas", header: shipped("grader.h") } },
    comparison: { by: "lines" },
    isBadlyWritten,
    statementNames,
    investigate: (...findings) =>
      investigate(...findings, () => (paying ??= caseSetOf(seed, withNoFreeFlight))),
    showing: (run) => ({ smallest: withTrip(run), clues: [] }),
    probes() {
      probes ??= probesOf(seed);
      return { ...probes, proof: [...probes.proof, ...unseenProbes()] };
    },
  };
}

let latest: { seed: number; problem: Problem<MillasInvestigation> } | undefined;

export function millasProblem(seed: number): Problem<MillasInvestigation> {
  if (latest?.seed !== seed) latest = { seed, problem: problemOf(seed) };
  return latest.problem;
}
