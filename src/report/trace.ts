import { PARTING_MARK, partingText, traceText } from "../locales/trace.js";
import { capitalised, type Language, quote, shortened, words } from "../locales/wording.js";
import type { Case } from "../tutor/case.js";
import type { Step, Trace } from "../tutor/trace/trace-result.js";
import { firstRows } from "./section.js";

const MOST_GIVEN = 4;

/** `mood` is 0 for what it does and 1 for what it should. */
function phrase(language: Language, step: Step, mood: 0 | 1, asCode = (code: string) => quote(code, 60)) {
  const t = partingText[language];
  const verbs: Partial<Record<Step["kind"], string[]>> = t.verbs;
  const verb = verbs[step.kind]?.[mood];
  if (step.kind === "fault") return t.fails;
  if (!verb || !step.text) return t.idle[mood] ?? "";
  if (step.kind === "test") return `${verb} ${step.holds ? words[language].yes : words[language].no}`;
  return `${verb} ${asCode(step.kind === "print" ? `"${step.text.replaceAll("\n", "↵")}"` : (step.values ?? step.text))}`;
}

/** For the trace: what the mended program does in that step's place. */
function describeMended(language: Language, own: Step, mended: Step | undefined): string {
  const t = partingText[language];
  if (!mended) return own.kind === "fault" ? t.noFault : t.notRun;
  return phrase(language, mended, 0, (code) => shortened(code, 60));
}

export function describeParting(language: Language, { steps, parting }: Trace): string | undefined {
  const t = partingText[language];
  const step = steps[parting?.index ?? -1];
  if (!parting || !step) return undefined;
  const should = parting.mended && phrase(language, parting.mended, 1);
  if (step.kind === "missing" && !should) return undefined;
  if (step.kind === "missing" && should)
    return parting.skippedBy ? t.skipped(step.line, parting.skippedBy, should) : t.missing(step.line, should);
  const mendedGiven = step.kind === "test" ? (parting.mended?.given ?? []) : [];
  const given = [...new Set([...step.given, ...mendedGiven])].slice(0, MOST_GIVEN);
  // One name with two values: the runs parted earlier, and this test is right for the values that it got.
  if (new Set(given.map((one) => one.split(" = ")[0])).size < given.length) return undefined;
  const subject = step.kind === "test" && step.text.length <= 40 ? quote(step.text) : t.theLine(step.line);
  // A variable that is still unset after its line is no step that the program should have left out.
  if (!should && step.kind === "change" && step.text.includes("???")) return undefined;
  const otherwise = step.kind === "fault" ? "" : t.extra;
  const values = given.length > 0 ? t.with(words[language].list(given.map((one) => quote(one)))) : "";
  const sentence = `${values}${subject} ${phrase(language, step, 0)}${should ? t.instead(should) : otherwise}.`;
  return capitalised(sentence);
}

const CASE_ROWS = 10;

const inOneLine = (output: string) => shortened(output.trimEnd().replaceAll("\n", "↵"), 60);

function describeStep(
  language: Language,
  { kind, text, values, holds, times = 0 }: Step,
  skippedBy?: number,
) {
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
  hasChecker = false,
): string[] {
  const t = traceText[language];
  const width = String(Math.max(0, ...steps.map(({ line }) => line))).length;
  const lines = steps.flatMap((step, index) => {
    const number = String(step.line).padStart(width);
    const text = describeStep(language, step, parting?.skippedBy);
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
    ...(answer ? [t[hasChecker ? "oneRightAnswer" : "expected"](inOneLine(answer.slice(0, 1000)))] : []),
  ];
}
