import { readable } from "../../input/bytes.js";
import { LIMITS } from "../runners/program.js";

/** It is data, because the sandbox's child compares outputs too. */
export interface Comparison {
  /**
   * - `lines`, as CMS does: spacing, CRLF and blank lines at the end do not count.
   * - `tokens`, as Kattis does: line breaks do not count either, nor does the case of A to Z.
   * - `numbers`, as omegaUp can: whatever is not part of a number is passed over.
   * - `nothing`: there is no answer, so no output is taken for right.
   */
  by: "lines" | "tokens" | "numbers" | "nothing";
  mindsCase?: boolean;
  /** The case of any letter, such as Ñ, does not count. */
  foldsAnyLetter?: boolean;
  mindsSpace?: boolean;
  /** With no judge to follow, `año` is the same word in UTF-8 and in Windows-1252. */
  ignoresEncoding?: boolean;
  /** A number may be off by either tolerance. */
  absolute?: number;
  relative?: number;
}

/** Where an output first differs from its answer. A side that has already ended is absent. */
export interface Difference {
  /** Of the output. */
  line: number;
  /** Which word of that line, from 1. */
  word: number;
  /** Of the output's first wrong character. */
  offset: number;
  expected?: string;
  got?: string;
}

const LONGEST_WORD = 1000;
const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

const isDecimal = (word: string) => word.length <= LONGEST_WORD && DECIMAL.test(word);
const isBlank = (word: string) => /^[\t-\r ]$/.test(word);

function withoutCase({ by, mindsCase, foldsAnyLetter }: Comparison, word: string): string {
  if (by !== "tokens" || mindsCase) return word;
  return foldsAnyLetter ? word.toLowerCase() : word.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

function isSameWord(comparison: Comparison, got: string, expected: string): boolean {
  if (got === expected) return true;
  const { ignoresEncoding, absolute = -1, relative = -1 } = comparison;
  if (got.length === expected.length && withoutCase(comparison, got) === withoutCase(comparison, expected))
    return true;
  const isShort = Math.max(got.length, expected.length) <= LONGEST_WORD;
  if (ignoresEncoding && isShort && readable(got) === readable(expected)) return true;
  if (Math.max(absolute, relative) < 0 || !isDecimal(got) || !isDecimal(expected)) return false;
  const error = Math.abs(Number(got) - Number(expected));
  return error <= absolute || error <= relative * Math.abs(Number(expected));
}

/** A line break is a word where it counts. The words are taken one at a time, because there may be millions. */
function wordsOf({ by, mindsSpace }: Comparison, text: string) {
  if (by === "numbers") return text.matchAll(/[\d.-]+/g);
  if (by === "lines") return text.trimEnd().matchAll(/[^\t-\r ]+|\n/g);
  return text.matchAll(mindsSpace ? /[^\t-\r ]+|[\t-\r ]/g : /[^\t-\r ]+/g);
}

function nextWord(found: RegExpExecArray | undefined, rest: Iterable<RegExpExecArray>) {
  if (found && isBlank(found[0])) for (const later of rest) if (!isBlank(later[0])) return later;
  return found;
}

/** The first two words that differ, the output's first. */
function firstUnlike(comparison: Comparison, output: string, answer: string) {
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

export function sharedStart(one: string, other: string): number {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length++;
  return length;
}

/** Counts, and keeps no list: the text may have millions of lines or words. */
function placeAfter(text: string): Pick<Difference, "line" | "word"> {
  let [line, word] = [1, 1];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) line++;
  for (const _ of wordsOf({ by: "tokens" }, text.slice(text.lastIndexOf("\n") + 1))) word++;
  return { line, word };
}

/** Of a long word, the stretch that starts to differ. It is a copy, since a slice would hold on to the whole output. */
function excerpt(word: string | undefined, differsAt: number): string | undefined {
  const from = differsAt > LONGEST_WORD / 2 ? differsAt - 10 : 0;
  return word && structuredClone(`${from > 0 ? "…" : ""}${word.slice(from, from + LONGEST_WORD)}`);
}

export function firstDifference(
  comparison: Comparison,
  output: string,
  answer: string,
): Difference | undefined {
  if (comparison.by === "nothing") return { line: 1, word: 1, offset: 0 };
  const unlike = firstUnlike(comparison, output, answer);
  if (!unlike) return undefined;
  const [got, expected] = unlike;
  const before = got ? output.slice(0, got.index) : output.trimEnd();
  const differsAt = sharedStart(got?.[0] ?? "", expected?.[0] ?? "");
  return {
    ...placeAfter(before),
    offset: before.length + differsAt,
    expected: excerpt(expected?.[0], differsAt),
    got: excerpt(got?.[0], differsAt),
  };
}

/** The right words on other lines, or the right numbers among words that were not asked for. */
export function hasRightValues(output: string, answer: string): boolean {
  if (output.length > 2 * answer.length + LIMITS.outputBytes) return false;
  const byWords = { by: "tokens", mindsCase: true } as const;
  const hasPrompts = !/\p{L}/u.test(answer) && /\p{L}{4}/u.test(output);
  return matches(byWords, hasPrompts ? output.replace(/[^\d\s.-]+|[.-](?!\d)/g, " ") : output, answer);
}
