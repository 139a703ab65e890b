import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { packagesAt } from "../../src/packages/discover.js";
import { learnShape } from "../../src/packages/inputs/shape.js";
import { loadPackage } from "../../src/packages/load.js";
import { Unusable } from "../../src/packages/package.js";
import { readPackage } from "../../src/packages/read.js";
import type { Random } from "../../src/random.js";
import { describeDifference } from "../../src/report/any-problem.js";
import { type Comparison, hasRightValues } from "../../src/tutor/judge/compare.js";
import { Runner } from "../../src/tutor/judge/runner.js";

const pick = <T>(random: Random, items: readonly [T, ...T[]]) =>
  items[random.int(0, items.length - 1)] ?? items[0];

const SCRAPS = ["1", "0", " ", "\n", ".", "-", "e", "\0", "a", "Ñ", "\udcf1", "`", "1.5 "] as const;
const COMPARISONS: [Comparison, ...Comparison[]] = [
  { by: "lines", ignoresEncoding: true },
  { by: "tokens", absolute: 1e-6 },
  { by: "tokens", mindsSpace: true },
  { by: "numbers", relative: 1e-6 },
];
const LONGEST_SENTENCE = 400;

/** A long, repetitive output goes through all that compares and describes one. */
export async function fuzzOutput(random: Random): Promise<[string, undefined]> {
  const scraps = () => Array.from({ length: random.int(1, 3) }, () => pick(random, SCRAPS)).join("");
  const stdout = scraps().padEnd(100_000, scraps()) + scraps();
  const answer = random.oneIn(2) ? scraps() : stdout.slice(0, -1) + scraps();
  const problem = { harness: {}, comparison: pick(random, COMPARISONS), isBadlyWritten: hasRightValues };
  const runner = new Runner({ run: async () => ({ stdout, stderr: "", exit: 0, faults: [] }) }, problem, 1);
  const sentence = describeDifference("es", await runner.run({ input: "", answer, subtasks: [] }));
  if (sentence.length > LONGEST_SENTENCE) throw new Error(`A difference took ${sentence.length} characters.`);
  return ["output compared", undefined];
}

const FOLDERS = [
  "",
  "",
  "a/",
  "test/",
  "data/secret/",
  "cases/",
  "input/",
  "output/",
  "subtarea 1/",
  "a/b/",
] as const;
// biome-ignore format: a list
const NAMES = [
  "1.in", "1.in", "1.out", "1.ans", "1.dat", "2.IN", "input0.txt", "output0.txt", "a.out", "x.zip", "check.cpp",
  "problem.yaml", "testdata.yaml", "task.yaml", "config.json", "problem.xml", "testplan",
] as const;
const TEXTS = [
  "",
  "1 2\n",
  "{}",
  "type: scoring",
  "n_input: 1",
  "<problem>",
  "&a [*a]",
  "1 50",
  "PK\x03\x04",
] as const;
const TARGETS = [".", "..", "../..", "a", "1.in", "test", "missing", "../outside"] as const;
const OUTSIDE = "the text outside";

/** Any folder, links included, is read or left out with a reason, and nothing from outside it is read. */
export async function fuzzFolder(random: Random): Promise<[string, undefined]> {
  const parent = mkdtempSync(join(tmpdir(), "millas-fuzz-"));
  const root = join(parent, "problems");
  writeFileSync(join(parent, "outside"), OUTSIDE);
  const paths = new Set(
    Array.from({ length: random.int(1, 8) }, () => pick(random, FOLDERS) + pick(random, NAMES)),
  );
  for (const path of ["1.in", "1.out", ...paths].filter((one, index, all) => all.indexOf(one) === index)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    if (random.oneIn(6)) symlinkSync(pick(random, TARGETS), join(root, path));
    else writeFileSync(join(root, path), pick(random, TEXTS));
  }
  try {
    for (const path of await packagesAt(root)) {
      const { cases } = await loadPackage(await readPackage(path));
      if (JSON.stringify(cases).includes(OUTSIDE)) throw new Error("A file outside the package was read.");
      await learnShape(cases.map(({ input }) => input));
    }
    return ["folder read", undefined];
  } catch (error) {
    if (!(error instanceof Unusable)) throw error;
    return ["folder left out", undefined];
  } finally {
    rmSync(parent, { recursive: true });
  }
}
