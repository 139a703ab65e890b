import type { Harness } from "../../case.js";
import type { BuildFailure, CompilerMessage } from "../program.js";
import { SOURCE_FILE } from "./harness.js";

const QUOTED_SOURCE = /^ {0,8}\d* \|/;
const FIX_IT = /^fix-it:"program\.cpp":\{(\d+):(\d+)-(\d+):(\d+)\}:"(.*)"$/;
const MESSAGE = /^(.+?):(\d+):(\d+): (?:fatal )?(error|warning|note): (.*?)(?: \[-W([\w+-]+)=?[^\]]*\])?$/;

/** Errors and warnings of g++ or Clang. One inside a library header gets the student's line that led to it. */
export function readCompilerOutput(output: string): Record<"errors" | "warnings", CompilerMessage[]> {
  const errors: CompilerMessage[] = [];
  const warnings: CompilerMessage[] = [];
  let latestLevel: string | undefined;
  let requiredFrom: number | undefined;
  let unplaced: CompilerMessage | undefined;
  for (const row of output.split(/\r?\n/).filter((text) => !QUOTED_SOURCE.test(text))) {
    const [, file, number, place, level, text = "", option] = MESSAGE.exec(row.slice(0, 2000)) ?? [];
    const [line, column] = file === SOURCE_FILE ? [Number(number), Number(place)] : [];
    // g++ gives the way to a template before its error, and Clang in notes after it.
    if (row.startsWith(`${SOURCE_FILE}:`) && row.includes("required from"))
      requiredFrom = Number(row.split(":")[1]);
    if (level === "note" && unplaced && !unplaced.line) Object.assign(unplaced, { line, column });
    if (level === "warning" && line) warnings.push({ line, column, text, option });
    if (level === "error") {
      unplaced = { line: line ?? requiredFrom, column, text };
      errors.push(unplaced);
    }
    latestLevel = level ?? latestLevel;
    const [, a, b, c, d, added] = FIX_IT.exec(row) ?? [];
    if (added === undefined || !unplaced || latestLevel !== "error") continue;
    unplaced.fixIts ??= [];
    unplaced.fixIts.push({ from: [Number(a), Number(b)], to: [Number(c), Number(d)], text: added });
  }
  return { errors, warnings };
}

/** What a failed link means, without the linker's own words. */
export function linkFailure(output: string, { grader }: Harness = {}): BuildFailure {
  if (/(duplicate symbol: |multiple definition of .)_*(original_)?main/.test(output))
    return { kind: "has-main" };
  const missing = /undefined (?:reference to [`'‘]|symbol: )([^'’\n]+)|^ +"(.+)", referenced/m.exec(output);
  const name = (missing?.[1] ?? missing?.[2])?.replace(/(\[abi.*|\(.*)/, "");
  const entries = ["__millas_grader", grader?.source && grader.functionName];
  if (name) return entries.includes(name) ? { kind: "no-function" } : { kind: "undefined", name };
  const isTooBig = /memory too (small|large)|relocation truncated/.test(output);
  return { kind: isTooBig ? "too-big" : "compiler-failed" };
}

/** The first line of the student's own file in what addr2line printed. */
export function readAddressLine(output: string): number | undefined {
  const place = output.split(/\s/).find((word) => word.startsWith(`${SOURCE_FILE}:`));
  return Number(place?.split(":")[1]) || undefined;
}
