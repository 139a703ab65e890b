import { expect, test } from "vitest";
import { withStep } from "../../../src/cli/judge-report.js";
import { decodeSource } from "../../../src/input/program/program-text.js";
import { describeBuildFailure } from "../../../src/report/build-failure.js";
import { plainText } from "../../../src/report/section.js";
import { atTheLimit, faulty, SOLUTION, solutionWith } from "../../support/programs.js";
import { judge, outcomeOf, problem, sandbox, subject } from "../../support/warm-sandbox.js";

test.each([
  ["by-value.cpp", { score: 100, notes: [] }],
  ["debug-unless-eval.cpp", { score: 100 }],
  ["utf16.cpp", { score: 100 }],
  ["big-local-array.cpp", { score: 100 }],
  ["returns-long-long.cpp", { score: 100, clues: [], notes: [{ kind: "returns-long" }] }],
  ["returns-void.cpp", { failure: { kind: "return-type", type: "void", line: 6 } }],
  ["no-return.cpp", { clues: [{ id: "missing-return", line: 6 }] }],
  ["unused-pbds.cpp", { score: 100 }],
  [
    "freopen-guarded.cpp",
    { clues: [{ id: "uses-files", line: 6, message: expect.stringContaining("define `EVAL`") }] },
  ],
  [
    "unsynced-scanf.cpp",
    {
      score: 0,
      clues: [{ id: "mixed-streams", line: 6, message: expect.stringContaining("`scanf` en la línea 13") }],
    },
  ],
  ["global-data.cpp", { score: 100, notes: [{ kind: "library-name", line: 4, name: "data" }] }],
  ["i64d.cpp", { score: 100, notes: [{ kind: "windows-format", line: 25 }] }],
  ["off-by-one-peso.cpp", { score: 48 }],
  ["freopen.cpp", { clues: [{ id: "uses-files", line: 17 }] }],
])("%s", async (name, expected) => {
  expect(await judge(decodeSource(faulty(name)))).toMatchObject(expected);
});

test.each([
  ["a global of 229 MiB", atTheLimit("big-global.cpp")],
  ["a million global pairs", atTheLimit("big-pair-array.cpp")],
  [
    "large globals that stay apart from each other and from the heap",
    solutionWith(
      "static char s[3000000]; s[2999999] = t[4000][4000] = 1; vector<int> v(50000, 7); if (e[0].cost != 5 || u[0] || t[0][0] || v[0] != 7) return {};",
      "int n, t[4001][4001]; long long u[400000]; struct E { char kind; int cost = 5; } e[1];",
    ),
  ],
])("%s score 100", async (_, source) => {
  // Each run sets up all that memory again, so a fifth of the cases will do.
  const cases = problem.cases.filter((_, index) => index % 5 === 0);
  const { judgement } = await sandbox.judge(source, { ...problem, cases, extraCases: [] }, { timeLimit: 2 });
  expect(judgement.score.points).toBe(100);
});

test.each([
  ["const and long long parameters", SOLUTION.replaceAll("vector<int> &", "const vector<long long> &")],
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
    solutionWith("if (M == 1 && f(200000) < 0) return {};", "int f(int n) { return n ? f(n - 1) + 1 : 0; }"),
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
  [String(faulty("unused-pbds.cpp")).replace("int n, k;", "int n, k; conjunto s;"), { kind: "unsupported" }],
  [solutionWith("__m128i x;", "#include <immintrin.h>"), { kind: "unsupported", name: "__m128i" }],
  [solutionWith("", "#include <ext/pb_ds/asoc_container.hpp>"), { kind: "errors" }],
  [solutionWith("__builtin_popcont(M);"), { kind: "errors" }],
  [solutionWith("try { throw 1; } catch (int) {}"), { kind: "unsupported", name: "try/catch" }],
  [solutionWith("t[N] = 1;", "char t[300000000];"), { kind: "too-big" }],
  [solutionWith("thread([] {}).join();", "#include <thread>"), { kind: "unsupported", name: "std::thread" }],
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
  [solutionWith("vector<int> v; v.contains(1);"), /línea 9.*nada que se llame `contains`/s],
])("a compile error has the student's line and nothing of ours: %#", async (source, expected) => {
  const outcome = await outcomeOf(source);
  const text = plainText([withStep(describeBuildFailure("es", outcome, source, subject.buildAdvice))]);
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
