/** It is data, because the sandbox's child compares outputs too. */
export type Comparison =
  /** As CMS does: spacing, CRLF and blank lines at the end do not count. */
  | { by: "lines" }
  /** As Kattis does. A number may be off by either tolerance. */
  | { by: "tokens"; mindsCase?: boolean; mindsSpace?: boolean; absolute?: number; relative?: number }
  /** There is no answer, so no output is taken for right. */
  | { by: "nothing" };

export interface Checking {
  comparison: Comparison;
  /** For an output that the comparison refuses: whether it is only written wrongly. */
  isBadlyWritten?(output: string, answer: string): boolean;
}

/** Where an output first parts from its answer. A side that has already ended is absent. */
export interface Difference {
  /** Of the output. */
  line: number;
  /** Which word of that line, from 1. */
  word: number;
  expected?: string;
  got?: string;
}

const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

function isSameWord(comparison: Comparison, got: string, expected: string): boolean {
  if (got === expected || comparison.by !== "tokens") return got === expected;
  const { mindsCase, absolute = -1, relative = -1 } = comparison;
  if (!mindsCase && got.toLowerCase() === expected.toLowerCase()) return true;
  if (Math.max(absolute, relative) < 0 || !DECIMAL.test(got) || !DECIMAL.test(expected)) return false;
  const error = Math.abs(Number(got) - Number(expected));
  return error <= absolute || error <= relative * Math.abs(Number(expected));
}

/** A line break is a word where it counts. The words are taken one at a time, because there may be millions. */
function wordsOf(comparison: Comparison, text: string) {
  if (comparison.by !== "tokens") return text.trimEnd().matchAll(/\S+|\n/g);
  return text.matchAll(comparison.mindsSpace ? /\S+|\s/g : /\S+/g);
}

function nextWord(found: RegExpExecArray | undefined, rest: Iterable<RegExpExecArray>) {
  if (found?.[0].trim() === "") for (const later of rest) if (later[0].trim()) return later;
  return found;
}

/** The first two words that differ, the output's first. */
function firstUnlike(
  comparison: Comparison,
  output: string,
  answer: string,
): (RegExpExecArray | undefined)[] | undefined {
  if (output === answer) return undefined;
  const [own, right] = [wordsOf(comparison, output), wordsOf(comparison, answer)];
  for (;;) {
    const [got, expected] = [own.next().value, right.next().value];
    if (!got && !expected) return undefined;
    // Where one side has ended, the other's next word says more than its line break.
    if (!got || !expected) return [nextWord(got, own), nextWord(expected, right)];
    if (!isSameWord(comparison, got[0], expected[0])) return [got, expected];
  }
}

export const matches = (comparison: Comparison, output: string, answer: string) =>
  comparison.by !== "nothing" && !firstUnlike(comparison, output, answer);

export function firstDifference(
  comparison: Comparison,
  output: string,
  answer: string,
): Difference | undefined {
  if (comparison.by === "nothing") return { line: 1, word: 1 };
  const unlike = firstUnlike(comparison, output, answer);
  if (!unlike) return undefined;
  const [got, expected] = unlike;
  const lines = (got ? output.slice(0, got.index) : output.trimEnd()).split("\n");
  const word = (lines.at(-1)?.match(/\S+/g)?.length ?? 0) + 1;
  return { line: lines.length, word, expected: expected?.[0], got: got?.[0] };
}
