import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { finish } from "../../dev/clang.js";
import { CAUSES } from "../../src/diagnosis/compile/causes.js";
import { explainErrors } from "../../src/diagnosis/compile/explain.js";
import { describeCause } from "../../src/locales/compile/describe.js";
import { SOLUTION, solutionWith } from "../judge/programs.js";

const explain = (source) => finish(explainErrors(source));
const RIGHT = SOLUTION.replace("<vector>", "<bits/stdc++.h>");

function programOf(example) {
  if (example.startsWith("#include <cstdio>")) return example;
  const [from, to] = example.split(" => ");
  return to === undefined
    ? RIGHT.replace("a.size();", () => `a.size();\n    ${example}`)
    : RIGHT.replace(from, () => to);
}

test.each(Object.entries(CAUSES))("%s explains its own example, with all its values", (id, { example }) => {
  const source = programOf(example);
  const explanation = explain(source);
  expect(explanation?.id).toBe(id);
  for (const language of ["es", "en"]) {
    const { body, step } = describeCause(language, explanation, [], source);
    expect(body.at(-1) + step).not.toMatch(/∅|NaN|línea 0|\{#?\d\}/);
  }
});

test.each([
  ["no-using", "no-using", 2],
  ["header-typo", "header-name", 1],
  ["bits-typo", "header-name", 1],
  ["size-no-parens", "call-needs-brackets", 8],
  ["cin-swapped", "cin-arrows", 7],
  ["for-commas", "for-parts", 21],
  ["else-without-if", "if-needs-braces", 13],
  ["return-two", "return-two", 17],
  ["vector-no-index", "needs-index", 12],
])("%s is %s on line %i, and has a mend that compiles", (name, id, line) => {
  const source = readFileSync(new URL(`../faults/compile/${name}.cpp`, import.meta.url), "utf8");
  expect(explain(source)).toMatchObject({ id, line, mended: expect.toSatisfy((all) => all.length > 0) });
});

test("an unclosed brace is placed by the indentation, not at the end of the file", () => {
  expect(explain(SOLUTION.replace("fare = m[i];\n        }", "fare = m[i];"))).toMatchObject({
    line: 15,
    values: ["12"],
    mended: [SOLUTION],
  });
});

test("the text shows the mend that was proven", () => {
  expect(explain(solutionWith("vector<pair<int, int>> v; v.push_back(M, 2);")).values[1]).toBe(
    "push_back({M, 2})",
  );
});

test.each(["# <iostream>", "#Define X 1"])("%s is not taken for a comment", (directive) => {
  expect(explain(`${directive}\n${SOLUTION}`)?.id).not.toBe("hash-comment");
});

test("a name that is like no other gets no guess", () => {
  expect(explain(solutionWith("M += j;"))).toMatchObject({ id: "undeclared", mended: [] });
});

test("with a second error further down, the first is still explained, and nothing is said to compile", () => {
  const source = SOLUTION.replace("a.size();", "a.size()").replace("pesos += cash", "total += cash");
  expect(explain(source)).toMatchObject({ id: "missing-semicolon", line: 8, mended: [] });
});
