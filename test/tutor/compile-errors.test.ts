import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { finish } from "../../dev/clang.js";
import { millasProblem } from "../../src/millas/judging/problem.js";
import { describeCauses } from "../../src/report/build-failure.js";
import { CAUSES } from "../../src/tutor/compile-errors/causes.js";
import { explainErrors } from "../../src/tutor/compile-errors/find-causes.js";
import { SOLUTION, solutionWith } from "../support/programs.js";
import { EXAMPLES } from "./compile-examples.js";

function explain(source) {
  const { causes, mended } = finish(explainErrors(source, millasProblem(1).statementNames(source)));
  return { ...causes[0], causes, mended };
}

const RIGHT = SOLUTION.replace("<vector>", "<bits/stdc++.h>");

function programOf(example) {
  if (example.startsWith("#include <cstdio>")) return example;
  const [from, to] = example.split(" => ");
  return to === undefined
    ? RIGHT.replace("a.size();", () => `a.size();\n    ${example}`)
    : RIGHT.replace(from, () => to);
}

test.each(Object.keys(CAUSES))("%s explains its own example, with all its values", (id) => {
  const source = programOf(EXAMPLES[id]);
  const explanation = explain(source);
  expect(explanation?.id).toBe(id);
  for (const language of ["es", "en"]) {
    const { body, step } = describeCauses(language, explanation, [], source);
    expect(body.at(-1) + step).not.toMatch(/∅|NaN|línea 0|\{#?\d\}/);
  }
});

test.each([
  ["no-using", "no-using", 2],
  ["no-m", "statement-name", 6],
  ["function-as-variable", "function-as-variable", 14],
  ["types-in-call", "types-in-call", 10],
  ["task-header", "spare-header", 1],
  ["header-typo", "header-name", 1],
  ["bits-typo", "header-name", 1],
  ["size-no-parens", "call-needs-brackets", 8],
  ["cin-swapped", "cin-arrows", 7],
  ["for-commas", "for-parts", 21],
  ["else-without-if", "if-needs-braces", 13],
  ["return-two", "return-two", 17],
  ["vector-no-index", "needs-index", 12],
])("%s is %s on line %i, and has a mend that compiles", (name, id, line) => {
  const source = readFileSync(new URL(`../fixtures/faults/compile/${name}.cpp`, import.meta.url), "utf8");
  expect(explain(source)).toMatchObject({ id, line, mended: expect.toSatisfy((all) => all.length > 0) });
});

test("an unclosed brace is placed by the indentation, not at the end of the file", () => {
  expect(explain(SOLUTION.replace("fare = m[i];\n        }", "fare = m[i];"))).toMatchObject({
    line: 15,
    values: [12],
    mended: [SOLUTION],
  });
});

test("the text shows the mend that was proven", () => {
  expect(explain(solutionWith("vector<pair<int, int>> v; v.push_back(M, 2);")).values[1]).toBe(
    "push_back({M, 2})",
  );
});

test("a directive that is misspelt is not taken for a comment", () => {
  expect(explain(`#Define X 1\n${SOLUTION}`)).toMatchObject({ id: "misspelt", values: ["Define", "define"] });
});

test("a name that is like no other gets no guess", () => {
  expect(explain(solutionWith("M += j;"))).toMatchObject({ id: "undeclared", mended: [] });
});

const sample = (name) =>
  readFileSync(new URL(`../fixtures/faults/compile/${name}.cpp`, import.meta.url), "utf8");
const placesOf = (source) => explain(source).causes.map(({ id, line }) => `${id} ${line}`);

test("after a certain mend it goes on, and gives the program with all of them", () => {
  expect(placesOf(sample("three-errors"))).toEqual(["java 6", "missing-semicolon 11", "return-two 16"]);
  expect(explain(sample("three-errors")).mended).toHaveLength(1);
});

test("later errors keep their own lines when a mend adds one, and one with no mend ends the list", () => {
  const source = SOLUTION.replace("using namespace std;", "").replace("pesos += cash", "total += cash");
  expect([placesOf(source), explain(source).mended]).toEqual([["no-using 2", "undeclared 19"], []]);
});

test("a program that was pasted twice has two mains", () => {
  expect(explain(sample("pasted-twice"))).toMatchObject({ id: "defined-twice", values: ["main", 4] });
});

test("a last resort that cures nothing gives no advice", () => {
  expect(explain(solutionWith("if (M 2 3) {}")).id).toBe("unexpected-token");
});

test("a mend that scores nothing is not announced as a score", () => {
  const explained = {
    causes: [{ id: "missing-semicolon", line: 1, values: [] }],
    proof: { source: "", points: 0 },
  };
  expect(describeCauses("es", explained, [], "").step).toMatch(/compila, pero todavía no da bien[^/]*$/);
});
