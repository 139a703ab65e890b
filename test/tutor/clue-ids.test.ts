// Each clue that no program of test/beginners is told, from a stand-in that behaves so.

import { expect, test } from "vitest";
import { flightsByLeg, graderLine } from "../../src/millas/case.js";
import { millasProblem } from "../../src/millas/judging/problem.js";
import { tripIn } from "../../src/millas/judging/trip-runs.js";
import { bestPlan, solve, total } from "../../src/millas/solver.js";
import { millasClueMessage } from "../../src/report/clues/millas.js";
import { judgeBuilt } from "../../src/tutor/judge/judge.js";
import { solutionWith } from "../support/programs.js";
import { judge } from "../support/warm-sandbox.js";

const wrongWhere = (isAffected) => (trip) => ({
  ...solve(trip),
  pesos: solve(trip).pesos + (isAffected(trip) ? 1 : 0),
});
const keeping = (keep) => (trip) => {
  const legs = Array.from({ length: trip.cities - 1 }, (_, leg) =>
    trip.flights.filter((flight) => keep(flight, leg + 1)),
  );
  return solve({
    cities: trip.cities,
    flights: legs.flatMap((own, leg) => own.map((one) => ({ ...one, from: leg + 1, to: leg + 2 }))),
  });
};
function withoutLastFlight(trip) {
  const seen = { ...trip, flights: trip.flights.slice(0, -1) };
  return flightsByLeg(seen).every((leg) => leg.length > 0) ? solve(seen) : solve(trip);
}
const addsWrongPrice = (trip) =>
  total(
    bestPlan(trip).map((fare) =>
      fare.payment === "cash" ? fare : { pesos: 0, miles: trip.flights[fare.flight - 1].pesos },
    ),
  );

test.each(
  Object.entries({
    "skips-last-flight": withoutLastFlight,
    "skips-first-leg": (trip) => total(bestPlan(trip).slice(1)),
    "stops-after-first-leg": (trip) => bestPlan(trip)[0],
    "ignores-origin": keeping(({ to }, leg) => to === leg + 1),
    "takes-skipping-flights": keeping(({ from, to }, leg) => from === leg && to > from),
    "adds-wrong-price": addsWrongPrice,
    "miles-stay-zero": (trip) => ({ ...solve(trip), miles: 0 }),
    "cash-only-flights": wrongWhere(({ flights }) => flights.some(({ miles }) => miles < 0)),
    "city-limit": wrongWhere(({ cities }) => cities >= 50),
    "flight-limit": wrongWhere(({ flights }) => flights.length >= 150),
    "flight-order": wrongWhere(
      ({ flights: [a, b] }) =>
        b?.from === a.from && b.to === a.to && a.miles + b.miles === -2 && a.pesos > b.pesos && b.pesos > 0,
    ),
    "legs-together": wrongWhere(({ cities }) => cities > 2),
    "only-pesos": wrongWhere(({ cities }) => cities > 2),
    "missing-numbers": (trip) => ({ stdout: String(solve(trip).pesos) }),
    "slow-on-large": (trip) => (trip.flights.length > 30 ? { stdout: "", exceeded: "timeout" } : solve(trip)),
  }),
)("%s", async (id, behave) => {
  const run = async (input) => {
    const result = behave(tripIn({ input }));
    return { stdout: graderLine(result), stderr: "", exit: 0, faults: [], ...result };
  };
  const { judgement } = await judgeBuilt({ program: { run, source: "" } }, millasProblem(1), {
    timeLimit: 1,
  });
  const clue = judgement.investigation.clues.find((one) => one.id === id);
  expect(clue).toBeDefined();
  for (const language of ["es", "en"]) expect(millasClueMessage(language, clue)).not.toMatch(/undefined|NaN/);
});

test.each([
  ["assertion", "assert(M > 5);"],
  ["bad-access", "int *far = (int *)0x7fff0000; M += far[N];"],
  ["bad-size", "vector<int> v(N - 200);"],
  ["exception", 'M += stoi("x");'],
])("%s is seen at its line", async (id, code) => {
  expect((await judge(solutionWith(code))).clues).toContainEqual(expect.objectContaining({ id, line: 9 }));
});

test("each warning that points at a slip gives its clue", async () => {
  const code = "int big = 1e18; if (0 < big < 5) M == 2; if (N == N) return {N, M};";
  expect((await judge(solutionWith(code))).clues.map(({ id }) => id)).toEqual(
    expect.arrayContaining(["constant-too-big", "chained-comparison", "no-effect", "self-comparison"]),
  );
});
