import { lineMatching } from "../../input/program/source.js";
import type { CompilerMessage } from "../runners/program.js";
import type { Detector, WarningId } from "./clue.js";

/** The warnings that point at a slip, by their option and text in g++ and in Clang. The rest are noise here. */
const WARNINGS: [WarningId, RegExp][] = [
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
];

const nameIn = ({ text }: CompilerMessage) => /'(\w+)'/.exec(text)?.[1];

/** A variable that is never used, and hides another of the same name. */
function isRedeclaration(warning: CompilerMessage, all: CompilerMessage[]): boolean {
  if (!/^unused-(but-set-)?variable/.test(warning.option ?? "")) return false;
  const shadows = all.filter(({ option, line }) => option === "shadow" && line === warning.line);
  return shadows.some((shadow) => nameIn(shadow) === undefined || nameIn(shadow) === nameIn(warning));
}

export const compilerWarnings: Detector = ({ runner }) => {
  const { warnings = [] } = runner.program;
  return warnings.flatMap((warning) => {
    const id = isRedeclaration(warning, warnings)
      ? "redeclared"
      : WARNINGS.find(([, pattern]) => pattern.test(`${warning.option} ${warning.text}`))?.[0];
    const names = id === "stuck-loop" ? (warning.text.match(/(?<=')\w+(?=')/g) ?? []) : undefined;
    return id ? [{ id, line: warning.line, names }] : [];
  });
};

const TYPE = String.raw`\b(?:int|long|ll|bool|short)\s[^;(){}=]{0,200}`;
const ARRAY = String.raw`\w ?(?:\[(?! ?1 ?\])[^\]\n]{1,40}\]){1,3}`;
const ONE_VALUE = String.raw`[\s=]{0,20}\{{1,3}\s{0,20}(?!0\b|false\b)[^\s{},;][^{},;\n]{0,40}\}{1,3}\s{0,20}[;,]`;

/** `int best[101] = {INF};`, a common way to try to fill an array. */
export const onlyFirstItem: Detector = ({ source }) => {
  const line = lineMatching(source, new RegExp(TYPE + ARRAY + ONE_VALUE));
  return line ? [{ id: "only-first-item", line }] : [];
};
