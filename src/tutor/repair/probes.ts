// How an attempt does on a probe.

import type { Harness, Probe, Probes } from "../case.js";
import { type Comparison, matches } from "../judge/compare.js";
/** What a program printed, or undefined if it did not end well. */
export type Attempt = (probe: Probe) => string | undefined;

/** All that a repair must satisfy. */
export interface Target extends Probes {
  harness: Harness;
  comparison: Comparison;
}

export const lineCount = ({ input }: Probe) => input.trimEnd().split("\n").length;

export const NUMBER = /-?\d+(?:\.\d+)?/g;
const NUMBER_OR_WORD = /-?\d+(?:\.\d+)?|\p{L}+/gu;

/** From 0 for a crash to 1 for the answer. Some right values are progress, and so is the right shape. */
export function merit({ comparison }: Target, output: string | undefined, { answer }: Probe): number {
  if (output === undefined) return 0;
  if (matches(comparison, output, answer)) return 1;
  const pattern = /\p{L}/u.test(answer) ? NUMBER_OR_WORD : NUMBER;
  const [got, wanted] = [output.match(pattern) ?? [], answer.match(pattern) ?? []];
  const right =
    got.length === wanted.length ? wanted.filter((value, index) => value === got[index]).length : 0;
  const hasShape = matches(comparison, output.replace(NUMBER, "0"), answer.replace(NUMBER, "0"));
  return Math.min(0.95, (1 + Number(hasShape) + (6 * right) / Math.max(1, wanted.length)) / 8);
}

function isExcusable(output: string, answer: string, upTo: string): boolean {
  const [got = [], least = [], most = []] = [output, answer, upTo].map((text) =>
    text
      .trimEnd()
      .split(/[ \t]+/)
      .filter(Boolean)
      .map(Number),
  );
  return (
    got.length === least.length &&
    got.every((value, at) => value >= (least[at] ?? 0) && value <= (most[at] ?? 0))
  );
}

export function passes({ comparison }: Target, attempt: Attempt, probe: Probe, withExcuse = false): boolean {
  const output = attempt(probe);
  if (output === undefined) return false;
  const { answer, excusedUpTo } = probe;
  return (
    matches(comparison, output, answer) ||
    (withExcuse && !!excusedUpTo && isExcusable(output, answer, excusedUpTo))
  );
}

export const hasExcusedFlaw = ({ excuse }: Target, attempt: Attempt) =>
  !!excuse && attempt(excuse.sign)?.trim() === excuse.sign.output;
