import { randomInt } from "node:crypto";
import { readFileSync } from "node:fs";
import { zipSync } from "fflate";
import { formatCase, graderLine } from "../case.js";
import { solve } from "../solver.js";
import { generateCases } from "./generate.js";

export const SIGNATURE =
  "vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m)";

/** Part of a seed's zip, so their bytes never change. Their comments are in both languages for that reason. */
export function kitFile(name: "millas.cpp" | "grader.cpp"): Buffer {
  return readFileSync(new URL(`kit/${name}`, import.meta.url));
}

export interface CaseZip {
  name: string;
  bytes: Buffer;
  cases: number;
  seed: number;
}

/** A generated set in OIA's flat layout, with a C++ stub and a local grader. A fresh seed is short, to retype. */
export function caseZip(seed = randomInt(1_000_000), subtask?: number): CaseZip {
  const cases = generateCases(seed, subtask);
  const files: Record<string, Buffer> = {
    "millas.cpp": kitFile("millas.cpp"),
    "grader.cpp": kitFile("grader.cpp"),
  };
  for (const { name, trip } of cases) {
    files[`${name}.in`] = Buffer.from(formatCase(trip));
    files[`${name}.dat`] = Buffer.from(`${graderLine(solve(trip))}\n`);
  }
  // Zip dates are local times, so a fixed local time gives the same bytes in every time zone.
  const bytes = Buffer.from(zipSync(files, { mtime: new Date(2026, 0, 1, 12) }));
  return { name: `casos-${seed}${subtask ? `-s${subtask}` : ""}.zip`, bytes, cases: cases.length, seed };
}
