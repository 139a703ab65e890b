import { expect, test } from "vitest";
import { Random } from "../../src/random.js";
import { scratch } from "../support/helpers.js";
import { faultPath, open, program, sourceAt, tutored } from "../support/packages.js";

const sample = async (name, wants) =>
  tutored(
    await open(faultPath(`with-packages/${name}/package`), { timeLimit: 0.3 }),
    sourceAt(`with-packages/${name}/program.cpp`),
    wants,
  );

test.each([
  ["unset-array", /Línea 4: usás una variable sin valor.*la variable `word`\./s],
  ["stuck-condition", /La condición mira solo `top`/],
  ["negative-index", /El índice bajó de 0/],
  ["missing-line-break", /Línea 8: solo fallan los saltos de línea/],
  ["zero-padding", /Línea 6: solo fallan los ceros/],
  ["missing-last-flush", /Línea 10: falta lo último/],
])("the verdict of %s has its cause", async (name, words) => {
  expect((await sample(name)).text).toMatch(words);
});

test.each([
  ["unset-array", "Agregá `= {}`"],
  ["end-of-input", "Agregá `&& ch != EOF`"],
  ["needless-condition", "Sacá `&& seen[d] <= top`"],
  ["integer-division", "tira los decimales, aunque lo guardes en un `double`.\n  Cómo: Agregá `(double)`"],
  ["sorted-input", "Cambiá `<=` por `<`"],
  ["prompt-and-blank-line", "Sacá la línea 4. Sacá la línea 6."],
])("the hint of %s is the one that a person would give", async (name, words) => {
  expect((await sample(name, "line")).text).toContain(words);
});

test("a bug that only a large case shows gets a small one, which removes only what is there", async () => {
  const { counterexample } = await sample("only-large-case-fails", "case");
  expect(counterexample).toMatchObject({
    isOurs: true,
    input: expect.stringMatching(/^4\n\+ (\d+)\n\+ \1\n- \1\n\?\n$/),
  });
});

test("an infinity that the values pass is raised", async () => {
  const least = (start) =>
    program(`long long a, best = ${start};\nwhile (cin >> a) best = min(best, a);\ncout << best;`);
  const files = { "solucion.cpp": least("2e18") };
  for (const [n, value] of [7, 3e9, 5e14].entries())
    Object.assign(files, { [`${n}.in`]: `${2 * value} ${value} ${3 * value}\n`, [`${n}.out`]: `${value}` });
  const { repair } = await tutored(await open(scratch(files)), least("1000000000"), "line");
  expect(repair.source).toBe(least("1000000000000000000"));
});

test("drawn cases refute a change that only fits the package's own", async () => {
  // `a + b` passes them all.
  const pairs = [
    [2, 2],
    [0, 0],
    [2, 2],
  ].map(([a, b], n) => ({ [`${n}.in`]: `${a} ${b}\n`, [`${n}.out`]: `${a * b}` }));
  const files = Object.assign({ "3.in": "3 1.5\n", "3.out": "4.5" }, ...pairs);
  const doing = (operator) => program(`double a, b; cin >> a >> b;\ncout << a ${operator} b;`);
  const repairOf = async (more) =>
    (await tutored(await open(scratch({ ...files, ...more })), doing("-"), "line")).repair?.source;
  expect(await repairOf({})).toBe(doing("+"));
  expect(await repairOf({ "solucion.cpp": doing("*") })).not.toBe(doing("+"));
});

function equalPairs() {
  const random = new Random(1);
  const files = { "config.json": '{"score_type": "Sum"}' };
  for (const n of [3, 8, 200_000]) {
    const values = Array.from({ length: n }, () => random.int(1, 1000));
    const seen = new Map();
    const pairs = values.reduce(
      (sum, value) => sum + seen.set(value, (seen.get(value) ?? 0) + 1).get(value) - 1,
      0,
    );
    Object.assign(files, { [`${n}.in`]: `${n}\n${values.join(" ")}\n`, [`${n}.dat`]: `${pairs}\n` });
  }
  return open(scratch(files), { timeLimit: 0.4 });
}

test("a slow program keeps its points and is told how its work grows, and an endless one is not", async () => {
  const [opened, slow] = [await equalPairs(), sourceAt("any-problem/quadratic.cpp")];
  const { score, clues } = await tutored(opened, slow, "line");
  expect([score, clues]).toMatchObject([66.67, [{ id: "too-slow", line: 9 }]]);
  expect(clues[0].message).toMatch(/La línea 9 da unas N²\/2 vueltas.*Con N = 200.000 son 20.000 millones/);
  const endless = slow.replace("long long c = 0;", "long long c = 0; for (volatile int k = n; k > 99;);");
  expect((await tutored(opened, endless, "case")).clues).toMatchObject([{ id: "endless-loop", line: 7 }]);
});
