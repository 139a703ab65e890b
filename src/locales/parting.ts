// The reason behind a hint, from the step at which the program and its mended version part.

import type { Step, Trace } from "../tutor/trace/trace-result.js";
import { inBothLanguages, type Language } from "./language.js";
import { capitalised, quote, shortened, words } from "./wording.js";

const text = inBothLanguages(
  {
    // What a step does, and the same after "tendría que".
    verbs: {
      test: ["da", "dar"],
      change: ["deja", "dejar"],
      print: ["imprime", "imprimir"],
      return: ["devuelve", "devolver"],
      turn: ["da una vuelta con", "darla con"],
      call: ["llama a", "llamar a"],
      jump: ["hace", "hacer"],
    },
    idle: ["no cambia nada", "dejar todo como está"],
    fails: "falla",
    notRun: "eso no pasa",
    noFault: "no falla",
    with: (values: string) => `con ${values}, `,
    theLine: (line: number) => `la línea ${line}`,
    instead: (should: string) => `, y tendría que ${should}`,
    extra: ", y ahí no tendría que llegar",
    skipped: (line: number, by: number, should: string) =>
      `La línea ${line} se saltea porque el \`if\` de la línea ${by} dio sí, y tendría que ${should}.`,
    missing: (line: number, should: string) =>
      `A la altura de la línea ${line} falta un paso: tendría que ${should}.`,
  },
  {
    verbs: {
      test: ["gives", "give"],
      change: ["leaves", "leave"],
      print: ["prints", "print"],
      return: ["returns", "return"],
      turn: ["goes round with", "go round with"],
      call: ["calls", "call"],
      jump: ["does", "do"],
    },
    idle: ["changes nothing", "leave all as it is"],
    fails: "fails",
    notRun: "that does not happen",
    noFault: "it does not fail",
    with: (values) => `with ${values}, `,
    theLine: (line) => `line ${line}`,
    instead: (should) => `, and it should ${should}`,
    extra: ", and it should not get there",
    skipped: (line, by, should) =>
      `Line ${line} is skipped because the \`if\` of line ${by} gave yes, and it should ${should}.`,
    missing: (line, should) => `A step is missing at line ${line}: it should ${should}.`,
  },
);

const MOST_GIVEN = 4;

/** `mood` is 0 for what it does and 1 for what it should. */
function phrase(
  language: Language,
  step: Step,
  mood: 0 | 1,
  asCode = (code: string) => quote(code, 60),
): string {
  const t = text[language];
  const verbs: Partial<Record<Step["kind"], string[]>> = t.verbs;
  const verb = verbs[step.kind]?.[mood];
  if (step.kind === "fault") return t.fails;
  if (!verb || !step.text) return t.idle[mood] ?? "";
  if (step.kind === "test") return `${verb} ${step.holds ? words[language].yes : words[language].no}`;
  return `${verb} ${asCode(step.kind === "print" ? `"${step.text.replaceAll("\n", "↵")}"` : (step.values ?? step.text))}`;
}

/** For the trace: what the mended program does in that step's place. */
export function describeMended(language: Language, own: Step, mended: Step | undefined): string {
  const t = text[language];
  if (!mended) return own.kind === "fault" ? t.noFault : t.notRun;
  return phrase(language, mended, 0, (code) => shortened(code, 60));
}

export function describeParting(language: Language, { steps, parting }: Trace): string | undefined {
  const t = text[language];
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
