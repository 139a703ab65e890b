import { expect, test } from "vitest";
import { findProgram } from "../../src/input/program/program-text.js";
import { chain } from "../helpers.js";
import { SOLUTION } from "../judge/programs.js";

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
