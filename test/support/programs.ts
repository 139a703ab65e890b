import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { expect } from "vitest";

const read = (path) => readFileSync(new URL(`../fixtures/${path}`, import.meta.url));

export const SOLUTION = read("programs/solution.cpp").toString();
export const atTheLimit = (name) => read(`faults/limits/${name}`).toString();
export const faulty = (name) => read(`faults/programs/${name}`);

/** The right solution, with `code` run first and `top` above it. */
export const solutionWith = (code, top = "") =>
  SOLUTION.replace("#include <vector>", `#include <bits/stdc++.h>\n${top}`).replace(
    "int M = a.size();",
    `$& ${code}`,
  );

/** Model-written programs. The first line says what each must be told, and `// here` marks its bug. */
export const BEGINNERS = readdirSync(new URL("../fixtures/beginners", import.meta.url)).map((name) => {
  const source = read(`beginners/${name}`).toString();
  const line = source.split("\n").findIndex((row) => row.includes("// here")) + 1 || null;
  return { name, source, line, ids: source.match(/expect: (.*)/)[1].split(" ") };
});

/** Checks the JSON of a judgement: the expected clue leads, at its line, or the expected mistakes are named. */
export function expectTold(json, { ids, line }) {
  if (ids[0] === "right") return expect(json).toMatchObject({ score: 100, clues: [], diagnoses: [] });
  expect(json.score).toBeLessThan(100);
  if (json.clues.length === 0) return expect(json.diagnoses).toEqual(ids);
  expect(json.clues[0]).toMatchObject({ id: ids[0], line });
}

const ps = (...args) => spawnSync("ps", args, { encoding: "utf8" }).stdout;

export const isAlive = (pid) => /^[^Z]/.test(ps("-o", "stat=", "-p", String(pid)));

/** The sandbox processes that `parent` started. */
export const sandboxesOf = (parent) =>
  ps("-A", "-ww", "-o", "ppid=,pid=,args=")
    .split("\n")
    .map((row) => row.trim().split(/\s+/))
    .filter((row) => Number(row[0]) === parent && row.at(-1).endsWith("worker/child.js"))
    .map((row) => Number(row[1]));
