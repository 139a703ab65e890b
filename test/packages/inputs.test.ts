import { expect, test } from "vitest";
import { smallerInputs } from "../../src/packages/inputs/cut.js";
import { drawInput } from "../../src/packages/inputs/draw.js";
import { formatInput, parseRows, rowsOf } from "../../src/packages/inputs/layout.js";
import { keepsShape, learnShape } from "../../src/packages/inputs/shape.js";
import { Random } from "../../src/random.js";

const random = new Random(7);
const list = (length, make) => Array.from({ length }, (_, index) => make(index));
const lines = (...rows) => `${rows.map((row) => [row].flat().join(" ")).join("\n")}\n`;
const numbers = (text) => rowsOf(text).map((row) => row.map(Number));
const sum = (values) => values.reduce((total, one) => total + one, 0);

/** For each kind of statement: how its cases are made, and a check of its rules that knows nothing of the learner. */
const STATEMENTS = {
  "a sorted list, and K up to N": [
    (n) =>
      lines(
        [n, random.int(1, n)],
        list(n, () => random.int(1, 999)).sort((a, b) => a - b),
      ),
    (text) => {
      const [[n, k], values] = numbers(text);
      return (
        values.length === n && k >= 1 && k <= n && values.every((one, at) => one >= (values[at - 1] ?? 1))
      );
    },
  ],
  "a permutation": [
    (n) => lines(n, random.shuffled(list(n, (index) => index + 1))),
    (text) =>
      numbers(text)[1]
        .toSorted((a, b) => a - b)
        .every((one, at) => one === at + 1),
  ],
  "a tree": [
    (n) =>
      lines(
        n,
        ...random.shuffled(list(n - 1, (index) => random.shuffled([random.int(1, index + 1), index + 2]))),
      ),
    (text) => {
      const [[n], ...edges] = numbers(text);
      const reached = new Set([1]);
      for (const vertex of reached)
        for (const edge of edges) if (edge.includes(vertex)) for (const end of edge) reached.add(end);
      return edges.length === n - 1 && reached.size === n && Math.max(...reached) === n;
    },
  ],
  "T cases": [
    (n) =>
      lines(
        n,
        ...list(n, () => random.int(1, 6)).flatMap((length) => [
          length,
          list(length, () => random.int(0, 9)),
        ]),
      ),
    (text) => {
      const [[times], ...rows] = numbers(text);
      return (
        rows.length === 2 * times &&
        list(times, (at) => rows[2 * at][0] === rows[2 * at + 1].length).every(Boolean)
      );
    },
  ],
  "a bound on a sum": [
    (n) => {
      const values = list(n, () => random.int(1, 5));
      return lines([n, sum(values) + random.int(0, 3)], values);
    },
    (text) => sum(numbers(text)[1]) <= numbers(text)[0][1],
  ],
  "ranges that depend on a tag": [
    (n) => lines([n, n], ...list(n, (index) => (index % 2 ? [1, random.int(1, n)] : [2, -random.int(1, 9)]))),
    (text) =>
      numbers(text)
        .slice(1)
        .every(([tag, value]) =>
          tag === 1 ? value >= 1 && value <= numbers(text)[0][0] : tag === 2 && value < 0,
        ),
  ],
  "a grid with one start": [
    (n) => {
      const [width, start] = [n + random.int(0, 2), random.int(0, n - 1)];
      return lines(
        n,
        width,
        ...list(n, (row) =>
          list(width, (column) => (row === start && column === start ? "S" : ".#"[random.int(0, 1)])).join(
            "",
          ),
        ),
      );
    },
    (text) => {
      const [height, width, ...rows] = text.trimEnd().split("\n");
      return (
        rows.length === Number(height) &&
        rows.every((row) => row.length === Number(width)) &&
        text.split("S").length === 2
      );
    },
  ],
};

test.each(Object.entries(STATEMENTS))("drawn and cut inputs keep to %s", async (_, [make, isValid]) => {
  const inputs = [2, 3, 5, 30, 60, 90].map(make);
  const shape = await learnShape(inputs);
  const drawn = list(60, (index) =>
    drawInput(shape, random, { size: 4, spread: index % 2 ? 9 : Infinity }),
  ).filter(Boolean);
  const cut = [...smallerInputs(shape, parseRows(shape.layout, rowsOf(inputs[3])))].filter((one) =>
    keepsShape(shape, one),
  );
  const texts = [...drawn, ...cut].map((instances) => formatInput(shape.layout, instances));
  expect([drawn.length > 15, cut.length > 0]).toEqual([true, true]);
  expect(texts.filter((text) => !isValid(text))).toEqual([]);
});

test("where spaces may be part of the input, nothing is learnt", async () => {
  expect(await learnShape(["2\n  #\n# #\n", "1\n #\n"])).toBeUndefined();
});

test("a number made of 0 and 1 is a row of a grid only where its field has no other digits", async () => {
  const kindOfSecondLine = async (...inputs) => (await learnShape(inputs)).ranges.get("1.0").kind;
  expect(await kindOfSecondLine("7 1\n10110\n", "8 2\n25\n", "9 4\n1\n")).toBe("integer");
  expect(await kindOfSecondLine("7 1\n10110\n", "8 2\n11\n", "9 4\n1\n")).toBe("word");
});
