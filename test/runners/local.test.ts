import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { describe, expect, test, vi } from "vitest";
import { MILLAS } from "../../dev/fake-discord/bot-process.js";
import { caseZip } from "../../src/cases/case-zip.js";
import { kitFile } from "../../src/cases/kit.js";
import { cli, EXAMPLE, scratch } from "../helpers.js";
import { BEGINNERS, expectTold, faulty, isAlive, SOLUTION, solutionWith } from "../judge/programs.js";

const hasCompiler = spawnSync("g++", ["--version"]).status === 0;

function judgeCpp(source, ...flags) {
  const name = "mi solución; $(x).cpp";
  return cli(["judge", name, ...flags], { cwd: scratch({ [name]: source }) });
}

const judgeJson = (source) => JSON.parse(judgeCpp(source, "--json").stdout);
const judgeScript = (script, ...flags) => cli(["judge", ...flags, "--", "sh", "-c", script]);

// CI installs g++, so there a missing compiler fails these rather than skipping them.
describe.skipIf(!hasCompiler && !process.env.CI)("a C++ file", () => {
  test.each([
    ["with only the function", `// int main() comes from the grader\n${SOLUTION}`],
    ["with its own main", SOLUTION + kitFile("grader.cpp")],
  ])("scores 100 %s", (_, source) => {
    expect(judgeCpp(source)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/100\/100 puntos.*no los oficiales/s),
    });
  });

  test("always-miles scores 24 and gets one flight", () => {
    const { status, stdout } = judgeCpp(SOLUTION.replace("if (cash == 0) continue;", ""), "--json");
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

  test.each([
    ["a short array", ["i < M;", "i < M && i < 100;"], /^2 101\n/],
    ["an overflow", ["int pesos = 0", "short pesos = 0"], /^34 33\n/],
    ["a small infinity", ["INF = 1000000", "INF = 1000"], /^2 1\n1 2 3 1000\n$/],
    ["0 as unset", ["if (d[i] < cash)", "if (cash == 0 || d[i] < cash)"], /^2 2\n1 2 0 -1\n1 2 3 -1\n$/],
  ])("shrinks %s and names no mistake", (_, change, smallest) => {
    expect(judgeJson(SOLUTION.replace(...change))).toMatchObject({
      counterexample: { input: expect.stringMatching(smallest) },
      diagnoses: [],
    });
  });

  test("a compile error shows the compiler's words, and another signature the right one", () => {
    const broken = judgeCpp("int x = ;", "--json");
    expect(broken).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/Error de compilación.*expected primary-expression/s),
    });
    expect(JSON.parse(broken.stdout)).toMatchObject({
      score: 0,
      counterexample: null,
      compileError: broken.stderr,
    });
    expect(judgeCpp(SOLUTION.replace("int N,", "int N, int K,")).stderr).toContain("recibe 6 parámetros");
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
    ["cpp20.cpp", /`contains` es de C\+\+20.*El compilador dice.*has no member named/s],
    ["freopen.cpp", /la entrada y la salida estándar/],
  ])("%s gets its result and touches no file of the student's", (name, expected) => {
    const cwd = scratch({ [name]: faulty(name), "millas.out": "mine" });
    const { stdout, stderr } = cli(["judge", name], { cwd });
    expect(stdout + stderr).toMatch(expected);
    expect([readdirSync(cwd).length, readFileSync(join(cwd, "millas.out"), "utf8")]).toEqual([2, "mine"]);
  });

  const checked =
    /^(table-100|one-past|minimum-of|unset-total|assigns|declared|best-ratio|packed|right-flag)/;
  test.each(BEGINNERS.filter(({ name }) => checked.test(name)))("$name is told $ids", (program) => {
    expectTold(judgeJson(program.source), program);
  });

  test.runIf(process.platform === "linux").each([
    ["vector<int> v(1e8); if (v[N]) return {};", ""],
    ["t[N] = 1;", "char t[400000000];"],
  ])("memory is capped: %s", (code, top) => {
    expect(judgeCpp(solutionWith(code, top)).stdout).toContain("0/100 puntos · memoria excedida");
  });

  test("what only g++ refuses is explained too", () => {
    expect(judgeCpp(SOLUTION.replace("a.size();", "a.size(); cerr << M;")).stderr).toMatch(
      /Agregá `#include <iostream>`.*sacaría 100/s,
    );
  });

  test("it finds a header of the student's beside the source", () => {
    const cwd = scratch({ "a/mio.h": SOLUTION, "a/millas.cpp": '#include "mio.h"' });
    expect(cli(["judge", "a/millas.cpp"], { cwd }).status).toBe(0);
  });

  test("the stub and the grader of a generated zip compile and run", () => {
    const cwd = scratch(unzipSync(caseZip(1, 1).bytes));
    execFileSync("g++", ["millas.cpp", "grader.cpp", "-o", "solucion"], { cwd });
    expect(execFileSync(join(cwd, "solucion"), { input: EXAMPLE }).toString()).toBe("0 0\n");
  });
});

describe.skipIf(spawnSync("javac", ["-version"]).status !== 0 && !process.env.CI)("a Java file", () => {
  const JAVA = faulty("millas.java").toString();
  const judgeJava = (source) =>
    JSON.parse(
      cli(["judge", "mi tarea.java", "--json"], { cwd: scratch({ "mi tarea.java": source }) }).stdout,
    );

  test("scores 100 with only the function", () => {
    expect(judgeJava(JAVA)).toMatchObject({ score: 100, compileError: null });
  });

  test("runs its own main, and an exception names its line", () => {
    const source =
      "package tarea;\npublic class Main {\n  public static void main(String[] x) {\n    int[] v = new int[2];\n    v[2] = 1;\n  }\n}";
    expect(judgeJava(source).clues).toMatchObject([
      { id: "bad-index", line: 5, message: expect.stringContaining("de 0 a 1") },
    ]);
  });

  test.each([
    [JAVA.replace("long t = 0;", "long t = 0"), /línea 8: error: ';' expected/],
    [
      "public class millas { static void millas(int N, int[] a, int[] b, int[] d, int[] m) {} }",
      /devuelve `void`.*int\[\] millas/s,
    ],
  ])("says why it cannot be judged: %#", (source, expected) => {
    expect(judgeJava(source).compileError).toMatch(expected);
  });
});

describe.skipIf(process.platform === "win32")("any command", () => {
  test("one slow start costs nothing, and it runs in the current folder", () => {
    const cwd = scratch();
    const script = "[ -e started ] || { touch started; sleep 9; }; echo 0 0";
    const { stdout } = cli(["judge", "--time-limit", "1", "--", "sh", "-c", script], { cwd });
    expect([stdout.includes("tiempo excedido"), readdirSync(cwd)]).toEqual([false, ["started"]]);
  });

  test("one that fails the same way on every case stops early, and its error comes last", () => {
    const runs = join(scratch(), "runs");
    expect(judgeScript(`echo >> ${runs}; echo SyntaxError >&2; exit 1`).stdout).toMatch(
      /0\/100 puntos.*SyntaxError\n.*no depende del caso.\n$/s,
    );
    expect(readFileSync(runs).length).toBeLessThanOrEqual(8);
  });

  test.each([
    ["echo 1 1", /respuesta incorrecta\n\s+2 1\n\s+1 2 3 -1\n/],
    ["echo hola", /formato incorrecto.*`hola`/s],
    ["echo boom >&2; kill -SEGV $$", /error de ejecución.*SIGSEGV\s+boom/s],
    ["echo 0 0; exit 3", /error de ejecución.*código 3/s],
    ["yes", /demasiada salida/],
    ["cat /dev/stdin", /imprimió `2 1↵1 2 3 -1`/],
  ])("%s is told apart", (script, report) => {
    expect(judgeScript(script)).toMatchObject({ status: 1, stdout: expect.stringMatching(report) });
  });

  const pidsIn = (path) => readFileSync(path, "utf8").trim().split("\n");

  test.each([
    ["times out", "wait", /tiempo excedido.*sin correr.*--time-limit/s],
    ["exits", "echo 1 1", /respuesta incorrecta/],
  ])("a program that %s leaves no child behind", (_, ending, report) => {
    const pids = join(scratch(), "pids");
    expect(judgeScript(`sleep 50 & echo $! >> ${pids}; ${ending}`, "--time-limit", "0.3").stdout).toMatch(
      report,
    );
    expect(pidsIn(pids).filter(isAlive)).toEqual([]);
  });

  test("Ctrl-C leaves no child and no file behind", async () => {
    const [pids, TMPDIR] = [join(scratch(), "pids"), scratch()];
    const args = [
      MILLAS,
      "judge",
      "--time-limit",
      "50",
      "--",
      "sh",
      "-c",
      `sleep 50 & echo $! > ${pids}; wait`,
    ];
    const judge = spawn(process.execPath, args, { env: { PATH: process.env.PATH, TMPDIR } });
    await vi.waitFor(() => expect(existsSync(pids) && isAlive(pidsIn(pids)[0])).toBe(true), 20_000);
    judge.kill("SIGINT");
    expect(await once(judge, "exit")).toEqual([130, null]);
    await vi.waitFor(() => expect([pidsIn(pids).filter(isAlive), readdirSync(TMPDIR)]).toEqual([[], []]));
  });
});
