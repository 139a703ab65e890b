// How each judge calls a checker, and reads what it decides.

import type { Case } from "../case.js";
import type { Tool, ToolCall, ToolResult } from "../runners/program.js";

export type Convention = "cms" | "kattis" | "omegaup" | "testlib";

export interface Checker {
  convention: Convention;
  tool: Tool;
}

export interface Mark {
  /** Of the case's points: 0 if the output is rejected, 1 if it is perfect. */
  share: number;
  message?: string;
}

export const CHECKER_SECONDS = 30;

type Checked = Pick<Case, "input" | "answer" | "marking">;

export function checkerCall(
  { convention }: Checker,
  { input, answer, marking }: Checked,
  output: string,
): ToolCall {
  const args = marking?.args ?? [];
  switch (convention) {
    case "cms":
      return { input: "", args: ["input", "answer", "output"], files: { input, answer, output } };
    case "testlib":
      return { input: "", args: ["input", "output", "answer"], files: { input, answer, output } };
    case "kattis":
      return { input: output, args: ["input", "answer", "./", ...args], files: { input, answer } };
    case "omegaup":
      return { input: output, args, files: { "data.in": input, "data.out": answer } };
  }
}

const firstNumber = (text: string) => Number(/^\s*(\S+)/.exec(text)?.[1]);

/** Kattis tells "accepted, for no points" from "rejected": only the second stops a group. */
const accepted = (share: number) => Math.max(share, Number.MIN_VALUE);

function kattisShare({ exit, written }: ToolResult, fullScore: number | undefined): number {
  if (exit !== 42) return exit === 43 ? 0 : Number.NaN;
  const { "score.txt": score, "score_multiplier.txt": multiplier } = written;
  if (!fullScore) return 1;
  if (score?.trim()) return accepted(firstNumber(score) / fullScore);
  return multiplier?.trim() ? accepted(firstNumber(multiplier)) : 1;
}

/** By testlib's exit codes. 3 is the checker's own failure. */
function testlibShare({ exit, stderr }: ToolResult, fullScore = Number.NaN): number {
  if (exit === 7) return Math.min(1, firstNumber(stderr.replace(/^points/, "")) / fullScore);
  if (exit === 0) return 1;
  return [1, 2, 4, 8].includes(Number(exit)) ? 0 : Number.NaN;
}

/** Undefined if the checker crashed, or said something that its judge would not take. */
export function markOf({ convention }: Checker, { marking }: Checked, result: ToolResult): Mark | undefined {
  const { exit, exceeded, stdout, stderr, written } = result;
  const printed = exit === 0 ? firstNumber(stdout) : Number.NaN;
  const share = {
    cms: () => (printed > 1 ? Number.NaN : printed),
    omegaup: () => Math.min(1, Math.max(0, printed)),
    kattis: () => kattisShare(result, marking?.fullScore),
    testlib: () => testlibShare(result, marking?.fullScore),
  }[convention]();
  const words =
    written["teammessage.txt"] || written["judgemessage.txt"] || stderr.replace(/^translate:\w+/, "");
  if (exceeded || !Number.isFinite(share) || share < 0) return undefined;
  return { share, message: words.trim().slice(0, 300) || undefined };
}
