import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Shelf } from "../../src/packages/catalog.js";
import { loadPackage } from "../../src/packages/problem.js";
import { packagesAt, readPackage } from "../../src/packages/read.js";
import { variedInputs } from "../../src/packages/varied.js";
import { firstDifference } from "../../src/tutor/judge/compare.js";
import { scratch, zipOf } from "../support/helpers.js";

const pairs = (extension, ...names) =>
  Object.fromEntries(
    names.flatMap((name) => [
      [`${name}.in`, "1 2\n"],
      [`${name}.${extension}`, "3\n"],
    ]),
  );
const oia = (config, ...names) => ({
  "config.json": JSON.stringify(config),
  "casos.zip": zipOf(pairs("dat", ...names)),
});
const kattis = (problem, more = {}) => ({
  "problem.yaml": problem,
  ...pairs("ans", "data/sample/1", "data/secret/a/1", "data/secret/a/2", "data/secret/b/1"),
  ...more,
});
const load = async (files) => loadPackage(await readPackage(scratch(files)));

async function pointsOf(files) {
  const { subtasks, cases } = await load(files);
  return subtasks.map(
    ({ id, points }) =>
      `${points}: ${cases
        .filter((one) => one.subtasks.includes(id))
        .map(({ name }) => name.replace(/\.in$|secret\//g, ""))
        .join(" ")}`,
  );
}

test.each([
  [
    "a digit for each subtask",
    oia({ subtask_scores: { 1: 20, 3: 80 } }, "S13E01", "S3E01"),
    ["20: S13E01", "80: S13E01 S3E01"],
  ],
  [
    "one subtask and its dependencies",
    oia(
      { subtask_scores: { 1: 1, 2: 1, 12: 2 }, subtask_dependencies: { 12: [1], 2: "all" } },
      "S01E1",
      "S02E1",
      "S12E1",
    ),
    ["25: S01E1", "25: S01E1 S02E1 S12E1", "50: S01E1 S12E1"],
  ],
  ["a sum", oia({ score_type: "Sum", score_parameters: 1 }, "a", "b"), ["50: a", "50: b"]],
  [
    "counts",
    oia(
      {
        score_parameters: [
          [30, 1],
          [70, 2],
        ],
      },
      "c",
      "a",
      "b",
    ),
    ["30: a", "70: b c"],
  ],
  [
    "patterns",
    oia(
      {
        score_parameters: [
          [30, "a|b"],
          [70, "b"],
        ],
      },
      "a",
      "ba",
      "cb",
    ),
    ["30: a ba", "70: ba"],
  ],
  ["pass or fail", kattis("name: x"), ["100: sample/1 a/1 a/2 b/1"]],
  [
    "groups",
    kattis("type: scoring", {
      "data/testdata.yaml": "on_reject: continue\ngrader_flags: ignore_sample",
      "data/secret/a/testdata.yaml": "accept_score: 40\ngrader_flags: min",
      "data/secret/b/testdata.yaml": "accept_score: 60\ngrader_flags: min",
    }),
    ["40: a/1 a/2", "60: b/1"],
  ],
  [
    "a stop at the first failure",
    kattis("type: scoring"),
    ["25: sample/1", "25: sample/1 a/1", "25: sample/1 a/1 a/2", "25: sample/1 a/1 a/2 b/1"],
  ],
  ["plain pairs", { "entrada1.txt": "1", "salida1.txt": "1" }, ["100: entrada1.txt"]],
])("points by %s", async (_, files, points) => {
  expect(await pointsOf(files)).toEqual(points);
});

test.each([
  ["own-checker", { ...oia({}, "a"), checker: "\x7fELF" }],
  ["own-checker", { ...pairs("out", "1"), "check.cpp": "" }],
  ["own-checker", kattis("validation: custom")],
  ["own-checker", kattis("", { "output_validators/v/v.py": "" })],
  ["interactive", kattis("type: [scoring, multi-pass]")],
  ["interactive", oia({ task_type: "Communication" }, "a")],
  ["named-files", oia({ task_type_parameters: '["alone", ["a.in", ""], "diff"]' }, "a")],
  ["no-answer", { ...pairs("out", "1"), "2.in": "5" }],
  ["no-answer", kattis("", { "data/secret/c.in": "" })],
  ["no-input", { ...pairs("out", "1"), "2.out": "5" }],
  ["no-cases", { "enunciado.pdf": "%PDF" }],
  ["bad-config", { ...oia({}, "a"), "config.json": "{" }],
  ["bad-config", kattis("limits: { memory: lots }")],
  ["scoring", oia({ subtask_scores: { 1: 50, 2: 50 } }, "S1E01")],
  ["scoring", oia({ subtask_scores: { 1: 100 } }, "S1E01", "S2E01")],
  ["scoring", kattis("type: scoring", { "data/testdata.yaml": "grader_flags: max" })],
  ["comparison", kattis("validator_flags: float_tolerance")],
  ["comparison", kattis("", { "data/secret/a/testdata.yaml": "output_validator_flags: case_sensitive" })],
  ["no-cpp-grader", { ...oia({}, "a"), "graders/grader.java": "" }],
  ["nested", { "a/config.json": "{}", ...pairs("dat", "a/1", "b/1") }],
  ["unreadable", { ...oia({}, "a"), "casos.zip": "PK broken" }],
])("left out as %s (%#)", async (flaw, files) => {
  await expect(load(files)).rejects.toMatchObject({ flaw });
});

test("a zip with a folder in it reads as that folder, with Windows's line ends and a title by language", async () => {
  const files = kattis(
    "name: { sv: Summa, es: La suma }\nlimits: { time_limit: 2, memory: 64 }\nvalidator_flags: float_tolerance 1e-6",
    { "data/sample/1.in": "1\r\n" },
  );
  const zip = zipOf(Object.fromEntries(Object.entries(files).map(([path, text]) => [`suma/${path}`, text])));
  const loaded = await loadPackage(await readPackage(join(scratch({ "a.zip": zip }), "a.zip")));
  expect(loaded).toMatchObject({
    title: "La suma",
    timeLimit: 2,
    harness: { memoryMib: 64 },
    comparison: { absolute: 1e-6, relative: 1e-6 },
  });
  expect(loaded.cases.filter(({ isSample }) => isSample)).toMatchObject([{ input: "1\n" }]);
});

test("a folder of packages is told from a package", async () => {
  expect(await packagesAt(scratch({ "LEEME.md": "", "b.zip": "", ...pairs("out", "a/1") }))).toHaveLength(2);
  for (const files of [pairs("out", "1"), { "input/1.txt": "", "output/1.txt": "" }, kattis("")]) {
    const folder = scratch(files);
    expect(await packagesAt(folder)).toEqual([folder]);
  }
});

test("the shelf sees a package mended and removed, and tells once of a broken one", async () => {
  const folder = scratch({ ...pairs("out", "a/1"), "b/1.in": "" });
  const told = [];
  const shelf = new Shelf(folder, (_, { flaw }) => told.push(flaw));
  const usable = async () => (await shelf.look()).filter(({ flaw }) => !flaw).map(({ name }) => name);
  expect([await usable(), await usable(), told]).toEqual([["a"], ["a"], ["no-answer"]]);
  writeFileSync(join(folder, "b/1.out"), "1");
  rmSync(join(folder, "a"), { recursive: true });
  expect(await usable()).toEqual(["b"]);
});

test("varied inputs keep counts, orders and signs", () => {
  const varied = variedInputs(["3\n5 1 9\nADD 4\n", "2\n7 2\nADD 8\n"], 50);
  expect(new Set(varied).size).toBe(50);
  for (const input of varied) expect(input).toMatch(/^(3\n\d+ \d+ \d+|2\n\d+ \d+)\nADD \d+\n$/);
});

const [lines, tokens] = [{ by: "lines" }, { by: "tokens" }];
test.each([
  [lines, " 1  2 \r\n3\n\n", "1 2\n3", undefined],
  [lines, "1\n2", "1 2", { line: 1, word: 2, got: "\n", expected: "2" }],
  [lines, "1\n2\n\n7", "1\n2\n", { line: 4, word: 1, got: "7" }],
  [lines, "1", "1\n2", { line: 1, word: 2, expected: "2" }],
  [lines, "si", "SI", { line: 1, word: 1, got: "si", expected: "SI" }],
  [tokens, "si\n2", "SI 2", undefined],
  [{ ...tokens, mindsSpace: true }, "1  2", "1 2", { line: 1, word: 2, got: " ", expected: "2" }],
  [tokens, "1.0", "1", { line: 1, word: 1, got: "1.0", expected: "1" }],
  [{ ...tokens, relative: 0.01 }, "1.005e2", "100", undefined],
  [{ ...tokens, absolute: 0.01 }, "nan", "0", { line: 1, word: 1, got: "nan", expected: "0" }],
])("%j: %j against %j", (comparison, output, answer, difference) => {
  expect(firstDifference(comparison, output, answer)).toEqual(difference);
});
