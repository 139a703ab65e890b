import type { Language } from "../locales/language.js";
import { PARTING_MARK, traceText } from "../locales/trace.js";
import { shortened, words } from "../locales/wording.js";
import type { Case } from "../tutor/case.js";
import type { Step, Trace } from "../tutor/trace/trace-result.js";
import { describeMended } from "./parting.js";
import { firstRows } from "./section.js";

const CASE_ROWS = 10;

const inOneLine = (output: string) => shortened(output.trimEnd().replaceAll("\n", "↵"), 60);

function describeStep(
  language: Language,
  { kind, text, values, holds, times = 0 }: Step,
  skippedBy?: number,
): string {
  const t = traceText[language];
  const shown = values && !text.replace(/;$/, "").endsWith(values) ? shortened(values, 60) : "";
  switch (kind) {
    case "test":
      return `${t.test(shortened(text, 70))} ${shown && `${shown}: `}${holds ? words[language].yes : words[language].no}`;
    case "return":
      return `${shortened(text, 70)}${shown && ` → ${shown}`}`;
    case "print":
      return `${t.prints} "${inOneLine(text)}"`;
    case "no-change":
      return t.noChange(shortened(text, 50));
    case "fault":
      return `${shortened(text, 50)} ${t.fails}`;
    case "missing":
      return t.missing(skippedBy);
    case "repeat":
      return `↻ ${t.repeat(Number(text), times)}`;
    default:
      if (times > 0) return [`↻ ${t.moreTurns(times)}`, shortened(text, 70)].filter(Boolean).join(": ");
      return `${kind === "turn" ? "↻ " : ""}${shortened(text, 80)}`;
  }
}

/** Raw text, which holds the student's own: the case as it is typed, and a line for each step. */
export function traceLines(
  language: Language,
  { steps, parting, ending, output }: Trace,
  { input, answer }: Pick<Case, "input" | "answer">,
): string[] {
  const t = traceText[language];
  const width = String(Math.max(0, ...steps.map(({ line }) => line))).length;
  const lines = steps.flatMap((step, index) => {
    const [number, text] = [
      String(step.line).padStart(width),
      describeStep(language, step, parting?.skippedBy),
    ];
    if (index !== parting?.index) return step.kind === "fault" ? [] : [`${number} ${text}`];
    return [
      `${number} ${PARTING_MARK} ${text}`,
      `${" ".repeat(width)} ${t.mended}: ${describeMended(language, step, parting.mended)}`,
    ];
  });
  const rows = firstRows(input, CASE_ROWS).map((row) => `  ${row}`);
  const endings = {
    done: t.printed(inOneLine(output.trim())),
    fault: t.fault(steps.at(-1)?.line),
    cut: t.cut,
  };
  return [
    ...(input.trim() ? [`${t.theCase}:`, ...rows] : []),
    ...lines,
    endings[ending],
    ...(answer ? [t.expected(inOneLine(answer))] : []),
  ];
}
