// The tutor knows a case as text. These go between that and a trip.

import type { Case } from "../../tutor/case.js";
import type { Run, Runner } from "../../tutor/judge/runner.js";
import { formatCase, graderLine, type Trip } from "../case.js";
import { type Printed, readOutput } from "../reader/read-output.js";
import { solve } from "../solver.js";
import { subtasksOf } from "../subtasks.js";

export interface TripRun extends Run {
  trip: Trip;
  printed: Printed;
}

export function caseOf(trip: Trip): Case {
  return { input: formatCase(trip), answer: graderLine(solve(trip)), subtasks: subtasksOf(trip) };
}

/** For a case that `caseOf` made. */
export function tripIn({ input }: Pick<Case, "input">): Trip {
  const lines = input.trimEnd().split("\n");
  const [[cities = 0] = [], ...rows] = lines.map((line) => line.split(" ").map(Number));
  const flights = rows.map(([from = 0, to = 0, pesos = 0, miles = 0]) => ({ from, to, pesos, miles }));
  return { cities, flights };
}

export function withTrip(run: Run, trip = tripIn(run.case)): TripRun {
  return { ...run, trip, printed: readOutput(run.execution.stdout) };
}

export async function runTrip(runner: Runner, trip: Trip): Promise<TripRun> {
  return withTrip(await runner.run(caseOf(trip)), trip);
}
