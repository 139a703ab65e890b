// Polygon's full packages, which have their tests.

import { XMLParser } from "fast-xml-parser";
import { z } from "zod";
import type { ArchiveFile } from "../../input/archive/archive-file.js";
import { MIB } from "../../input/limits.js";
import type { Comparison } from "../../tutor/judge/compare.js";
import { type Contents, type Group, isSource, type Label, type StoredCase, Unusable } from "../package.js";
import { readText, settingsOf } from "../reading.js";
import { checkerAmong, namedFiles } from "./shared.js";

/** An element with nothing in it is read as an empty text. */
const listOf = <T>(name: string, item: z.ZodType<T>) =>
  z
    .union([
      z.literal("").transform(() => []),
      z.record(z.literal(name), z.array(item)).transform((list) => list[name] ?? []),
    ])
    .default([]);

const SOURCE = z.object({ path: z.string() });
const TEST = z.preprocess(
  (test) => test || {},
  z.object({
    group: z.string().optional(),
    points: z.coerce.number().default(0),
    sample: z.string().optional(),
  }),
);
const GROUP = z.object({
  name: z.string(),
  points: z.coerce.number().default(0),
  "points-policy": z.enum(["complete-group", "each-test"]),
  dependencies: listOf("dependency", z.object({ group: z.string() })),
});
const TESTSET = z.object({
  name: z.string(),
  "time-limit": z.coerce.number().positive(),
  "memory-limit": z.coerce.number().positive(),
  "input-path-pattern": z.string(),
  "answer-path-pattern": z.string(),
  tests: listOf("test", TEST),
  groups: listOf("group", GROUP),
});
const PROBLEM = z.object({
  names: listOf("name", z.object({ language: z.string(), value: z.string() })),
  judging: z.object({
    "input-file": z.string().default(""),
    "output-file": z.string().default(""),
    "run-count": z.string().default("1"),
    testset: z.array(TESTSET),
  }),
  assets: z.object({
    checker: z.object({ name: z.string().default(""), source: SOURCE.optional() }),
    interactor: z.unknown().optional(),
    solutions: listOf("solution", z.object({ tag: z.string(), source: SOURCE })),
  }),
});

const LISTS =
  /\.(names\.name|judging\.testset|tests\.test|groups\.group|dependencies\.dependency|solutions\.solution)$/;
const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: "",
  parseTagValue: false,
  isArray: (_, path, __, isAttribute) => !isAttribute && LISTS.test(String(path)),
});

const EXACT = { by: "tokens", mindsCase: true } as const;
const within = (error: number) => ({ ...EXACT, absolute: error, relative: error });

/** testlib's stock checkers that need no build. Any other is built from the package's copy. */
// biome-ignore format: a table
const STOCK: Record<string, Comparison> = {
  wcmp: EXACT, ncmp: EXACT, hcmp: EXACT, lcmp: { by: "lines" }, yesno: { by: "tokens" }, nyesno: { by: "tokens" },
  rcmp4: within(1e-4), rcmp6: within(1e-6), rcmp9: within(1e-9), dcmp: within(1e-6),
  rcmp: { ...EXACT, absolute: 1.5e-6 }, acmp: { ...EXACT, absolute: 1.5e-6 }, rncmp: { ...EXACT, absolute: 1.5e-5 },
};

// biome-ignore format: a table
const LABELS: Record<string, Label> = {
  main: "accepted", accepted: "accepted", "wrong-answer": "wrong-answer", "presentation-error": "wrong-answer",
  "time-limit-exceeded": "timeout", "memory-limit-exceeded": "crash", rejected: "rejected",
};

type Test = StoredCase & z.output<typeof TEST>;

function groupsOf(tests: Test[], groups: z.output<typeof GROUP>[]): Group[] | undefined {
  if ([...tests, ...groups].every(({ points }) => points === 0)) return undefined;
  const testsOf = (name: string) => tests.filter(({ group }) => group === name);
  const scored = groups.flatMap((group): Group[] => {
    // The set grows as it is walked, which takes in what the dependencies depend on.
    const needed = new Set(group.dependencies.map((one) => one.group));
    for (const name of needed)
      for (const one of groups.find((other) => other.name === name)?.dependencies ?? [])
        needed.add(one.group);
    const [earlier, own] = [[...needed].flatMap(testsOf), testsOf(group.name)];
    const isWhole = group["points-policy"] === "complete-group";
    const ofTests = own.reduce((sum, test) => sum + test.points, 0);
    const points = ofTests || group.points;
    // Nothing says how much of the group's points each test earns.
    if (!isWhole && points !== ofTests) throw new Unusable("scoring", `each-test: ${group.name}`);
    const share: Group["share"] = (shareOf) => {
      if (![...earlier, ...(isWhole ? own : [])].every((one) => shareOf(one) >= 1)) return 0;
      return isWhole ? 1 : own.reduce((sum, test) => sum + test.points * shareOf(test), 0) / points;
    };
    const id = Number(/^\D*(\d+)$/.exec(group.name)?.[1]) || undefined;
    return [{ id, points, cases: [...earlier, ...own], share }];
  });
  const alone = tests.filter((test) => !groups.some(({ name }) => name === test.group));
  return [...scored, ...alone.map((test) => ({ points: test.points, cases: [test] }))];
}

export async function readPolygon(problemFile: ArchiveFile, files: ArchiveFile[]): Promise<Contents> {
  const parseXml = (text: string): unknown => parser.parse(text, true).problem;
  const { names, judging, assets } = await settingsOf(problemFile, parseXml, PROBLEM);
  if (assets.interactor || judging["run-count"] !== "1") throw new Unusable("interactive", problemFile.path);
  if (/<asset name="solution"/.test(await readText(problemFile)))
    throw new Unusable("named-files", "files/resources");
  const testset = judging.testset.find(({ name }) => name === "tests");
  if (!testset) throw new Unusable("bad-config", `${problemFile.path}: testset`);
  const byPath = new Map(files.map((file) => [file.path, file]));
  function numbered(pattern: string, number: number): ArchiveFile {
    const path = pattern.replace(/%(\d{0,2})d/, (_, width) => String(number).padStart(Number(width), "0"));
    const file = byPath.get(path);
    if (!file) throw new Unusable("missing-tests", path);
    return file;
  }
  const cases = testset.tests.map((test, index) => ({
    ...test,
    input: numbered(testset["input-path-pattern"], index + 1),
    answer: numbered(testset["answer-path-pattern"], index + 1),
    isSample: test.sample === "true",
    marking: { args: [], fullScore: test.points || undefined },
  }));
  const stock = Object.entries(STOCK).find(([name]) => assets.checker.name === `std::${name}.cpp`)?.[1];
  const checkerFile = byPath.get(assets.checker.source?.path ?? "");
  if (!stock && !checkerFile) throw new Unusable("own-checker", assets.checker.source?.path);
  const standard = (name: string) => name.replace(/^std(in|out)$/, "");
  return {
    format: "Polygon",
    title: (names.find(({ language }) => language === "spanish") ?? names[0])?.value,
    cases,
    groups: groupsOf(cases, testset.groups),
    comparison: stock ?? EXACT,
    checker: checkerAmong(checkerFile && !stock ? [checkerFile] : [], "testlib"),
    files: namedFiles(standard(judging["input-file"]), standard(judging["output-file"])),
    timeLimit: testset["time-limit"] / 1000,
    memoryMib: testset["memory-limit"] / MIB,
    solutions: assets.solutions.flatMap(({ tag, source }) => {
      const [file, label] = [byPath.get(source.path), LABELS[tag]];
      return file && label && isSource(file) ? [{ file, label }] : [];
    }),
  };
}
