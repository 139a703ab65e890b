// The ways in which an output can be right but for one thing.

/** Beyond this, the tests below would take more time and memory than they are worth. */
const LONGEST = 2_000_000;
const NUMBER = /-?\d+(?:\.\d+)?(?:e[-+]\d+)?/g;

const wordsIn = (text: string): string[] => text.match(/\S+/g) ?? [];
const squeezed = (text: string) => text.replace(/\s+/g, "");
const singleSpaced = (text: string) => text.trim().replace(/\s+/g, " ");
export const numbersIn = (text: string): string[] => text.match(NUMBER) ?? [];

/** What stands around the numbers. */
export const wordingOf = (text: string) => singleSpaced(text.replace(NUMBER, "#"));

type Test = (output: string, answer: string) => boolean;

const equalOnce =
  (cleaned: (text: string) => string): Test =>
  (output, answer) =>
    cleaned(output) === cleaned(answer);
const hasSameNumbers = equalOnce((text) => numbersIn(text).join(" "));

/** What its last digit is worth: 0.01 for `2.50`. */
function precisionOf(number: string): number {
  const [, decimals = "", exponent = 0] = /(?:\.(\d+))?(?:e(.*))?$/.exec(number.slice(-40)) ?? [];
  return 10 ** (Number(exponent) - decimals.length);
}

function differsInDecimals(output: string, answer: string): boolean {
  const right = numbersIn(answer);
  const isRounding = (got: string, expected = "") => {
    const [own, wanted] = [precisionOf(got), precisionOf(expected)];
    const isNear = Math.abs(Number(got) - Number(expected)) <= Math.max(own, wanted) / 2;
    return got === expected || (own !== wanted && isNear);
  };
  if (wordingOf(output) !== wordingOf(answer)) return false;
  return numbersIn(output).every((got, at) => isRounding(got, right[at]));
}

function hasExtraText(output: string, answer: string): boolean {
  const wanted = squeezed(answer);
  let matched = 0;
  for (const letter of squeezed(output)) if (wanted.startsWith(letter, matched)) matched += letter.length;
  const words = (text: string) => text.match(/\p{L}+/gu)?.length ?? 0;
  return matched === wanted.length && words(output) > words(answer) && hasSameNumbers(output, answer);
}

/** An item is a line, a word, or one round of a pattern such as `a2b1`. */
function lacksLastItem(short: string, long: string): boolean {
  const [start, whole] = [singleSpaced(short), singleSpaced(long)];
  if (!whole.startsWith(start) || start === whole) return false;
  const rest = whole.slice(start.length);
  const lastLine = long.trimEnd().slice(long.trimEnd().lastIndexOf("\n") + 1);
  if (/^ \S+$/.test(rest) || rest === ` ${singleSpaced(lastLine)}`) return true;
  const patternOf = (text: string) => text.replace(/\p{L}+/gu, "a").replace(/\d+/g, "0");
  if (start === "") return wordsIn(whole).length === 1 || whole === singleSpaced(lastLine);
  return patternOf(rest).length === 2 && patternOf(whole) === patternOf(start) + patternOf(rest);
}

/** The narrowest first. */
const TESTS = {
  spacing: equalOnce((text) => text.trimEnd().replace(/[ \t\r]+/g, "")),
  "line-breaks": equalOnce(squeezed),
  "letter-case": equalOnce((text) => singleSpaced(text).toLowerCase()),
  padding: equalOnce((text) => singleSpaced(text).replace(/(?<![\d.])0+(?=\d)/g, "")),
  decimals: differsInDecimals,
  "missing-last": lacksLastItem,
  "extra-last": (output, answer) => lacksLastItem(answer, output),
  "extra-text": hasExtraText,
  wording: (output, answer) => hasSameNumbers(output, answer) && /\S/.test(output),
} satisfies Record<string, Test>;

export type Mismatch = keyof typeof TESTS;

const isMismatch = (name: string): name is Mismatch => Object.hasOwn(TESTS, name);

/** Each of these would explain all that is wrong with the output. */
export function mismatchesOf(output: string, answer: string): Mismatch[] {
  if (Math.max(output.length, answer.length) > LONGEST) return [];
  const names = Object.keys(TESTS).filter(isMismatch);
  return names.filter((name) => TESTS[name](output, answer));
}
