import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BEGINNERS, expectTold, SOLUTION } from "../../support/programs.js";
import { judge } from "../../support/warm-sandbox.js";

const verdicts = new Map();

/** Several tests look at one verdict. */
function beginner(name) {
  if (!verdicts.has(name)) verdicts.set(name, judge(BEGINNERS.find((one) => one.name === name).source));
  return verdicts.get(name);
}

test.each(BEGINNERS)("$name is told $ids", async (program) => {
  expectTold(await beginner(program.name), program);
});

describe("clues", () => {
  test.each([
    ["table-100-by-100", /Línea 9.*posición `100`.*de 0 a 99.*podría dejarlo pasar/],
    ["infinity-is-a-price", /precio de 1000 y pasa con 999/],
    ["expects-sorted-flights", /falla: `3 2 \/ 2 3 3 -1 \/ 1 2 5 -1`; pasa: `3 2 \/ 1 2 5 -1 \/ 2 3 3 -1`/],
    ["unset-total", /la variable `pesos`/],
    ["infinity-leaks", /`100002` es más que todos los precios.*`99999`/],
  ])("%s gets its values", async (name, message) => {
    expect((await beginner(`${name}.cpp`)).clues[0].message).toMatch(message);
  });

  test("a crash that no judge would let pass is not said to pass", async () => {
    expect((await beginner("empty-result.cpp")).clues[0].message).not.toContain("dejarlo pasar");
  });

  test("a variable that a flag protects is not blamed for another bug", async () => {
    const { source } = BEGINNERS.find(({ name }) => name === "right-flag-guards-unset.cpp");
    const { clues } = await judge(source.replace("count += q", "count += q + 1"));
    expect(clues.map(({ id }) => id)).toEqual(["miles-fares", "only-miles"]);
  });
});

test.each([
  ["partial-one-flight", "partial-solution", /24 puntos por las subtareas 1 y 2.*Sigue la subtarea 3/],
  ["partial-by-subtask", "partial-solution", /36 puntos.*Sigue la subtarea 4.*dos tramos/],
  ["partial-one-flight-a-leg", "partial-solution", /la subtarea 1\..*Sigue la subtarea 2.*0 pesos/],
  ["partial-cash-only", "partial-solution", /subtareas 1 y 7/],
  ["level-3", "miles-cap", /nivel 3, donde vale cualquier ruta/],
])("%s is not sent to hunt for a bug", async (name, id, message) => {
  const source = readFileSync(new URL(`../../fixtures/scope/${name}.cpp`, import.meta.url), "utf8");
  expect((await judge(source)).clues).toMatchObject([{ id, message: expect.stringMatching(message) }]);
});

test.each([
  ["a short array", ["i < M;", "i < M && i < 100;"], /^2 101\n/],
  ["an overflow", ["int pesos = 0", "short pesos = 0"], /^34 33\n/],
  ["a small infinity", ["INF = 1000000", "INF = 1000"], /^2 1\n1 2 3 1000\n$/],
  ["0 as unset", ["if (d[i] < cash)", "if (cash == 0 || d[i] < cash)"], /^2 2\n1 2 0 -1\n1 2 3 -1\n$/],
])("shrinks %s and names no mistake", async (_, change, smallest) => {
  expect(await judge(SOLUTION.replace(...change))).toMatchObject({
    counterexample: { input: expect.stringMatching(smallest) },
    diagnoses: [],
  });
});
