import { expect, test } from "vitest";
import { dataOfFile, toBytes, toText } from "../../src/input/bytes.js";
import { mismatchesOf } from "../../src/tutor/judge/mismatch.js";
import { runSet } from "../../src/tutor/judge/run-set.js";
import { Runner } from "../../src/tutor/judge/runner.js";
import { CannotJudge } from "../../src/tutor/runners/program.js";
import { program, ran, sourceAt } from "../support/packages.js";

const sample = (name) => sourceAt(`any-problem/${name}.cpp`);

test.each([
  ["auto-parameter", /esperabas.*usa C\+\+20/s],
  ["cpp20-ranges", /esperabas.*usa C\+\+20/s],
  ["find-first", /esperabas/],
  ["long-double-trig", /esperabas/],
])("%s is right, as it is with g++", async (name, words) => {
  expect(await ran(sample(name), "21", "42", 1)).toMatch(words);
});

test("a struct made with round brackets, and fcloseall, build as they do with g++", async () => {
  const source = program("struct P { int x, y; };\ncout << P(40, 2).x + 2;\nfcloseall();");
  expect(await ran(source, "", "42")).toMatch(/esperabas.*usa C\+\+20/s);
});

test.each([
  ["5 −3\n", "Se trabó en `−3`"],
  ["5,3\n", "Se trabó en `5,3`"],
  ["5\xa03\n", "`5<U+00A0>3`"],
  ["1\n9999999999\n", "`9999999999`, en la línea 2"],
  ["5\n", "La entrada ya se había terminado"],
])("a read of %j fails, and the reply says where", async (input, words) => {
  expect(await ran(sample("two-reads"), input, "8")).toContain(words);
});

test("scanf's failure is told too, and a loop that reads to the end is not one", async () => {
  expect(await ran(program('int a, b;\nscanf("%d %d", &a, &b);'), "1 x")).toMatch(
    /Línea 5: una lectura falla.*`x`/s,
  );
  expect(await ran(program("int a;\nwhile (cin >> a) cout << a;"), "1 2", "3")).not.toContain("lectura");
});

test("a letter of Windows-1252 is one byte in the source and in the input", async () => {
  expect(await ran(sample("enye-1252"), dataOfFile(Buffer.from("ni\xf1o\r\n", "latin1")), "1")).toContain(
    "esperabas",
  );
  expect(await ran(program("char c = 0;\ncout << (c == 'ñ');"), "", "0")).toMatch(
    /esperabas.*Línea 5: una letra/s,
  );
});

test("any bytes come back as they were", () => {
  for (const hex of ["", "41f1ff00", "c3b1", "c3b1f1", "f09f9880", "eda080"])
    expect(toBytes(toText(Buffer.from(hex, "hex"))).toString("hex")).toBe(hex);
});

test("an endless word is cut, and so is its file", async () => {
  const text = await ran(sample("endless-nul"), "3", "1");
  expect([text.length < 2000, text]).toEqual([
    true,
    expect.stringMatching(/demasiada salida.*`salida.txt` está cortado/s),
  ]);
});

test("other indentation is mentioned, and an empty answer is compared", async () => {
  expect(await ran(program('cout << "#\\n##";'), "", " #\n##")).toMatch(
    /esperabas.*la línea 1 de tu salida empieza con otra sangría/s,
  );
  expect(await ran(program("cout << 1;"), "", "")).toContain("ya tendría que terminar");
});

test.each([
  ["1 2", "12", "spacing"],
  ["1 2", "1\n2", "line-breaks"],
  ["Si", "SI", "letter-case"],
  ["1/1", "01/01", "padding"],
  ["2.5", "2.50", "decimals"],
  ["1.23457e+06", "1234567", "decimals"],
  ["a2", "a2b1", "missing-last"],
  ["1\n2\n3 3", "1\n2", "extra-last"],
  ["Total: 5", "5", "extra-text"],
  ["12", "123", undefined],
  ["2.000", "2.500", undefined],
])("%j for %j is %s", (output, answer, mismatch) => {
  expect(mismatchesOf(output, answer)[0]).toBe(mismatch);
});

test("time-outs that use up the whole judgement's time leave the points that were earned", async () => {
  const cases = ["quick", "slow", "unrun"].map((input, id) => ({ input, answer: "1", subtasks: [id] }));
  async function run(input) {
    if (input === "unrun") throw new CannotJudge({ kind: "out-of-time" });
    return {
      stdout: "1",
      stderr: "",
      exit: 0,
      faults: [],
      exceeded: input === "slow" ? "timeout" : undefined,
    };
  }
  const set = {
    cases,
    subtasks: [20, 30, 50].map((points, id) => ({ id, points })),
    comparison: { by: "lines" },
  };
  expect(await runSet(new Runner({ run }, set, 1), set)).toMatchObject({
    score: { points: 20 },
    cutShort: { cases: 1, mostPoints: 70 },
  });
});
