import { createHash } from "node:crypto";
import { unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { breaches } from "../../src/millas/bounds.js";
import { formatCase, graderLine, missingLegs } from "../../src/millas/case.js";
import { caseZip } from "../../src/millas/cases/case-zip.js";
import { generateCases } from "../../src/millas/cases/generate.js";
import { MISTAKES, shows, wrongAnswer } from "../../src/millas/mistakes.js";
import { solve } from "../../src/millas/solver.js";
import { subtasksOf } from "../../src/millas/subtasks.js";

import { TINY } from "../support/tiny-cases.js";

describe("generated sets", () => {
  const canShow = (one, id) => TINY.some((trip) => subtasksOf(trip).includes(id) && shows(one, trip));
  const pairs = [1, 2, 3, 4, 5, 6, 7, 8].flatMap((id) =>
    MISTAKES.filter((one) => canShow(one, id)).map((one) => [id, one]),
  );

  test.each([...Array(40).keys(), 2 ** 32 - 1])("seed %i", (seed) => {
    const cases = generateCases(seed);
    const problems = cases.map(({ trip }) => trip);
    expect(new Set(problems.map(formatCase)).size).toBeGreaterThanOrEqual(40);
    expect(problems.flatMap((trip) => [...breaches(trip), ...missingLegs(trip)])).toEqual([]);

    const span = (values) => [Math.min(...values), Math.max(...values)];
    const flights = problems.flatMap((trip) => trip.flights);
    expect({
      N: span(problems.map(({ cities }) => cities)),
      M: span(problems.map((trip) => trip.flights.length)),
      ...Object.fromEntries(
        ["from", "to", "pesos", "miles"].map((key) => [key, span(flights.map((f) => f[key]))]),
      ),
      totals: ["pesos", "miles"].map((key) => span(problems.map((trip) => solve(trip)[key]))[1]),
    }).toEqual({
      N: [2, 100],
      M: [1, 200],
      from: [1, 100],
      to: [1, 100],
      pesos: [0, 1000],
      miles: [-1, 1000],
      totals: [99_000, 99_000],
    });

    const escapes = pairs.filter(
      ([id, one]) => !cases.some(({ subtasks, trip }) => subtasks.includes(id) && shows(one, trip)),
    );
    expect(escapes.map(([id, one]) => `${id} ${one.id}`)).toEqual([]);

    // No two mistakes print the same throughout, so the judge names only one.
    const outputs = (one) => problems.map((trip) => graderLine(wrongAnswer(one, trip))).join();
    expect(new Set(MISTAKES.map((one) => `${one.id} ${outputs(one)}`)).size).toBe(
      new Set(MISTAKES.map(outputs)).size,
    );
  });

  test("a subtask's zip holds its cases in OIA's layout, the stub and the grader", () => {
    const names = Object.keys(unzipSync(caseZip(7, 4).bytes));
    expect(names.filter((name) => !/^S45\d+E\d\d\.(in|dat)$/.test(name))).toEqual([
      "millas.cpp",
      "grader.cpp",
    ]);
    expect(names.length).toBeGreaterThan(10);
  });

  // Coaches share seeds instead of files. A change here breaks what they have handed out.
  test("a seed gives the same bytes in every release", () => {
    const digest = (seed) => createHash("sha256").update(caseZip(seed).bytes).digest("hex").slice(0, 16);
    expect([digest(1), digest(2026)]).toMatchInlineSnapshot(`
      [
        "37e3bf7a64bcab55",
        "39c324e9f1841ef9",
      ]
    `);
  });
});
