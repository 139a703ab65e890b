import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { describeBuildFailure } from "../../dist/src/report/build-failure.js";
import { cli, scratch } from "../support/helpers.js";
import { open, tutored } from "../support/packages.js";
import { warmCli } from "../support/warm-cli.js";
import { sandbox } from "../support/warm-sandbox.js";

const VUELTO = "examples/problemas/vuelto";
const right = readFileSync(`${VUELTO}/solucion.cpp`, "utf8");
const json = async (...args) => JSON.parse((await warmCli([...args, "--json"])).stdout);
const saved = (source) => `${scratch({ "a.cpp": source })}/a.cpp`;

test("problems says what it understood, and goes on past a package that is left out", async () => {
  const ours = cli(["problems", VUELTO, "--lang", "en"]);
  expect(ours.stdout).toMatch(
    /El vuelto.*Subtask 3: 50\/100 points, 10 cases.*only the function `int vuelto.*passes every case.*small cases like this one.*Not used: `enunciado.md`/s,
  );
  expect(ours.status).toBe(0);
  const mixed = await warmCli([
    "problems",
    scratch({ "a/1.in": "", "b/1.in": "", "b/1.out": "1", "b/s.cpp": "int main() {}" }),
  ]);
  expect(mixed).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/`a` queda afuera \(`1.in`\).*`s.cpp` no pasa/s),
  });
});

test("problems has JSON", async () => {
  const folder = scratch({ "a/1.in": "", "b/1.in": "1", "b/1.out": "1", "b/notas.md": "" });
  expect(await json("problems", folder, "--all")).toMatchObject({
    ok: false,
    problems: [
      { name: "a", leftOut: { code: "no-answer" } },
      { name: "b", ok: true, format: "plain", unusedFiles: ["notas.md"], labelled: [] },
    ],
  });
});

test("under g++, a program gets the problem's files, its bytes and its checker", async () => {
  const folder = scratch({
    "config.json": '{"task_type_parameters": ["alone", ["a.txt", "b.txt"], "comparator"]}',
    "1.in": Buffer.from([0xf1]),
    "1.dat": "",
    "corrector.cpp":
      '#include <cstdio>\nint main(int, char **v) { printf("%d", fgetc(fopen(v[3], "r")) == 0xf2); }',
  });
  const source =
    '#include <cstdio>\nint main() { fputc(fgetc(fopen("a.txt", "r")) + 1, fopen("b.txt", "w")); }';
  expect((await json("judge", saved(source), "--problem", folder)).score).toBe(100);
});

test("g++ and the sandbox link the grader apart from the student's names and macros, and agree", async () => {
  const path = saved(
    `${readFileSync("examples/vuelto.cpp", "utf8")}\nint n, total;\n#define int long long\n`,
  );
  const gpp = await json("judge", path, "--problem", VUELTO);
  expect(gpp).toMatchObject({
    score: 50,
    counterexample: { input: "3 6\n1 3 4\n", expected: "2", got: "3" },
  });
  expect(await json("judge", path, "--problem", VUELTO, "--sandbox")).toEqual(gpp);
});

test.each([
  [`${right}int main() {}`, "Sacá tu `main` y escribí solo la función `int vuelto"],
  [right.replace("vuelto(", "Vuelto("), "Escribila así: `int vuelto(vector<int> &monedas, int total)`"],
  [right.replace("int vuelto", "long long vuelto"), "Escribila así: `int vuelto"],
])("a function that does not fit its grader is told why (%#)", async (source, words) => {
  const { problem, buildAdvice } = (await open(VUELTO)).subject;
  const outcome = await sandbox.judge(source, problem, { timeLimit: 5 });
  expect(describeBuildFailure("es", outcome, source, buildAdvice).step).toContain(words);
});

test("an output of 200,000 lines is compared to its end, with g++ too", async () => {
  const numbers = Array.from({ length: 200_000 }, (_, i) => `${i}\n`).join("");
  const folder = scratch({ "1.in": numbers, "1.out": numbers });
  const path = saved(
    '#include <cstdio>\nint main() { for (int x; scanf("%d", &x) == 1;) printf("%d\\n", x % 199999); }',
  );
  for (const flags of [[], ["--sandbox"]])
    expect((await warmCli(["judge", path, "--problem", folder, ...flags])).stdout).toContain(
      "línea 200000 de tu salida: pusiste `0` y va `199999`",
    );
});

test("with few cases and no solution, the line is given and its change is not", async () => {
  const folder = scratch({ "1.in": "3\n5 5 9\n", "1.out": "2\n", "2.in": "2\n1 2\n", "2.out": "2\n" });
  const { stdout } = await warmCli([
    "judge",
    "examples/racha.cpp",
    "--problem",
    folder,
    "--hint",
    "--trace",
    "--sandbox",
  ]);
  expect(stdout).toMatch(/Línea \d+: con un cambio pasa los 2 casos del problema, muy poco/);
  expect(stdout).not.toMatch(/Cómo|arreglado/);
  expect(
    (await json("judge", "examples/racha.cpp", "--problem", folder, "--hint", "--sandbox")).repair,
  ).toBeNull();
});

test("run gives the output, the steps and the first difference", async () => {
  const cwd = scratch({
    "a.cpp":
      '#include <iostream>\nint main() {\nint x;\nwhile (std::cin >> x) std::cout << 2 * x << "\\n";\n}',
    in: "1 2",
    out: "2\n5\n",
  });
  const plain = cli(["run", "a.cpp", "--json", "--trace"], { cwd, input: "1 2" });
  expect([plain.status, JSON.parse(plain.stdout)]).toMatchObject([
    0,
    { verdict: "ended", output: "2\n4\n", trace: expect.arrayContaining(["4 x = 2"]) },
  ]);
  const compared = await warmCli(["run", "a.cpp", "in", "--json", "--expected", "out"], { cwd });
  expect([compared.status, JSON.parse(compared.stdout).difference]).toEqual([
    1,
    { line: 2, word: 1, got: "4", expected: "5" },
  ]);
});

test("a long run reads and writes integers as g++ does", async () => {
  const path = saved(`#include <bits/stdc++.h>
using namespace std;
int main() {
  for (volatile long long i = 0; i < 150000000; i++);
  int a = 5; long long b;
  for (int i = 0; i < 5; i++) { cin >> a; cout << a << cin.fail() << " "; cin.clear(); scanf("%*[x]"); }
  cin >> b >> hex >> a;
  cout << b << setw(4) << a << hex << a << cin.eof();
}`);
  const folder = scratch({
    "1.in": "+7 -2147483648\n2147483648 x -9 -9223372036854775808 ff",
    "1.out": "70 -21474836480 21474836471 01 -90 -9223372036854775808 255ff1",
  });
  for (const flags of [[], ["--sandbox"]])
    expect((await json("judge", path, "--problem", folder, ...flags)).counterexample).toBeNull();
});

test.each([
  ['printf("Mitad %.1f", n / 2.0);', '"Mitad: %.1f"'],
  ['printf("Mitad: %f", n / 2.0);', '"Mitad: %.1f"'],
  ['double half = n / 2; printf("Mitad: %.1f", half);', "(double)n / 2"],
])("%s is mended", async (line, mend) => {
  const program = (last) => `#include <cstdio>\nint main() {\nint n;\nscanf("%d", &n);\n${last}\n}\n`;
  const cases = Array.from({ length: 15 }, (_, n) => [
    [`${n}.in`, `${n}`],
    [`${n}.out`, `Mitad: ${(n / 2).toFixed(1)}`],
  ]);
  const opened = await open(scratch(Object.fromEntries(cases.flat())));
  expect((await tutored(opened, program(line), "line")).repair.source).toContain(mend);
});
