import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { chain, cli, EXAMPLE, sample, scratch, zipOf } from "../support/helpers.js";

const json = (args, options) => JSON.parse(cli([...args, "--json"], options).stdout);

test("prints exactly the grader's line, from a file or standard input", () => {
  const cwd = scratch({ "caso.in": EXAMPLE });
  for (const run of [
    cli(["caso.in"], { cwd }),
    cli([], { input: EXAMPLE }),
    cli(["--lang", "en", "-"], { input: EXAMPLE }),
  ]) {
    expect(run).toEqual({ status: 0, stdout: "17 5\n", stderr: "" });
  }
});

test("warnings and errors go to standard error", () => {
  const input = sample("example-as-printed.in");
  expect(cli([], { input })).toEqual({
    status: 0,
    stdout: "17 5\n",
    stderr: expect.stringContaining("Línea 4, columna 3: b = 13"),
  });
  expect(cli([], { input: sample("letter-o.in") })).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("la letra O"),
  });
});

test("a case cannot drive the terminal", () => {
  const input = "2 1\n1 2 \x1bc\x9b2J 1";
  expect(cli([], { input }).stderr).toContain("<U+001B>c<U+009B>2J");
  const zip = zipOf({ "\x1b\x9b\u202e.in": EXAMPLE });
  for (const args of [["validate"], ["validate", "--json"]])
    expect(cli(args, { input: zip }).stdout).not.toMatch(/[^\P{C}\n]/u);
});

test.each([
  [["--nope"], 2, "No conozco la opción `--nope`"],
  [["a", "b"], 2, "Sobran argumentos"],
  [["--lang", "fr"], 2, "es o en"],
  [["generate", "--subtask", "9"], 2, "de 1 a 8"],
  [["generate", "--seed", "1.5"], 2, "--seed"],
  [["judge"], 2, "millas judge millas.cpp"],
  [["judge", "--sandbox", "--", "true"], 2, "solo para un archivo de C++"],
  [["judge", "millas.py"], 2, "python3"],
  [["judge", "--", "./no-such-program"], 2, "No pude ejecutar"],
  [["judge", "missing.cpp"], 1, "No existe"],
  [["missing.in"], 1, "No existe `missing.in`"],
  [["."], 1, "es una carpeta"],
])("millas %j exits %i", (args, status, message) => {
  expect(cli(args)).toEqual({ status, stdout: "", stderr: expect.stringContaining(message) });
});

test("--version, --help and the language", () => {
  expect(cli(["--version"]).stdout).toBe(`${JSON.parse(readFileSync("package.json", "utf8")).version}\n`);
  expect(cli(["--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("Comandos:") });
  expect(cli(["explain", "--help", "--lang=en"]).stdout).toContain("what your program printed");
  expect(cli([], { env: { LANG: "en_US.UTF-8" } }).stderr).toContain("nothing to read");
});

test("explain, with an answer to check", () => {
  const { status, stdout } = cli(["explain", "--answer", "0 1", "--lang", "en"], {
    input: sample("free-flight.in"),
  });
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^0 pesos and 0 miles · output: `0 0`.*the miles are off.*It could be.*official judge.*To settle it/s,
  );
});

describe("the JSON that scripts rely on", () => {
  test("explain", () => {
    expect(json(["explain", "--answer", "5 0"], { input: "2 2\n1 2 5 3\n2 1 9 -1" })).toEqual({
      ok: true,
      pesos: 0,
      miles: 3,
      cities: 2,
      flights: 2,
      subtasks: [3, 8],
      legs: [
        {
          ...{ from: 1, to: 2, flight: 1, payment: "miles", pesos: 0, miles: 3, reason: "miles-save-pesos" },
          rival: { flight: 1, payment: "cash", pesos: 5, miles: 0 },
          message: expect.any(String),
        },
      ],
      unusable: [{ flight: 2, from: 2, to: 1, reason: "backwards" }],
      answer: {
        verdict: "wrong-answer",
        off: ["pesos", "miles"],
        diagnoses: ["never-miles", "miles-before-pesos"],
        clues: [],
      },
      errors: [],
      omittedErrors: 0,
      warnings: [],
    });
  });

  test("validate, which also fails on a broken bound", () => {
    const input = sample("pricey.in");
    expect([cli(["validate"], { input }).status, cli(["validate"], { input: EXAMPLE }).status]).toEqual([
      1, 0,
    ]);
    expect(json(["validate"], { input })).toEqual({
      ok: false,
      subtasks: [],
      errors: [],
      omittedErrors: 0,
      warnings: [
        {
          code: "out-of-bounds",
          line: 2,
          column: 5,
          flight: 1,
          variable: "d",
          value: 5000,
          min: 0,
          max: 1000,
          message: expect.any(String),
        },
      ],
    });
  });

  test.each(["explain", "validate"])("%s on bad input", (command) => {
    expect(json([command], { input: sample("short-row.in") })).toMatchObject({
      ok: false,
      errors: [{ code: "row-length", line: 3 }],
    });
    expect(json([command, "missing.in"])).toMatchObject({ ok: false, errors: [{ code: "unreadable" }] });
  });

  test("validate on a folder", () => {
    const cwd = scratch({ "casos/a/1.in": EXAMPLE, "casos/a/1.out": "10 5\n" });
    expect(cli(["validate", "casos"], { cwd })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("`a/1.in` → `17 5` · `1.out` dice `10 5`"),
    });
    const report = json(["validate", "casos"], { cwd });
    expect(report).toMatchObject({
      ok: false,
      cases: [
        {
          path: "a/1.in",
          ok: false,
          expected: "17 5",
          subtasks: [8],
          answer: { verdict: "wrong-answer", got: "10 5" },
          reference: null,
        },
      ],
      score: 0,
      diagnoses: ["drops-last-leg"],
      unpaired: [],
      skipped: [],
    });
    expect(report.subtasks[0]).toEqual({ id: 1, points: 12, tested: false, passed: false });
  });
});

test("generate gives the same bytes in any time zone and language, and overwrites nothing else", () => {
  const cwd = scratch({ "mine.zip": "my work" });
  expect(cli(["generate", "--seed", "5"], { cwd, env: { TZ: "Asia/Tokyo" } }).stdout).toMatch(
    /^casos-5.zip: \d+ casos, semilla 5/,
  );
  cli(["generate", "--seed", "5", "--out", "b.zip", "--lang", "en"], {
    cwd,
    env: { TZ: "America/Argentina/Buenos_Aires" },
  });
  expect(readFileSync(join(cwd, "b.zip")).equals(readFileSync(join(cwd, "casos-5.zip")))).toBe(true);
  expect(cli(["validate", "b.zip"], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^\d+ casos, sin problemas · las respuestas de referencia están bien/),
  });
  expect(cli(["generate", "--seed", "5"], { cwd }).status).toBe(0);
  expect([
    cli(["generate", "--out", "mine.zip"], { cwd }).status,
    readFileSync(join(cwd, "mine.zip"), "utf8"),
  ]).toEqual([1, "my work"]);
});

test.each([
  ["1 MiB", () => Buffer.alloc(50e6, "1 ")],
  ["10000", () => chain(10_000)],
  ["20000", () => `2 20001\n${"1 2 1 1\n".repeat(20_001)}`],
  ["1000000000", () => `2 1\n1 2 ${"9".repeat(900_000)} 1`],
  ["8 MiB", () => Buffer.concat([zipOf({}), Buffer.alloc(9e6)])],
  ["32 MiB", () => zipOf({ "a.in": Buffer.alloc(40e6) })],
])("past the limit of %s, it refuses under a 256 MB heap", (limit, input) => {
  expect(cli(["validate"], { input: input() })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(limit),
  });
});
