import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { zipSync } from "fflate";
import { onTestFinished } from "vitest";
import { MILLAS } from "../../dev/fake-discord/bot-process.js";

export const EXAMPLE = "4 5\n1 2 10 -1\n3 4 7 -1\n4 1 31 -1\n2 4 8 -1\n2 3 11 5\n";

export const sample = (name) => readFileSync(new URL(`../fixtures/inputs/${name}`, import.meta.url));
export const SAMPLES = Object.entries(JSON.parse(sample("expected.json").toString()));

export const caseOf = (cities, ...rows) => ({
  cities,
  flights: rows.map(([from, to, pesos, miles]) => ({ from, to, pesos, miles })),
});

/** The text of a case with one flight for each leg. */
export function chain(legs, prices = (leg) => `${leg} -1`) {
  const rows = Array.from({ length: legs }, (_, i) => `${i + 1} ${i + 2} ${prices(i + 1)}\n`);
  return `${legs + 1} ${legs}\n${rows.join("")}`;
}

/** Small valid cases, dense in zeros, -1, and parallel, skipping and backward flights. */
export const smallCases = fc.integer({ min: 2, max: 5 }).chain((cities) => {
  const pesos = fc.oneof(fc.integer({ min: 0, max: 2 }), fc.integer({ min: 0, max: 1000 }));
  const miles = fc.oneof(fc.integer({ min: -1, max: 2 }), fc.constant(-1), fc.integer({ min: 0, max: 1000 }));
  const city = fc.integer({ min: 1, max: cities });
  const leg = (from) => fc.tuple(fc.constant(from), fc.constant(from + 1), pesos, miles);
  const extra = fc.oneof(
    fc.integer({ min: 1, max: cities - 1 }).chain(leg),
    fc.tuple(city, city, pesos, miles).filter(([a, b]) => a !== b),
  );
  return fc
    .tuple(
      fc.tuple(...Array.from({ length: cities - 1 }, (_, i) => leg(i + 1))),
      fc.array(extra, { maxLength: 6 }),
    )
    .map(([legs, extras]) => [...legs, ...extras])
    .chain((rows) => fc.shuffledSubarray(rows, { minLength: rows.length }))
    .map((rows) => caseOf(cities, ...rows));
});

export const forAll = (arbitrary, check, numRuns = 500) =>
  fc.assert(fc.property(arbitrary, check), { seed: 2026, numRuns });

export const zipOf = (files, level = 6) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([path, data]) => [path, Buffer.from(data)])), {
      level,
    }),
  );

/** A folder that goes when the test does. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "millas-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, data] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), data);
  }
  return folder;
}

/** Runs the built command, in Spanish unless told otherwise, under the heap that the limits are made for. */
export function cli(args, { input = "", cwd = undefined, env = {} } = {}) {
  const options = { input, cwd, env: { PATH: process.env.PATH, ...env }, encoding: "utf8" };
  // A judge mostly waits for other processes, and optimising its own code would take a core from the next test.
  const flags = ["--max-old-space-size=256", ...(args[0] === "judge" ? ["--no-opt"] : [])];
  const { status, stdout, stderr } = spawnSync(process.execPath, [...flags, MILLAS, ...args], options);
  return { status, stdout, stderr };
}
