import { expect, test } from "vitest";
import { findProgram } from "../../src/input/program/program-text.js";
import { readCaseText } from "../../src/millas/reader/read-case.js";
import { chain } from "../support/helpers.js";
import { faulty, SOLUTION } from "../support/programs.js";

const CODE = SOLUTION.trimEnd();
const lines = CODE.split("\n");
const fenced = (text, fence = "```") => `${fence}cpp\n${text}\n${fence}`;
const squeezed = (text) => text.replace(/\s/g, "");

test.each([
  ["a space", lines.map((line, i) => `${i + 1} ${line}`)],
  ["a tab, aligned", lines.map((line, i) => `${String(i + 1).padStart(3)}\t${line}`)],
  ["a full stop", lines.map((line, i) => `${i + 1}. ${line}`)],
  ["a bar", lines.map((line, i) => `${i + 1} | ${line}`)],
  ["lines of their own", lines.flatMap((line, i) => [i + 1, line])],
  ["a column above", [...lines.map((_, i) => i + 1), ...lines]],
])("line numbers with %s are taken out, with a note", (_, numbered) => {
  for (const text of [numbered.join("\n"), fenced(numbered.join("\n"))]) {
    const { source, cleanings } = findProgram(text);
    expect([squeezed(source), cleanings]).toEqual([squeezed(CODE), ["line-numbers"]]);
  }
});

test("the rows of a case beside the code are no line numbers", () => {
  expect(findProgram(`${fenced(CODE)}\n${chain(30)}`)).toMatchObject({
    cleanings: [],
    outside: expect.stringContaining(chain(30)),
  });
});

test.each([
  [fenced(CODE, "`````"), ["long-fence"]],
  [fenced(CODE.replaceAll("    ", "\u00a0\u00a0\u00a0\u00a0")), ["odd-spaces"]],
  [fenced(CODE.replace("A right", "A\u00a0right")), []],
])("what g++ would refuse gets a note, and nothing else does: %#", (text, cleanings) => {
  const program = findProgram(text);
  expect([program.source.trim(), program.cleanings]).toEqual([CODE, cleanings]);
});

const asSent = (name) => faulty(`../messages/${name}.txt`).toString();

test("blocks that make one program are joined, and of two versions the last is taken", () => {
  expect(findProgram(asSent("two-blocks"))).toMatchObject({
    source: expect.stringMatching(/^#include.*void mejorar.*\}\nvector<int> millas/s),
    cleanings: ["joined-blocks"],
  });
  const { source, cleanings } = findProgram(asSent("old-and-new"));
  expect([source.includes("y = puntos"), source.includes("y += puntos"), cleanings]).toEqual([
    false,
    true,
    ["last-version"],
  ]);
});

test("a new version of one function keeps what stood around the old one", () => {
  const newer = CODE.slice(CODE.indexOf("vector<int> millas")).replace("cash == 0", "!cash");
  expect(squeezed(findProgram(`${fenced(CODE)}\nahora:\n${fenced(newer)}`).source)).toBe(
    squeezed(CODE.replace("cash == 0", "!cash")),
  );
});

test.each(["int M = a.size();", "if (x) { y = 1; }", "a.cpp:3: error: expected ';'", chain(2)])(
  "a block with %j is no part of the program",
  (other) => {
    for (const text of [`${fenced(other)}\n${fenced(CODE)}`, `${fenced(CODE)}\n${fenced(other)}`])
      expect(findProgram(text)).toMatchObject({ source: `${CODE}\n`, cleanings: [] });
  },
);

test.each([
  [`||${CODE}||`, true],
  [`mirá: ||${fenced(CODE)}|| qué tiene?`, true],
  [CODE, false],
  [CODE.replace("|| b[i]", "||\n// otro\nb[i]"), false],
])("spoiler bars are told from C++'s: %#", (text, isCovered) => {
  expect(findProgram(text)).toMatchObject({
    source: expect.stringMatching(/^\/\/ A right[^|]*\|\|[^|]*\}\s*$/),
    isCovered,
  });
});

test("cases after their count are said to be several", () => {
  expect(readCaseText(asSent("counted-cases")).errors).toMatchObject([{ code: "several-cases", found: 2 }]);
});
