// Whether a program, edited or not, passes a probe.

import type { Harness, Probe, Probes } from "../case.js";
import { type Checker, checkerCall, markOf } from "../judge/checker.js";
import { type Comparison, matches } from "../judge/compare.js";
import { runTool } from "../runners/wasm/tools.js";

/** What a program printed, or undefined if it did not end well. */
export type Attempt = (probe: Probe) => string | undefined;

/** All that a repair must satisfy. */
export interface Target extends Probes {
  harness: Harness;
  comparison: Comparison;
  checker?: Checker;
  /** What the program prints depends on a variable that it never set. */
  readsUnset?: boolean;
}

const CHECK_SECONDS = 1;
/** Most edits print what another has printed, and a checker takes far longer than they do. */
const checked = new WeakMap<Probe, Map<string, boolean>>();

function isRight({ comparison, checker }: Target, probe: Probe, output: string): boolean {
  if (!checker) return matches(comparison, output, probe.answer);
  const known = checked.get(probe) ?? new Map<string, boolean>();
  checked.set(probe, known);
  if (!known.has(output)) {
    const result = runTool(checker.tool, checkerCall(checker, probe, output), CHECK_SECONDS);
    known.set(output, (markOf(checker, probe, result)?.share ?? 0) >= 1);
  }
  return known.get(output) === true;
}

export const lineCount = ({ input }: Probe) => input.trimEnd().split("\n").length;

export const NUMBER = /-?\d+(?:\.\d+)?/g;
const NUMBER_OR_WORD = /-?\d+(?:\.\d+)?|\p{L}+/gu;

/** From 0 for a crash to 1 for the answer. An output earns some of it for each right value, and for the right layout. */
export function merit(target: Target, output: string | undefined, probe: Probe): number {
  const [{ comparison }, { answer }] = [target, probe];
  if (output === undefined) return 0;
  if (isRight(target, probe, output)) return 1;
  const pattern = /\p{L}/u.test(answer) ? NUMBER_OR_WORD : NUMBER;
  const [got, wanted] = [output.match(pattern) ?? [], answer.match(pattern) ?? []];
  const right =
    got.length === wanted.length ? wanted.filter((value, index) => value === got[index]).length : 0;
  const hasShape = matches(comparison, output.replace(NUMBER, "0"), answer.replace(NUMBER, "0"));
  return Math.min(0.95, (1 + Number(hasShape) + (6 * right) / Math.max(1, wanted.length)) / 8);
}

function isTolerable(output: string, answer: string, upTo: string): boolean {
  const numbersOf = (text: string) =>
    text
      .trimEnd()
      .match(/[^ \t]+/g)
      ?.map(Number) ?? [];
  const [got, least, most] = [numbersOf(output), numbersOf(answer), numbersOf(upTo)];
  const isBetween = (value: number, at: number) => value >= (least[at] ?? 0) && value <= (most[at] ?? 0);
  return got.length === least.length && got.every(isBetween);
}

export function passes(target: Target, attempt: Attempt, probe: Probe, toleratesFlaw = false): boolean {
  const output = attempt(probe);
  if (output === undefined) return false;
  const { answer, toleratedUpTo } = probe;
  if (isRight(target, probe, output)) return true;
  return toleratesFlaw && !!toleratedUpTo && isTolerable(output, answer, toleratedUpTo);
}

export const hasToleratedFlaw = ({ toleratedFlaw }: Target, attempt: Attempt) =>
  !!toleratedFlaw && attempt(toleratedFlaw.sign)?.trim() === toleratedFlaw.sign.output;
