import { BYTE_LIMITS } from "../input/limits.js";
import { describeChoice, solutionText } from "../locales/solution.js";
import { type Language, words } from "../locales/wording.js";
import { graderLine } from "../millas/case.js";
import { type AnswerCheck, checkAnswer, diagnosisIds } from "../millas/diagnosis/diagnose.js";
import { pastedOutput, readCase } from "../millas/reader/read-case.js";
import { readTypedAnswer } from "../millas/reader/typed-answer.js";
import { type Explanation, explain } from "../millas/reasons.js";
import type { Fare } from "../millas/solver.js";
import { describeDiagnosis, describeVerdict } from "../report/diagnosis.js";
import { plainText, type Section } from "../report/section.js";
import { EXIT } from "./failure.js";
import { impossibleClues, inputErrorsJson, printJson } from "./json.js";
import { printInputErrors } from "./solve.js";
import { readSource } from "./source.js";

/** With `most`, the legs and the unusable flights are each cut to that many. */
export function explanationSections(
  language: Language,
  explanation: Explanation,
  most = Infinity,
): Section[] {
  const t = solutionText[language];
  const cut = <T>(items: T[], describe: (item: T) => string[]) => [
    ...items.slice(0, most).flatMap(describe),
    ...(items.length > most ? [words[language].andMore(items.length - most)] : []),
  ];
  const legs = {
    title: `${words[language].cost(explanation)} · ${t.output}: \`${graderLine(explanation)}\``,
    body: cut(explanation.legs, (leg) => [
      `${leg.from} → ${leg.to} · ${describeChoice(language, leg)}`,
      `  ${t.reason(leg)}`,
    ]),
  };
  const unusable = cut(explanation.unusable, (flight) => [t.unusable(flight)]);
  return unusable.length > 0 ? [legs, { title: t.unusableTitle, body: unusable }] : [legs];
}

function explanationJson(language: Language, explanation: Explanation, check: AnswerCheck | undefined) {
  const { pesos, miles, cities, flights, subtasks, legs, unusable } = explanation;
  const fareJson = ({ flight, payment, pesos, miles }: Fare) => ({ flight, payment, pesos, miles });
  return {
    pesos,
    miles,
    cities,
    flights,
    subtasks,
    legs: legs.map((leg) => ({
      from: leg.from,
      to: leg.to,
      ...fareJson(leg.fare),
      reason: leg.reason.kind,
      rival: "rival" in leg.reason ? fareJson(leg.reason.rival) : null,
      message: solutionText[language].reason(leg),
    })),
    unusable: unusable.map(({ flight, from, to, why }) => ({ flight, from, to, reason: why })),
    answer: check
      ? {
          verdict: check.verdict,
          off: check.off,
          diagnoses: diagnosisIds(check.diagnosis),
          clues: impossibleClues(language, check.diagnosis),
        }
      : null,
  };
}

export async function explainCommand(
  language: Language,
  path: string | undefined,
  options: { json?: boolean; answer?: string },
): Promise<number> {
  const reading = readCase(await readSource(language, path, BYTE_LIMITS.case));
  if (!options.json) printInputErrors(language, reading);
  if (!reading.ok) {
    if (options.json) printJson({ ok: false, ...inputErrorsJson(language, reading) });
    return EXIT.badInput;
  }

  const explanation = explain(reading.trip);
  const typed = options.answer ?? pastedOutput(reading.warnings)?.text;
  const check = typed === undefined ? undefined : await checkAnswer(reading.trip, readTypedAnswer(typed));
  if (options.json) {
    const solution = explanationJson(language, explanation, check);
    printJson({ ok: true, ...solution, ...inputErrorsJson(language, reading) });
    return EXIT.ok;
  }
  const t = solutionText[language];
  const hasFreeFlight = explanation.legs.some(({ reason }) => reason.kind === "free-in-cash");
  // A terminal shows the end, so the verdict, the likeliest cause and the case to try come last.
  const [cause, ...rest] = check?.diagnosis ? describeDiagnosis(language, check.diagnosis) : [];
  const caveat = hasFreeFlight && !check?.diagnosis ? [t.weFollowTheStatement] : [];
  const sections = [
    ...explanationSections(language, explanation),
    { title: t.summary(explanation), body: caveat },
  ];
  sections.push(...rest.slice(0, -1));
  if (check) sections.push({ title: describeVerdict(language, check), body: [] });
  if (cause) sections.push(cause, ...rest.slice(-1));
  process.stdout.write(plainText(sections));
  return EXIT.ok;
}
