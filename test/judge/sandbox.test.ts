import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
// The built files, because the sandbox starts its child from the file beside it.
import { permissionFlags } from "../../dist/src/judge/sandbox/child-process.js";
import { Sandbox } from "../../dist/src/judge/sandbox/sandbox.js";
import { judgementJson, withStep } from "../../src/cli/judge-report.js";
import { decodeSource } from "../../src/input/program/program-text.js";
import { describeBuildFailure } from "../../src/locales/build-failure.js";
import { plainText } from "../../src/locales/wording.js";
import { cli, scratch } from "../helpers.js";
import {
  atTheLimit,
  BEGINNERS,
  expectTold,
  faulty,
  isAlive,
  SOLUTION,
  sandboxesOf,
  solutionWith,
} from "./programs.js";

vi.setConfig({ testTimeout: 180_000, hookTimeout: 180_000 });

const limits = { compileSeconds: 60, judgingSeconds: 150 };
const sandbox = new Sandbox(limits);
afterAll(() => sandbox.close());

async function judge(source, trial = {}) {
  const { judgement, failure } = await sandbox.judge(source, { seed: 1, timeLimit: 2, ...trial });
  if (failure) return { failure };
  return {
    ...judgementJson("es", judgement),
    notes: judgement.notes,
    verdict: judgement.investigation?.smallest.verdict,
  };
}

test.each(BEGINNERS)("$name is told $ids", async (program) => {
  expectTold(await judge(program.source), program);
});

describe("clues", () => {
  const beginner = (name) => judge(BEGINNERS.find((one) => one.name === `${name}.cpp`).source);

  test.each([
    ["table-100-by-100", /Línea 9.*posición `100`.*de 0 a 99.*podría dejarlo pasar/],
    ["infinity-is-a-price", /precio de 1000 y pasa con 999/],
    ["expects-sorted-flights", /falla: `3 2 \/ 2 3 3 -1 \/ 1 2 5 -1`; pasa: `3 2 \/ 1 2 5 -1 \/ 2 3 3 -1`/],
    ["unset-total", /la variable `pesos`/],
    ["infinity-leaks", /`100002` es más que todos los precios.*`99999`/],
  ])("%s gets its values", async (name, message) => {
    expect((await beginner(name)).clues[0].message).toMatch(message);
  });

  test("a crash that no judge would let pass is not said to pass", async () => {
    expect((await beginner("empty-result")).clues[0].message).not.toContain("dejarlo pasar");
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
  const source = readFileSync(new URL(`../scope/${name}.cpp`, import.meta.url), "utf8");
  expect((await judge(source)).clues).toMatchObject([{ id, message: expect.stringMatching(message) }]);
});

describe("programs as students write them", () => {
  test.each([
    ["by-value.cpp", { score: 100, notes: [] }],
    ["debug-unless-eval.cpp", { score: 100 }],
    ["utf16.cpp", { score: 100 }],
    ["big-local-array.cpp", { score: 100 }],
    ["returns-long-long.cpp", { score: 100, clues: [], notes: [{ kind: "higher-level-signature" }] }],
    ["returns-void.cpp", { failure: { kind: "return-type", type: "void", line: 6 } }],
    ["no-return.cpp", { clues: [{ id: "missing-return", line: 6 }] }],
    ["unused-pbds.cpp", { score: 100 }],
    [
      "freopen-guarded.cpp",
      { clues: [{ id: "uses-files", line: 6, message: expect.stringContaining("define `EVAL`") }] },
    ],
    ["off-by-one-peso.cpp", { score: 48 }],
    ["freopen.cpp", { clues: [{ id: "uses-files", line: 17 }] }],
  ])("%s", async (name, expected) => {
    expect(await judge(decodeSource(faulty(name)))).toMatchObject(expected);
  });

  test.each([
    ["const and long long parameters", SOLUTION.replaceAll("vector<int> &", "const vector<long long> &")],
    ["a global of 229 MiB", atTheLimit("big-global.cpp")],
    ["a million global pairs", atTheLimit("big-pair-array.cpp")],
    [
      "large globals that stay apart from each other and from the heap",
      solutionWith(
        "static char s[3000000]; s[2999999] = t[4000][4000] = 1; vector<int> v(50000, 7); if (e[0].cost != 5 || u[0] || t[0][0] || v[0] != 7) return {};",
        "int n, t[4001][4001]; long long u[400000]; struct E { char kind; int cost = 5; } e[1];",
      ),
    ],
    [
      "a table worked out while compiling",
      solutionWith(
        "static_assert(f() > 0);",
        "constexpr int f() { int s = 0; for (int i = 0; i < 30000; i++) s++; return s; }",
      ),
    ],
    ["recursion a million deep", atTheLimit("deep-recursion.cpp")],
    ["60 KB of escaped quotes", `#if 0\n${'\\"'.repeat(30_000)}\n#endif\n${SOLUTION}`],
    ...[
      "for (double x = 0; x < 1e8; x++) {}",
      "for (int i = 0; i / 100000000 < 1; i++) {}",
      "for (auto end = clock() + CLOCKS_PER_SEC / 4; clock() < end;) {}",
    ].map((loop) => [
      `a slow loop that ends, ${loop}`,
      solutionWith(`if (N == 2 && M == 1 && m[0] == 1000) ${loop}`),
    ]),
    ["200 MB from the heap", solutionWith("if (M == 1 && d[0] == 1000) vector<char> v(2e8);")],
    [
      "recursion 200,000 deep",
      solutionWith(
        "if (M == 1 && f(200000) < 0) return {};",
        "int f(int n) { return n ? f(n - 1) + 1 : 0; }",
      ),
    ],
    [
      "variable-length arrays",
      solutionWith("int v[N + 1][N] = {{7}}, w[N] = {}; if (v[0][0] != 7 || v[N][1] || w[1]) return {};"),
    ],
    [
      "GNU extras and the clock",
      solutionWith(
        "if (__gcd(-4, 6) == 0 || __lg(9) != 3 || clock() < 0) return {}; __int128 x = 1; random_shuffle(a.begin(), a.begin());",
      ),
    ],
    [
      "globals named as the library's",
      `#include <iostream>\n${SOLUTION.replace("const int INF", "int count, size, y1;\nconst int INF").replace("i < M;", "i < M + count + size + y1;")}`,
    ],
    [
      "unused extensions",
      solutionWith("", "#include <bits/extc++.h>\n#include <immintrin.h>\nusing namespace __gnu_cxx;"),
    ],
    [
      "a freopen that never runs, or only of the error output",
      solutionWith('if (N < 0) freopen("a", "r", stdin); freopen("e", "w", stderr);'),
    ],
    ["narrowing in braces", SOLUTION.replace("int pesos = 0", "long long pesos = 0")],
    ["a variable called LONG_MAX", SOLUTION.replaceAll("INF", "LONG_MAX")],
  ])("%s score 100", async (_, source) => {
    expect(await judge(source)).toMatchObject({ score: 100 });
  });

  test.each([
    [
      SOLUTION.replace("vector<int> millas", "pair<int, int> millas"),
      { kind: "return-type", type: "pair<int, int>" },
    ],
    [SOLUTION.replace("int N,", "int N, int K,"), { kind: "parameters", count: 6, line: 7 }],
    [SOLUTION.replace("millas(", "Millas("), { kind: "no-function" }],
    [solutionWith("ayuda();", "void ayuda();"), { kind: "undefined", name: "ayuda" }],
    [
      String(faulty("unused-pbds.cpp")).replace("int n, k;", "int n, k; conjunto s;"),
      { kind: "unsupported" },
    ],
    [solutionWith("__m128i x;", "#include <immintrin.h>"), { kind: "unsupported", name: "__m128i" }],
    [solutionWith("", "#include <ext/pb_ds/asoc_container.hpp>"), { kind: "errors" }],
    [solutionWith("__builtin_popcont(M);"), { kind: "errors" }],
    [solutionWith("try { throw 1; } catch (int) {}"), { kind: "unsupported", name: "try/catch" }],
    [solutionWith("t[N] = 1;", "char t[300000000];"), { kind: "too-big" }],
    [
      solutionWith("thread([] {}).join();", "#include <thread>"),
      { kind: "unsupported", name: "std::thread" },
    ],
    [
      solutionWith(
        "if (f(15000000) < 0) return {};",
        "volatile int x; int f(int n) { if (!n) return 0; int r = f(n - 1); x = r; return r; }",
      ),
      { kind: "too-deep" },
    ],
    [SOLUTION.padEnd(65_537), { kind: "too-long" }],
  ])("what cannot be judged is named: %#", async (source, failure) => {
    expect(await judge(source)).toMatchObject({ failure });
  });

  test.each([
    [
      SOLUTION.replace("a.size();", "a.size()"),
      /línea 8.*int M = a.size\(\)\n.*Falta un `;`.*100\/100.*expected ';'/s,
    ],
    [SOLUTION.replace(/}\n$/, ""), /línea 21.*`\{` de la línea 7.*expected '}'/s],
    [solutionWith("struct V { int x; }; vector<V> v(2); sort(v.begin(), v.end());"), /línea 9.*dos `V`/s],
    [String(faulty("cpp20.cpp")), /`contains` es de C\+\+20/],
  ])("a compile error has the student's line and nothing of ours: %#", async (source, expected) => {
    const outcome = await sandbox.judge(source, { seed: 1, timeLimit: 2 });
    const text = plainText([withStep(describeBuildFailure("es", outcome, source))]);
    expect(text).toMatch(expected);
    expect(text).not.toMatch(/__millas|grader|wasm|\/usr/);
  });

  test.each([
    ["cerr << M; map<int, int> t;", [{ header: "iostream" }, { header: "map" }]],
    ["vector<int> v = {1e9}; long long x = 1; vector<int> w = {x};", [{ kind: "narrowing", line: 8 }]],
    ["long long x = 1; vector<int> w = {x};", []],
  ])("what g++ would refuse gets a note: %s", async (code, notes) => {
    expect(await judge(SOLUTION.replace("a.size();", `a.size(); ${code}`))).toMatchObject({
      score: 100,
      notes,
    });
  });

  test("a forgotten #include is pointed out, since g++ would refuse it", async () => {
    expect(await judge(SOLUTION.replace("<vector>", "<iostream>"))).toMatchObject({
      notes: [{ header: "vector" }],
    });
  });
});

describe("guards", () => {
  afterEach(async () => {
    Object.assign(limits, { compileSeconds: 60, judgingSeconds: 150 });
    expect(await judge(SOLUTION)).toMatchObject({ score: 100 });
  });
  const secretFile = () => join(scratch({ "secret.h": "#error the-secret" }), "secret.h");

  test("#include finds no host file", async () => {
    const { errors } = (await judge(`#include "${secretFile()}"\n${SOLUTION}`)).failure;
    expect(errors).toEqual([{ line: 1, text: expect.stringContaining("file not found") }]);
  });

  test("fopen neither reads nor writes one, and there is no environment", async () => {
    const path = secretFile();
    const probe = `if (fopen("${path}", "r") || fopen("${path}.new", "w") || getenv("PATH") || *environ) return {};`;
    expect(await judge(solutionWith(probe, 'extern "C" char **environ;'))).toMatchObject({ score: 100 });
    expect(existsSync(`${path}.new`)).toBe(false);
  });

  test.runIf(process.platform === "linux")("the child itself inherits no variable", () => {
    const [pid] = sandboxesOf(process.pid);
    const names = readFileSync(`/proc/${pid}/environ`, "utf8").match(/[^\0=]+(?==)/g);
    expect(names.filter((name) => !/^(NODE_CHANNEL_\w+|SHLVL|_)$/.test(name))).toEqual([]);
  });

  test("under its flags, Node refuses files and processes", () => {
    const attempts = `for (const attempt of [() => fs.readFileSync(${JSON.stringify(secretFile())}), () => child_process.execFileSync("true")])
      try { attempt(); } catch (error) { console.log(error.code); }`;
    const { stdout } = spawnSync(process.execPath, [...permissionFlags(), "-e", attempts], {
      encoding: "utf8",
      env: {},
    });
    expect(stdout).toBe("ERR_ACCESS_DENIED\n".repeat(2));
  });

  test("an unknown import is never given", async () => {
    const source = solutionWith(
      "wanted();",
      '__attribute__((import_module("env"), import_name("wanted"))) void wanted();',
    );
    expect(await judge(source)).toEqual({ failure: { kind: "unsupported", name: "wanted" } });
  });

  test.each([
    ["timeout", "while (N > 0) M++, M--;", [{ id: "endless-loop", line: 9 }]],
    [
      "timeout",
      "for (int i = 1; i <= N; i--)\nfor (int j = 0; j < M; j++) d[j] += a[j] == i;",
      [{ id: "endless-loop", line: 9 }],
    ],
    [
      "crash",
      "auto f = [](auto f, int n) -> int { return f(f, n) + 1; };\nf(f, N);",
      [{ id: "endless-recursion", line: 9 }],
    ],
    ["output-limit", 'for (;;) puts("hola");', [{ id: "extra-text", line: 9 }]],
    ["memory", "for (;;) *(volatile char *)malloc(1 << 24) = 1;", []],
    ["memory", "vector<int> v(1e8);", []],
    ["memory", "volatile char t[300000000]; t[N] = 1;", []],
    ["crash", "exit(3);", []],
  ])("%s: %s", async (verdict, code, clues) => {
    expect(await judge(solutionWith(code), { timeLimit: verdict === "timeout" ? 0.5 : 5 })).toMatchObject({
      score: 0,
      verdict,
      clues,
    });
  });

  test("an endless loop is known without waiting for its time limit", async () => {
    limits.judgingSeconds = 100;
    // Eight waits of a minute would pass the deadline, and give no score.
    expect(await judge(atTheLimit("endless-loop.cpp"), { timeLimit: 60 })).toMatchObject({
      score: 0,
      clues: [{ id: "endless-loop", line: 7 }],
    });
  });

  test("a program that dawdles on every case does not keep the judge for long", async () => {
    limits.judgingSeconds = 8;
    expect(
      await judge(solutionWith("for (auto end = clock() + CLOCKS_PER_SEC / 10; clock() < end;) {}")),
    ).toEqual({ failure: { kind: "out-of-time" } });
  });

  test("an endless compile is stopped", async () => {
    limits.compileSeconds = 2;
    const bomb = `#if __INCLUDE_LEVEL__ < 60\n#include __FILE__\n#include __FILE__\n#endif\n`;
    expect(await judge(bomb)).toEqual({ failure: { kind: "too-slow" } });
  });

  test.runIf(process.platform === "linux")("a compile that eats memory costs only that child", async () => {
    const [pid] = sandboxesOf(process.pid);
    const macros = Array.from({ length: 9 }, (_, i) => `#define A${i + 1} ${Array(10).fill(`A${i}`)}\n`);
    expect(await judge(`#define A0 1\n${macros.join("")}int x[] = {A9};`)).toEqual({
      failure: { kind: "too-big" },
    });
    await vi.waitFor(() => expect(isAlive(pid)).toBe(false), 10_000);
  });

  test("a child that is stuck is replaced", async () => {
    limits.compileSeconds = 0.1;
    const [pid] = sandboxesOf(process.pid);
    process.kill(pid, "SIGSTOP");
    expect(await judge(SOLUTION)).toEqual({ failure: { kind: "too-slow" } });
    await vi.waitFor(() => expect(isAlive(pid)).toBe(false), 10_000);
  });

  test("a child that dies midway is not the student's fault", async () => {
    const [pid] = sandboxesOf(process.pid);
    const onCase = (done) => done === 5 && isAlive(pid) && process.kill(pid, "SIGKILL");
    // Too slow at first for its cases to be run ahead, so that some are still to come.
    const dawdler = solutionWith(
      "if (M == 1) for (auto end = clock() + CLOCKS_PER_SEC / 30; clock() < end;) {}",
    );
    expect(await judge(dawdler, { onCase })).toMatchObject({ score: 100 });
    expect(sandboxesOf(process.pid)).not.toContain(pid);
  });
});

test("a warm sandbox replaces a child that dies, before anyone needs it", async () => {
  const errors = [];
  await sandbox.keepWarm((error) => errors.push(error));
  const [pid] = sandboxesOf(process.pid);
  process.kill(pid, "SIGKILL");
  await vi.waitFor(
    () => expect(sandboxesOf(process.pid)).toEqual([expect.toSatisfy((other) => other !== pid)]),
    20_000,
  );
  expect(errors).toEqual([]);
});

test("with no g++, the command line uses the sandbox", () => {
  const cwd = scratch({ "millas.cpp": SOLUTION });
  expect(cli(["judge", "millas.cpp"], { cwd, env: { PATH: cwd } })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("100/100"),
    stderr: expect.stringContaining("compilador incluido"),
  });
});
