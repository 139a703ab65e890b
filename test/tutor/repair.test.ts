import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { chain, cli, scratch } from "../support/helpers.js";
import { SOLUTION } from "../support/programs.js";
import { warmCli } from "../support/warm-cli.js";
import { problem, repair, sandbox } from "../support/warm-sandbox.js";

const wrong = (name) => readFileSync(new URL(`../fixtures/wrong/${name}.cpp`, import.meta.url), "utf8");

// `npm run bench -- repair` runs them all.
test.each([
  ["a/one-dijkstra-edge", [9], "if (b[i] == a[i] + 1) {", false],
  ["a/one-flag-not-reset", [10], "{ // here\n        hayMillas = false;\n", true],
  ["a/one-missing-braces", [13, 14], "{ bp = p; bm = q; }", true],
  ["a/one-small-infinity", [5], "const int INF = 1000000;", false],
  ["b/one-array-of-100", [5], "int A[205], B[205]", true],
  ["b/one-copy-of-element", [8], "pair<int, int> &actual", false],
  ["b/one-output-order", [21], 'cout << año << " " << puntos', false],
  ["b/one-sort-range", [14], "sort(v.begin(), v.end());", false],
  ["b/one-totals-inside", [8], "ciudad++) {\n        int baratoD", true],
  ["b/two-bounds", [7, 9], "fore(i, 0, M - 1) {", false],
])("%s is mended as a person would", async (name, lines, text, leavesFlaw) => {
  expect(await repair(wrong(name))).toMatchObject({
    lines,
    source: expect.stringContaining(text),
    leavesFlaw,
  });
});

test("a contest template's macros do not stand in the way of a repair or a trace", async () => {
  const source = readFileSync(new URL("../fixtures/programs/template.cpp", import.meta.url), "utf8");
  const found = await repair(source);
  expect(found.source).toBe(source.replace("b > a", "a > b"));
  expect((await sandbox.trace(source, problem, "2 1\n1 2 3 -1\n")).steps).toContainEqual(
    expect.objectContaining({ text: "b > a", holds: false }),
  );
});

test("a repair that needs a fault to be seen marks its trace", async () => {
  const source = SOLUTION.replace("pesos += cash", "pesos += cash * 50000").replace(
    "{pesos,",
    "{int(pesos / 50000),",
  );
  const { withHint } = await repair(source);
  const trace = await sandbox.trace(
    source,
    problem,
    chain(43, () => "1000 -1"),
    withHint,
  );
  expect(trace.parting).toBeDefined();
});

test("a wrong idea gets no repair", async () => {
  expect(await repair(wrong("a/idea-all-or-nothing"))).toBeUndefined();
});

test("what only g++ takes comes back as it was written", async () => {
  const right = SOLUTION.replace("int M = a.size();", "int M = a.size();\n    int spare[N] = {0};")
    .replace("INF = 1000000", "INF = 1000000, count = 0")
    .replace("m[i] < fare", "count + m[i] < fare");
  expect((await repair(right.replace("m[i] >= 0", "m[i] > 0"))).source).toBe(right);
});

test("--hint and --trace add to the JSON of the g++ route", async () => {
  const cwd = scratch({ "a.cpp": SOLUTION.replace("i < M;", "i <= M;"), "b.cpp": SOLUTION });
  const judge = async (name) =>
    JSON.parse((await warmCli(["judge", name, "--hint", "--trace", "--json"], { cwd })).stdout);
  const { repair, trace } = await judge("a.cpp");
  expect(repair).toEqual({ lines: [12], source: SOLUTION });
  expect(trace.slice(-5)).toEqual([
    "12 👉 ¿i <= M? 1 <= 1: sí",
    "   arreglado: da no",
    "12 ↻ i = 1",
    "Llega a la línea 13 y falla.",
    "Lo correcto: 3 0",
  ]);
  expect(await judge("b.cpp")).toMatchObject({ score: 100, repair: null, trace: null });
  expect(cli(["judge", "--hint", "--", "true"]).status).toBe(2);
});
