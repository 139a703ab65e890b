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
    return id ? [{ id, line: warning.line }] : [];
  });
};
