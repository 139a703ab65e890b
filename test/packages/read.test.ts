import { rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { Catalog } from "../../src/packages/catalog.js";
import { packagesAt } from "../../src/packages/discover.js";
import { loadPackage } from "../../src/packages/load.js";
import { readPackage } from "../../src/packages/read.js";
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
const polygon = () => ({
  ...Object.fromEntries(["01", "01.a", "02", "02.a", "03", "03.a"].map((name) => [`tests/${name}`, "1"])),
  "problem.xml": `<problem><names><name language="spanish" value="Suma"/></names>
    <judging input-file="" output-file=""><testset name="tests">
      <time-limit>1500</time-limit><memory-limit>67108864</memory-limit>
      <input-path-pattern>tests/%02d</input-path-pattern><answer-path-pattern>tests/%02d.a</answer-path-pattern>
      <tests><test group="1" points="40"/><test group="1"/><test group="2" points="60"/></tests>
      <groups><group name="1" points-policy="complete-group"/>
        <group name="2" points-policy="each-test"><dependencies><dependency group="1"/></dependencies></group></groups>
    </testset></judging><assets><checker name="std::rcmp6.cpp"/></assets></problem>`,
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
  [
    "folders called subtarea",
    pairs("out", "subtarea 2/a", "subtarea 10/b", "ejemplo"),
    ["50: subtarea 2/a", "50: subtarea 10/b"],
  ],
  [
    "names such as suma.in.4a",
    { "suma.in.4a": "1", "suma.out.4a": "1", "a.out": "\x7fELF" },
    ["100: suma.in.4a"],
  ],
  [
    "a manifest in other capitals",
    { "config.JSON": '{"score_type": "Sum"}', ...pairs("dat", "a", "b") },
    ["50: a", "50: b"],
  ],
  ["Polygon's groups", polygon(), ["40: tests/01 tests/02", "60: tests/01 tests/02 tests/03"]],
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
  ["named-files", oia({ task_type_parameters: '["alone", ["../a.in", ""], "diff"]' }, "a")],
  ["own-checker", { ...pairs("out", "1"), "mira.cpp": "registerTestlibCmd(argc, argv);" }],
  [
    "own-checker",
    {
      "task.yaml": "n_input: 1",
      "input/input0.txt": "",
      "output/output0.txt": "",
      "cor/correttore": "\x7fELF",
    },
  ],
  ["other-judge", { ...pairs("out", "1"), "init.yml": "" }],
  ["other-judge", { ...pairs("out", "1"), "reglas.toml": "tolerance = 0.1" }],
  ["output-only", { "task.yaml": "output_only: true" }],
  ["missing-tests", { "task.yaml": "n_input: 2", "input/input0.txt": "", "output/output0.txt": "" }],
  ["missing-tests", { testplan: "a 1\nb 1", ...pairs("out", "cases/a") }],
  ["missing-tests", kattis("type: scoring", { "data/secret/c/testdata.yaml": "" })],
  ["only-samples", pairs("out", "ejemplo1", "ejemplo2")],
  ["wrong-extension", kattis("", pairs("out", "data/secret/c"))],
  ["stray-case", kattis("", { "data/secret/c.in.4a": "" })],
  ["other-archive", { "config.json": "{}", "casos.rar": "Rar!" }],
  ["nested", pairs("out", "suma/1", "resta/1")],
  ["scoring", oia({ score_parameters: [[100, "(a+)+b"]] }, "a".repeat(60))],
  ["no-answer", { ...pairs("out", "1"), "2.in": "5" }],
  ["no-answer", kattis("", { "data/secret/c.in": "" })],
  ["no-input", { ...pairs("out", "1"), "2.out": "5" }],
  ["no-cases", { "enunciado.pdf": "%PDF" }],
  ["bad-config", { ...oia({}, "a"), "config.json": "{" }],
  ["bad-config", kattis("limits: { memory: lots }")],
  ["scoring", oia({ subtask_scores: { 1: 50, 2: 50 } }, "S1E01")],
  ["scoring", oia({ subtask_scores: { 1: 100 } }, "S1E01", "S2E01")],
  ["scoring", kattis("type: scoring", { "data/testdata.yaml": "grading: custom" })],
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

test("limits, titles and comparisons come from each format's own places", async () => {
  expect(await load(polygon())).toMatchObject({
    title: "Suma",
    timeLimit: 1.5,
    memoryMib: 64,
    comparison: { absolute: 1e-6 },
  });
  const { "problem.yaml": _, ...files } = kattis("", {
    "problem.yml": "",
    ".timelimit": "3",
    "problem_statement/problem.tex": "\\problemname{Resta}",
  });
  expect(await load(files)).toMatchObject({ format: "Kattis", title: "Resta", timeLimit: 3 });
});

test.each([
  ["avg under break", "grader_flags: avg\non_reject: break", "b/1", 2 / 3],
  ["avg under break, where the first fails", "grader_flags: avg\non_reject: break", "a/1", 0],
  ["max", "grader_flags: max\non_reject: continue", "a/1", 1 / 2],
])("Kattis's %s is scored as problemtools does", async (_, secret, failing, share) => {
  const inner = "grader_flags: sum";
  const { subtasks } = await load(
    kattis("type: scoring", {
      "data/testdata.yaml": "on_reject: continue\ngrader_flags: ignore_sample",
      "data/secret/testdata.yaml": secret,
      "data/secret/a/testdata.yaml": inner,
      "data/secret/b/testdata.yaml": inner,
    }),
  );
  expect(subtasks.map((one) => one.share(({ name }) => Number(!name.includes(failing))))).toEqual([share]);
});

test("group10 is subtask 10", async () => {
  const groups = [1, 2, 10].map((n) => ({
    ...pairs("ans", `data/secret/group${n}/1`),
    [`data/secret/group${n}/test_group.yaml`]: `max_score: ${n}`,
  }));
  const { subtasks } = await load(
    Object.assign({ "problem.yaml": "problem_format_version: 2025-09\ntype: scoring" }, ...groups),
  );
  expect(subtasks.map(({ id, points }) => [id, Math.round(points * 0.13)])).toEqual([
    [1, 1],
    [2, 2],
    [10, 10],
  ]);
});

test("links inside a package are followed, in a zip too, and one that leaves it is not", async () => {
  const folder = scratch({
    ".env": "secret",
    "p/problem.yaml": "",
    ...pairs("ans", "p/all/1"),
    "p/data/sample/.keep": "",
  });
  symlinkSync("../all", join(folder, "p/data/secret"));
  symlinkSync(".", join(folder, "p/itself"));
  const namesAt = async (path) =>
    (await loadPackage(await readPackage(join(folder, path)))).cases.map(({ name }) => name);
  expect(await namesAt("p")).toEqual(["secret/1.in"]);
  const link = [Buffer.from("../all"), { os: 3, attrs: 0o120777 << 16 }];
  writeFileSync(
    join(folder, "p.zip"),
    zipSync({
      "problem.yaml": Buffer.from(""),
      "all/1.in": Buffer.from("1"),
      "all/1.ans": Buffer.from("1"),
      "data/secret": link,
    }),
  );
  expect(await namesAt("p.zip")).toEqual(["secret/1.in"]);
  symlinkSync("../../.env", join(folder, "p/all/2.in"));
  await expect(namesAt("p")).rejects.toMatchObject({ flaw: "outside-link" });
});

test.each([
  [pairs("out", "suma/1", "test/1"), ["suma", "test"]],
  [{ ...pairs("out", "suma/1", "resta/1"), "a.out": "\x7fELF" }, ["resta", "suma"]],
  [pairs("out", "nivel1/suma/1", "nivel1/resta/1"), ["nivel1/resta", "nivel1/suma"]],
  [pairs("out", "suma/faciles/1", "suma/grandes/1"), ["suma"]],
  [{ ...pairs("out", "a/1", "b/1"), "solucion.cpp": "" }, [""]],
  [{ ...pairs("out", "cases/1", "examples/1"), testplan: "" }, [""]],
])("problems are neither merged nor split (%#)", async (files, names) => {
  const folder = scratch(files);
  expect(await packagesAt(folder)).toEqual(names.map((name) => join(folder, name)));
});

test("a folder of packages is told from a package", async () => {
  expect(await packagesAt(scratch({ "LEEME.md": "", "b.zip": "", ...pairs("out", "a/1") }))).toHaveLength(2);
  for (const files of [pairs("out", "1"), { "input/1.txt": "", "output/1.txt": "" }, kattis("")]) {
    const folder = scratch(files);
    expect(await packagesAt(folder)).toEqual([folder]);
  }
});

test("the catalog sees a package mended and removed, and tells once of a broken one", async () => {
  const folder = scratch({ ...pairs("out", "a/1"), "b/1.in": "" });
  const told = [];
  const catalog = new Catalog(
    folder,
    () => undefined,
    (_, { flaw }) => told.push(flaw),
  );
  const usable = async () => (await catalog.list()).filter(({ flaw }) => !flaw).map(({ name }) => name);
  expect([await usable(), await usable(), told]).toEqual([["a"], ["a"], ["no-answer"]]);
  writeFileSync(join(folder, "b/1.out"), "1");
  rmSync(join(folder, "a"), { recursive: true });
  expect(await usable()).toEqual(["b"]);
});

const [lines, tokens] = [{ by: "lines" }, { by: "tokens" }];
test.each([
  [lines, " 1  2 \r\n3\n\n", "1 2\n3", undefined],
  [lines, "1\n2", "1 2", { line: 1, word: 2, got: "\n", expected: "2" }],
  [lines, "1\n2\n\n7", "1\n2\n", { line: 4, word: 1, got: "7" }],
  [lines, "1", "1\n2", { line: 1, word: 2, expected: "2" }],
  [lines, "si", "SI", { line: 1, word: 1, got: "si", expected: "SI" }],
  [tokens, "Ñ", "ñ", { line: 1, word: 1, got: "Ñ", expected: "ñ" }],
  [{ by: "numbers", absolute: 0.1 }, "x=1.04", "1", undefined],
  [tokens, "si\n2", "SI 2", undefined],
  [{ ...tokens, mindsSpace: true }, "1  2", "1 2", { line: 1, word: 2, got: " ", expected: "2" }],
  [tokens, "1.0", "1", { line: 1, word: 1, got: "1.0", expected: "1" }],
  [{ ...tokens, relative: 0.01 }, "1.005e2", "100", undefined],
  [{ ...tokens, absolute: 0.01 }, "nan", "0", { line: 1, word: 1, got: "nan", expected: "0" }],
])("%j: %j against %j", (comparison, output, answer, difference) => {
  const { offset, ...found } = firstDifference(comparison, output, answer) ?? {};
  expect(found).toEqual(difference ?? {});
});

test("a CMS task with an empty title is called by its folder", async () => {
  const files = { "task.yaml": "title:\nn_input: 1\n", "input/input0.txt": "1", "output/output0.txt": "2" };
  const inFolder = Object.fromEntries(Object.entries(files).map(([path, text]) => [`doble/${path}`, text]));
  expect((await readPackage(join(scratch(inFolder), "doble"))).title).toBe("doble");
});

test("a Polygon group that is paid test by test is left out if only the group has points", async () => {
  const files = polygon();
  files["problem.xml"] = files["problem.xml"]
    .replace('<test group="2" points="60"/>', '<test group="2"/>')
    .replace('<group name="2"', '<group name="2" points="60"');
  await expect(load(files)).rejects.toMatchObject({ flaw: "scoring", detail: "each-test: 2" });
});
