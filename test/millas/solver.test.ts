import { describe, expect, test } from "vitest";
import * as library from "../../src/index.js";
import { explain } from "../../src/millas/reasons.js";
import { bestPlan } from "../../src/millas/solver.js";
import { subtasksOf } from "../../src/millas/subtasks.js";
import { caseOf, forAll, smallCases } from "../support/helpers.js";

const { millas, MillasError } = library;

/** The cost of every whole trip, by every flight and payment. It shares nothing with the solver. */
function everyTrip(trip, city = 1) {
  if (city === trip.cities) return [[0, 0]];
  const onward = everyTrip(trip, city + 1);
  return trip.flights
    .filter(({ from, to }) => from === city && to === city + 1)
    .flatMap(({ pesos, miles }) => [[pesos, 0], ...(miles >= 0 ? [[0, miles]] : [])])
    .flatMap(([pesos, miles]) => onward.map(([p, m]) => [p + pesos, m + miles]));
}

describe("millas()", () => {
  test("the package exports only the function and its error", () => {
    expect(Object.keys(library).sort()).toEqual(["MillasError", "millas"]);
  });

  test("agrees with an exhaustive search, on frozen arguments, and so does the explanation", () => {
    forAll(
      smallCases,
      (trip) => {
        const [best] = everyTrip(trip).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
        const columns = ["from", "to", "pesos", "miles"].map((key) =>
          Object.freeze(trip.flights.map((f) => f[key])),
        );
        expect(millas(trip.cities, ...columns)).toEqual(best);
        const { pesos, miles, legs } = explain(trip);
        expect([pesos, miles]).toEqual(best);
        expect(legs.map(({ fare }) => fare)).toEqual(bestPlan(trip));
      },
      2000,
    );
  });

  test.each([
    ["missing-leg", [3, [1], [2], [1], [1]]],
    ["missing-leg", [2, [], [], [], []]],
    ["invalid-argument", [1, [1], [2], [1], [1]]],
    ["invalid-argument", [2e9, [1], [2], [1], [1]]],
    ["invalid-argument", [2, [1], [2], [1.5], [1]]],
    ["invalid-argument", [2, [1], [2], ["1"], [1]]],
    ["invalid-argument", [2, [1], [2], [-1], [1]]],
    ["invalid-argument", [2, [1], [2], [1], [-2]]],
    ["invalid-argument", [2, [1], [2, 2], [1], [1]]],
    ["invalid-argument", [2, null, [2], [1], [1]]],
  ])("throws %s for %j", (code, args) => {
    expect(() => millas(...args)).toThrow(MillasError);
    expect(() => millas(...args)).toThrow(expect.objectContaining({ code }));
  });
});

// biome-ignore format: a table
test.each([
  ["only-flight", [[10, -1]], [1, "cash"], undefined],
  ["cheapest-cash", [[9, -1], [4, -1], [6, -1]], [2, "cash"], { flight: 3, pesos: 6 }],
  ["miles-save-pesos", [[11, 5], [3, -1]], [1, "miles"], { flight: 2, pesos: 3 }],
  ["fewest-miles", [[1, 9], [50, 2]], [2, "miles"], { flight: 1, miles: 9 }],
  ["free-in-cash", [[5, 3], [0, -1]], [2, "cash"], { flight: 1, miles: 3 }],
  ["tie", [[0, 0]], [1, "cash"], { flight: 1, payment: "miles" }],
  ["tie", [[5, 0], [0, -1]], [1, "miles"], { flight: 2, payment: "cash" }],
  ["tie", [[4, -1], [4, -1]], [1, "cash"], { flight: 2 }],
])("the reason is %s for %j", (kind, prices, [flight, payment], rival) => {
  const [leg] = explain(caseOf(2, ...prices.map((price) => [1, 2, ...price]))).legs;
  expect(leg).toMatchObject({ fare: { flight, payment }, reason: rival ? { kind, rival } : { kind } });
});

test("each unusable flight has its reason", () => {
  const routes = ["1 2", "2 3", "1 3", "2 1", "2 2", "3 4", "0 1"].map((route) =>
    route.split(" ").map(Number),
  );
  const { unusable } = explain(caseOf(3, ...routes.map((route) => [...route, 1, 1])));
  expect(unusable.map(({ flight, why }) => `${flight} ${why}`)).toEqual([
    "3 skips",
    "4 backwards",
    "5 same-city",
    "6 unknown-city",
    "7 unknown-city",
  ]);
});

// biome-ignore format: a table
test.each([
  [caseOf(2, [1, 2, 5, -1]), [1, 3, 6, 7, 8]],
  [caseOf(2, [1, 2, 5, 0]), [2, 3, 6, 8]],
  [caseOf(3, [1, 2, 5, 0], [2, 3, 1, -1]), [4, 5, 6, 8]],
  [caseOf(3, [1, 2, 5, -1], [2, 3, 1, -1], [3, 1, 1, -1]), [5, 7, 8]],
  [caseOf(2, [1, 2, 1001, -1]), []],
])("subtasks of %j", (trip, ids) => {
  expect(subtasksOf(trip)).toEqual(ids);
});
