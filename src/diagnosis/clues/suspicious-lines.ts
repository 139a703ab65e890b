import { lineOf, stringLiterals, unconditionalCode } from "../../input/program/source.js";
import type { CompilerMessage } from "../../runners/program.js";

/** The warnings that point at a slip, by their option and text in g++ and in Clang. The rest are noise here. */
const WARNINGS = [
  ["assignment-in-condition", /^parentheses .*assignment/],
  ["chained-comparison", /^parentheses .*(chained comparison|comparisons like)/],
  ["empty-body", /^empty-body/],
  ["missing-braces", /^misleading-indentation/],
  [
    "no-effect",
    /^unused-(comparison|result .*nodiscard.*\b(min|max)\b|value (expression result|statement has no effect))/,
  ],
  ["self-comparison", /^tautological-compare self-comparison/],
  ["stuck-loop", /^for-loop-analysis .*not modified/],
  ["constant-too-big", /^(constant-conversion|literal-conversion .*out of range|overflow|integer-overflow)/],
  ["wrong-placeholder", /^format (?!.*size_t).*(type '(long long )?int ?\*'|has type 'long long)/],
] as const;

export type Suspicion = (typeof WARNINGS)[number][0] | "redeclared" | "only-first-item";

/** `int best[101] = {INF};`, a common way to try to fill an array. */
const ONE_INITIALISER =
  /\w\s*(?:\[\s*(?!1\s*\])[^\]\n]{1,40}\]){1,3}\s*=?\s*\{+\s*(?!0\b|false\b)[^\s{},;][^{},;\n]{0,40}\}+\s*[;,]/;

function lineMatching(source: string, pattern: RegExp): number | undefined {
  const match = pattern.exec(unconditionalCode(source));
  return match ? lineOf(source, match.index) : undefined;
}

export function suspiciousLines(
  source: string,
  warnings: CompilerMessage[],
): { id: Suspicion; line?: number }[] {
  const nameIn = ({ text }: CompilerMessage) => /'(\w+)'/.exec(text)?.[1];
  const hidesAnother = (unused: CompilerMessage) =>
    warnings.some(
      (other) =>
        other.option === "shadow" &&
        other.line === unused.line &&
        (nameIn(other) ?? nameIn(unused)) === nameIn(unused),
    );
  const found = warnings.flatMap((warning) => {
    const isRedeclared = /^unused-(but-set-)?variable/.test(warning.option ?? "") && hidesAnother(warning);
    const id = isRedeclared
      ? "redeclared"
      : WARNINGS.find(([, pattern]) => pattern.test(`${warning.option} ${warning.text}`))?.[0];
    return id ? [{ id, line: warning.line } as const] : [];
  });
  const line = lineMatching(
    source,
    new RegExp(String.raw`\b(?:int|long|ll|bool|short)\s+(?:[^;(){}=]{0,200})${ONE_INITIALISER.source}`),
  );
  return line ? [...found, { id: "only-first-item", line }] : found;
}

export function findFileUse(source: string): number | undefined {
  return lineMatching(
    source,
    /\b(freopen|fopen|[io]?fstream\s+\w|new\s+File(Reader|Writer|InputStream|OutputStream)?\s*\()/,
  );
}

/** The line of a text that the program printed. */
export function findPrinted(source: string, output: string): number | undefined {
  const printed = stringLiterals(source).find(({ text }) =>
    text.split(/%\w+|\\./).some((piece) => piece.trim() !== "" && output.includes(piece)),
  );
  return printed && lineOf(source, printed.offset);
}
