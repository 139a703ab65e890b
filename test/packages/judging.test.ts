import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { judgeLabelled } from "../../dist/src/packages/labels.js";
import { scratch } from "../support/helpers.js";
import { faultPath, open, program, sourceAt, tutored } from "../support/packages.js";

const sample = async (name, wants) =>
  tutored(await open(faultPath(`packages/${name}/package`)), sourceAt(`packages/${name}/program.cpp`), wants);
const EXPECTED = Object.entries(JSON.parse(readFileSync(faultPath("packages/expected.json"), "utf8")));

test.each(EXPECTED)("%s gets %j", async (name, [score]) => {
  if (score === "left out") await expect(sample(name)).rejects.toHaveProperty("flaw");
  else expect((await sample(name)).score).toBe(score);
});

test("a case that the package's own solution fails is not held against the student", async () => {
  const { text, repair } = await sample("broken-answer", "line");
  expect([text, repair]).toEqual([expect.stringContaining("también falla este caso"), undefined]);
});

test("a sample that is worth nothing is run, and shown", async () => {
  expect((await sample("sample-never-run")).text).toMatch(/^\*\*100\/100.*Pasó 3 de 4.*`sample\/1.in`/s);
});

test("a program that ignores the problem's files is told their names", async () => {
  const { text } = await tutored(
    await open(faultPath("packages/cms-named-files/package")),
    program("int n; cin >> n; cout << 2 * n;"),
  );
  expect(text).toContain("La entrada va por `entrada.txt` y la salida por `salida.txt`");
});

describe("a checker", () => {
  const cases = (extension, folder = "") => ({
    [`${folder}1.in`]: "4",
    [`${folder}1.${extension}`]: "8",
    [`${folder}2.in`]: "5",
    [`${folder}2.${extension}`]: "10",
  });
  // It is right on 4, and on 5 prints what the checker takes for half right.
  const HALF_RIGHT = program("int n; cin >> n; cout << (n == 4 ? 8 : 1);");
  const checker = (body) =>
    `#include <cstdio>\n#include <cstdlib>\nint read(FILE *f) { int x = 0; fscanf(f, "%d", &x); return x; }\nint main(int, char **v) {\n${body}\n}`;

  test("of CMS's gives fractions and a message, and no score if it crashes", async () => {
    const body = `int right = read(fopen(v[2], "r")), got = read(fopen(v[3], "r"));
      if (got == 7) abort();
      printf(got == right ? "1" : "0.5"); fputs("casi", stderr);`;
    const opened = await open(
      scratch({ "config.json": '{"score_type": "Sum"}', ...cases("dat"), "corrector.cpp": checker(body) }),
    );
    expect((await tutored(opened, HALF_RIGHT)).text).toMatch(
      /^\*\*75\/100.*parcialmente.*Una respuesta correcta es `10`.*El corrector dice: `casi`/s,
    );
    expect(await tutored(opened, program("cout << 7;"))).toEqual({ failure: { kind: "checker-failed" } });
  });

  test("of Kattis's reads the output, and writes its score in a folder", async () => {
    const body = `if (read(stdin) == read(fopen(v[2], "r"))) return 42;
      char path[99]; sprintf(path, "%sscore_multiplier.txt", v[3]);
      fputs("0.2", fopen(path, "w")); return 42;`;
    const files = {
      "problem.yaml": "problem_format_version: 2025-09\ntype: scoring",
      ...cases("ans", "data/secret/"),
      "output_validator/v.cpp": checker(body),
    };
    expect((await tutored(await open(scratch(files)), HALF_RIGHT)).score).toBe(60);
  });

  test("that does not compile leaves the package out", async () => {
    await expect(open(scratch({ ...cases("out"), "corrector.cpp": "int main( {" }))).rejects.toMatchObject({
      flaw: "checker-build",
    });
  });

  test("proves the repair, also on cases that we made", async () => {
    const source = readFileSync("examples/pareja.cpp", "utf8");
    const { text, repair, counterexample } = await tutored(
      await open("examples/problemas/pareja"),
      source,
      "line",
    );
    expect(repair.source).toBe(source.replace("j <= i", "j < i"));
    expect(counterexample.input.length).toBeLessThan(40);
    expect(text).toMatch(/y \d+ casos míos.*Una respuesta correcta es/s);
  });
});

test("each labelled solution is judged with no checks of ours, and a wrong label is found out", async () => {
  const { loaded, study } = await open(
    scratch({
      "problem.yaml": "",
      "data/secret/1.in": "21",
      "data/secret/1.ans": "42",
      "submissions/accepted/a.cpp": sourceAt("any-problem/read-past-end.cpp"),
      "submissions/time_limit_exceeded/b.cpp": "int main() {}",
    }),
  );
  expect(await judgeLabelled(loaded, study)).toMatchObject([
    { agrees: true },
    { agrees: false, verdicts: ["wrong-answer"] },
  ]);
});

test("a score that only our checks lower has the other beside it", async () => {
  const { text } = await tutored(
    await open(scratch({ "1.in": "21", "1.out": "42" })),
    sourceAt("any-problem/read-past-end.cpp"),
  );
  expect(text).toMatch(/^\*\*0\/100.*te daría 100\/100/s);
});

test.each([
  sourceAt("any-problem/forged-line.cpp"),
  `#include <unistd.h>\n${program('int n; cin >> n;\n\n\n\ndprintf(3, "bad-index\\t%d\\t0\\t%d\\n", n % 10, n);')}`,
  program("int x; cin >> x; cout << x;"),
  program("int x; cin >> x; cerr << x; return x;"),
  program("int x; cin >> x; vector<int> v(2); v[x] = 1;"),
])("nothing of a secret case is shown, whatever the program does with it (%#)", async (source) => {
  const opened = await open(scratch({ "2.in": "4326\n", "2.out": "8765\n" }), { hidesSecrets: true });
  const { text } = await tutored(opened, source, "case");
  expect(text).toContain("es secreto");
  expect(text).not.toMatch(/4326|8765|230|Línea 6/);
});
