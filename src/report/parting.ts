import type { Language } from "../locales/language.js";
import { partingText } from "../locales/parting.js";
import { capitalised, quote, shortened, words } from "../locales/wording.js";
import type { Step, Trace } from "../tutor/trace/trace-result.js";

const MOST_GIVEN = 4;

/** `mood` is 0 for what it does and 1 for what it should. */
function phrase(
  language: Language,
  step: Step,
  mood: 0 | 1,
  asCode = (code: string) => quote(code, 60),
): string {
  const t = partingText[language];
  const verbs: Partial<Record<Step["kind"], string[]>> = t.verbs;
  const verb = verbs[step.kind]?.[mood];
  if (step.kind === "fault") return t.fails;
  if (!verb || !step.text) return t.idle[mood] ?? "";
  if (step.kind === "test") return `${verb} ${step.holds ? words[language].yes : words[language].no}`;
  return `${verb} ${asCode(step.kind === "print" ? `"${step.text.replaceAll("\n", "↵")}"` : (step.values ?? step.text))}`;
}

/** For the trace: what the mended program does in that step's place. */
export function describeMended(language: Language, own: Step, mended: Step | undefined): string {
  const t = partingText[language];
  if (!mended) return own.kind === "fault" ? t.noFault : t.notRun;
  return phrase(language, mended, 0, (code) => shortened(code, 60));
}

export function describeParting(language: Language, { steps, parting }: Trace): string | undefined {
  const t = partingText[language];
  const step = steps[parting?.index ?? -1];
  if (!parting || !step) return undefined;
  const should = parting.mended && phrase(language, parting.mended, 1);
  if (step.kind === "missing")
    return (
      should &&
      (parting.skippedBy ? t.skipped(step.line, parting.skippedBy, should) : t.missing(step.line, should))
    );
  const given = [
    ...new Set([...step.given, ...(step.kind === "test" ? (parting.mended?.given ?? []) : [])]),
  ].slice(0, MOST_GIVEN);
  const subject = step.kind === "test" && step.text.length <= 40 ? quote(step.text) : t.theLine(step.line);
  const otherwise = step.kind === "fault" ? "" : t.extra;
  const values = given.length > 0 ? t.with(words[language].list(given.map((one) => quote(one)))) : "";
  const sentence = `${values}${subject} ${phrase(language, step, 0)}${should ? t.instead(should) : otherwise}.`;
  return capitalised(sentence);
}
