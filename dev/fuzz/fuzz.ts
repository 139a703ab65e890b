import { deepStrictEqual } from "node:assert";
import { zipSync } from "fflate";
import { archiveView } from "../../src/discord/views/archive.js";
import { refusalView, solutionView } from "../../src/discord/views/solution.js";
import type { View } from "../../src/discord/views/view.js";
import { openZip } from "../../src/input/archive/archive.js";
import { ArchiveError } from "../../src/input/archive/archive-file.js";
import { findProgram } from "../../src/input/program/program-text.js";
import type { Language } from "../../src/locales/wording.js";
import { formatCase, graderLine } from "../../src/millas/case.js";
import { randomCase } from "../../src/millas/cases/random-case.js";
import { checkArchive } from "../../src/millas/check-archive.js";
import { checkAnswer } from "../../src/millas/diagnosis/diagnose.js";
import { readCase } from "../../src/millas/reader/read-case.js";
import { readTypedAnswer } from "../../src/millas/reader/typed-answer.js";
import { solve } from "../../src/millas/solver.js";
import { Random } from "../../src/random.js";
import { checkView } from "./check-view.js";
import { fuzzFolder, fuzzOutput } from "./outputs.js";
import { fuzzSource } from "./source.js";

// biome-ignore format: a list of scraps
const SCRAPS = [
  ..." \n\r\t,;|.-+`\"'*_()[]#>=:/\\0O\0\x1b\xa0\u2212\u200b\u202e\ufeff😀",
  "```", "```txt\n", "@everyone", "Salida: ", "a b d m\n", "N=", "-1", "000", "9".repeat(25), "x".repeat(300), "1 2 3 4\n",
  "<@100000000000000004>", " https://a.b/1/2 ", "??", " no me da ", "\nSalida:\n7 0\n", " millas ", " pesos ", "$",
];

function pick<T>(random: Random, items: readonly [T, ...T[]] | T[]): T {
  const item = items[random.int(0, items.length - 1)];
  if (item === undefined) throw new Error("Nothing to pick from.");
  return item;
}

function damage(random: Random, bytes: Buffer): Buffer {
  let damaged = bytes;
  for (let edits = pick(random, [0, 0, 1, 1, 2, 5, 40]); edits > 0; edits--) {
    const at = random.int(0, damaged.length);
    const scrap = random.oneIn(5) ? Buffer.of(random.int(0, 255)) : Buffer.from(pick(random, SCRAPS));
    const removed = pick(random, [0, scrap.length, scrap.length, 4]);
    damaged = Buffer.concat([damaged.subarray(0, at), scrap, damaged.subarray(at + removed)]);
  }
  return damaged;
}

function someCase(random: Random): { input: Buffer; output: Buffer } {
  const cities = pick(random, [2, 2, 3, 5, 25]);
  const maxPrice = pick(random, [3, 1000, 1e9]);
  const trip = randomCase(random, {
    cities,
    flights: cities - 1 + random.int(0, 2 * cities),
    fares: "mixed",
    maxPrice,
    zeroOneIn: 4,
  });
  const text = formatCase(trip)
    .replaceAll(" ", pick(random, [" ", " ", ",", ";", " | "]))
    .replaceAll("\n", pick(random, ["\n", "\r\n", " "]));
  const noise = Buffer.from(Array.from({ length: random.int(0, 200) }, () => random.int(0, 255)));
  const input = random.oneIn(20) ? noise : Buffer.from(text, random.oneIn(10) ? "utf16le" : "utf8");
  const output = pick(random, [graderLine(solve(trip)), "0 0", "1 0", "0 1"]);
  return { input: damage(random, input), output: damage(random, Buffer.from(output)) };
}

async function fuzzCase(random: Random, language: Language): Promise<[string, View]> {
  const { input, output } = someCase(random);
  const reading = readCase(input);
  findProgram(`${output}#include <vector>${input}`);
  if (!reading.ok) return ["case refused", refusalView(language, reading)];
  deepStrictEqual(
    readCase(Buffer.from(formatCase(reading.trip))).ok,
    true,
    "The attached case must read again.",
  );
  const check = await checkAnswer(reading.trip, readTypedAnswer(output.toString()));
  return ["case solved", solutionView({ language, owner: "9".repeat(20), ...reading, check })];
}

async function fuzzZip(random: Random, language: Language): Promise<[string, View | undefined]> {
  const files: Record<string, Buffer> = {};
  for (let count = random.int(0, 12); count > 0; count--) {
    const name = damage(random, Buffer.from(`casos/${count}`)).toString();
    const { input, output } = someCase(random);
    files[`${name}.in`] = input;
    for (const extension of ["out", "dat", "cpp", "txt"]) {
      if (random.oneIn(2)) files[`${random.oneIn(4) ? "mis salidas/" : ""}${name}.${extension}`] = output;
    }
  }
  const pack = (contents: Record<string, Buffer>) =>
    Buffer.from(zipSync(contents, { level: random.oneIn(2) ? 0 : 6, mtime: new Date(2026, 0, 1) }));
  const zip = random.oneIn(5) ? pack({ "casos.zip": damage(random, pack(files)) }) : pack(files);
  try {
    return ["zip checked", archiveView(language, await checkArchive(await openZip(damage(random, zip))))];
  } catch (error) {
    if (!(error instanceof ArchiveError)) throw error;
    return ["zip refused", undefined];
  }
}

type Fuzzer = (random: Random, language: Language) => Promise<[string, View | undefined]>;

const times = (count: number, fuzzer: Fuzzer) => Array.from({ length: count }, () => fuzzer);
const TEN = [fuzzZip, ...times(9, fuzzCase)];

/** What a student sends, in the proportions that a run takes them. */
export const OF_STUDENTS = [...TEN, ...TEN, ...TEN, ...TEN, ...TEN].with(1, fuzzSource);
export const OF_JUDGING = [fuzzOutput, fuzzFolder, fuzzFolder];

/** One input for each seed from `first`. Returns how many ended in each way. A source or an output may take `mostMs`. */
export async function fuzz(first: number, runs: number, fuzzers: Fuzzer[], mostMs = Infinity) {
  const tally: Record<string, number> = {};
  for (let seed = first; seed < first + runs; seed++) {
    try {
      const random = new Random(seed);
      const started = performance.now();
      const fuzzer = fuzzers[seed % fuzzers.length] ?? fuzzCase;
      const [outcome, view] = await fuzzer(random, random.oneIn(2) ? "es" : "en");
      const ms = performance.now() - started;
      const isTimed = fuzzer === fuzzSource || fuzzer === fuzzOutput;
      if (isTimed && ms > mostMs) throw new Error(`It took ${ms.toFixed(0)} ms.`);
      if (view) checkView(view);
      tally[outcome] = (tally[outcome] ?? 0) + 1;
    } catch (cause) {
      throw new Error(`Seed ${seed} fails. Repeat it with: npm run fuzz -- 1 ${seed}`, { cause });
    }
  }
  return tally;
}
