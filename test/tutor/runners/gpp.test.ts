import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { caseZip, kitFile } from "../../../src/millas/cases/case-zip.js";
import { hasGpp } from "../../support/compilers.js";
import { cli, EXAMPLE, scratch } from "../../support/helpers.js";
import { BEGINNERS, expectTold, faulty, SOLUTION, solutionWith } from "../../support/programs.js";
import { warmCli } from "../../support/warm-cli.js";

/** g++ takes seconds over the real bits/stdc++.h, which the programs of test/faults still get. */
const SHORT_BITS = ["algorithm", "climits", "iostream", "vector"]
  .map((name) => `#include <${name}>\n`)
  .join("");

function judgeCpp(source, ...flags) {
  const name = "mi solución; $(x).cpp";
  const cwd = scratch({ [name]: source, "include/bits/stdc++.h": SHORT_BITS });
  return warmCli(["judge", name, ...flags], { cwd, env: { CPLUS_INCLUDE_PATH: join(cwd, "include") } });
}

const judgeJson = async (source) => JSON.parse((await judgeCpp(source, "--json")).stdout);

describe.runIf(hasGpp)("a C++ file", () => {
  test.each([
    ["with only the function", `// int main() comes from the grader\n${SOLUTION}`],
    ["with its own main", SOLUTION + kitFile("grader.cpp")],
  ])("scores 100 %s", async (_, source) => {
    expect(await judgeCpp(source)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/100\/100 puntos.*no los oficiales/s),
    });
  });

  test("always-miles scores 24 and gets one flight", () => {
    const cwd = scratch({ "a.cpp": SOLUTION.replace("if (cash == 0) continue;", "") });
    const { status, stdout } = cli(["judge", "a.cpp", "--json"], { cwd });
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toEqual({
      score: 24,
      subtasks: [1, 2, 3, 4, 5, 6, 7, 8].map((id) => ({
        id,
        points: id === 8 ? 16 : 12,
        passed: id === 1 || id === 7,
      })),
      counterexample: { input: "2 1\n1 2 0 3\n", expected: "0 0", got: "0 3" },
      diagnoses: ["always-miles"],
      clues: [],
      notes: [expect.stringContaining("sacarías 100/100")],
      compileError: null,
    });
  });

  test("a compile error shows the compiler's words, and another signature the right one", async () => {
    const broken = await judgeCpp("int x = ;", "--json");
    expect(broken).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/Error de compilación.*expected primary-expression/s),
    });
    expect(JSON.parse(broken.stdout)).toMatchObject({
      score: 0,
      counterexample: null,
      compileError: broken.stderr,
    });
    expect((await judgeCpp(SOLUTION.replace("int N,", "int N, int K,"))).stderr).toContain(
      "recibe 6 parámetros",
    );
  });

  test.each([
    ["by-value.cpp", /100\/100/],
    ["debug-unless-eval.cpp", /100\/100/],
    ["utf16.cpp", /100\/100/],
    ["big-local-array.cpp", /100\/100/],
    ["returns-long-long.cpp", /100\/100.*niveles más altos/s],
    ["returns-void.cpp", /devuelve `void`, y tiene que devolver los dos números/],
    ["no-return.cpp", /Línea 6: falta un return/],
    ["freopen-guarded.cpp", /Línea 6: tu programa usa archivos.*`ONLINE_JUDGE`/s],
    ["cpp20.cpp", /100\/100.*Tu programa usa C\+\+20/s],
    ["unsynced-scanf.cpp", /Línea 6: después de esto.*`cin` en la línea 9 y `scanf` en la línea 13/s],
    ["global-data.cpp", /línea 4.*El nombre `data` ya está usado/s],
    ["freopen.cpp", /la entrada y la salida estándar/],
  ])("%s gets its result and touches no file of the student's", async (name, expected) => {
    const cwd = scratch({ [name]: faulty(name), "millas.out": "mine" });
    const { stdout, stderr } = await warmCli(["judge", name], { cwd });
    expect(stdout + stderr).toMatch(expected);
    expect([readdirSync(cwd).length, readFileSync(join(cwd, "millas.out"), "utf8")]).toEqual([2, "mine"]);
  });

  const checked = /^(table-100|minimum-of|unset-total|assigns|declared|best-ratio|packed|right-flag)/;
  test.each(BEGINNERS.filter(({ name }) => checked.test(name)))("$name is told $ids", async (program) => {
    expectTold(await judgeJson(program.source), program);
  });

  test("a vector's index is checked with the real bits/stdc++.h too", async () => {
    const program = BEGINNERS.find(({ name }) => name === "one-past-the-vector.cpp");
    const { stdout } = await warmCli(["judge", "a.cpp", "--json"], {
      cwd: scratch({ "a.cpp": program.source }),
    });
    expectTold(JSON.parse(stdout), program);
  });

  test.runIf(process.platform === "linux").each([
    ["vector<int> v(1e8); if (v[N]) return {};", ""],
    ["t[N] = 1;", "char t[400000000];"],
  ])("memory is capped: %s", async (code, top) => {
    expect((await judgeCpp(solutionWith(code, top))).stdout).toMatch(/^0\/100 puntos · memoria excedida/m);
  });

  test("what only g++ refuses is explained too", async () => {
    expect((await judgeCpp(SOLUTION.replace("a.size();", "a.size(); cerr << M;"))).stderr).toMatch(
      /Agregá `#include <iostream>`.*sacaría 100/s,
    );
  });

  test.each([
    ["a stub", "exit 1"],
    [
      "Clang",
      '[ "$1" = --version ] && echo Apple clang && exit; echo "millas.cpp:1:1: fatal error: no bits/stdc++.h" >&2; exit 1',
    ],
    [
      "a GCC that refuses our harness",
      '[ "$1" = --version ] && exit; echo "runtime.cpp:21:1: error: priorities" >&2; exit 1',
    ],
  ])("where g++ is %s, the sandbox judges and says so", async (_, script) => {
    const cwd = scratch({ "a.cpp": SOLUTION });
    writeFileSync(join(cwd, "g++"), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    expect(await warmCli(["judge", "a.cpp"], { cwd, env: { PATH: cwd } })).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("no es como el del juez"),
    });
  });

  test("it finds a header of the student's beside the source", async () => {
    const cwd = scratch({ "a/mio.h": SOLUTION, "a/millas.cpp": '#include "mio.h"' });
    expect((await warmCli(["judge", "a/millas.cpp"], { cwd })).status).toBe(0);
  });

  test("the stub and the grader of a generated zip compile and run", () => {
    const cwd = scratch(unzipSync(caseZip(1, 1).bytes));
    execFileSync("g++", ["millas.cpp", "grader.cpp", "-o", "solucion"], { cwd });
    expect(execFileSync(join(cwd, "solucion"), { input: EXAMPLE }).toString()).toBe("0 0\n");
  });
});
