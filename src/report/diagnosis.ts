import { code, diagnosisText } from "../locales/diagnosis.js";
import { mistakeText } from "../locales/mistakes.js";
import { solutionText } from "../locales/solution.js";
import { type Language, quote } from "../locales/wording.js";
import { formatCase } from "../millas/case.js";
import type { AnswerCheck, Diagnosis, Example } from "../millas/diagnosis/diagnose.js";
import type { Impossible } from "../millas/diagnosis/impossible.js";
import type { Printed } from "../millas/reader/read-output.js";
import type { Section } from "./section.js";

export function quotePrinted({ numbers, text }: Printed): string {
  return quote(numbers ? `${numbers.pesos} ${numbers.miles}` : text);
}

/** Right or wrong, and which number is off. It does not give the right answer away. */
export function describeVerdict(language: Language, { verdict, printed, off }: AnswerCheck): string {
  const t = diagnosisText[language];
  if (verdict === "accepted") return t.right(quotePrinted(printed));
  if (verdict === "wrong-format") return printed.numbers ? t.badFormat : t.unreadable(quotePrinted(printed));
  return `${t.wrong(quotePrinted(printed))} ${t.off[off.length === 1 && off[0] ? off[0] : "both"]}`;
}

function separatorSection(language: Language, { trip, expected, outputs }: Example): Section {
  const t = diagnosisText[language];
  const lines = outputs.map(({ id, got }) => `${code(got)}: ${mistakeText[language][id].name}`);
  const body = [{ code: formatCase(trip) }, `${code(expected)}: ${t.correct}`, ...lines];
  return { title: t.separatorTitle, body };
}

export function describeImpossible(language: Language, { value, allPrices, kind }: Impossible) {
  const t = diagnosisText[language].impossible;
  const [usually = "", step = ""] = t[kind];
  const seen = value.startsWith("-") ? t.negative(quote(value)) : t.tooLarge(quote(value), allPrices);
  return { title: t.title, seen, usually, step };
}

function describeNoMatch(language: Language, { impossible }: Diagnosis): Section {
  if (!impossible)
    return { title: diagnosisText[language].noMatchTitle, body: [diagnosisText[language].noMatch] };
  const { title, seen, usually, step } = describeImpossible(language, impossible);
  return { title, body: [`${seen} ${usually}`, step] };
}

/**
 * Outputs are weak evidence, so nothing is stated as certain. `brief` keeps the likeliest cause and one
 * case to try. `path` names the case that departures are on.
 */
export function describeDiagnosis(
  language: Language,
  diagnosis: Diagnosis,
  { brief = false, path }: { brief?: boolean; path?: string } = {},
): Section[] {
  const t = diagnosisText[language];
  const { matches, separator, alsoAlwaysMiles } = diagnosis;
  if (matches.length === 0) return [describeNoMatch(language, diagnosis)];
  const departures = matches.map(({ departure }) => departure && t.departure(departure, path && quote(path)));
  const sections = matches.slice(0, brief ? 1 : 3).map(({ id }, index): Section => {
    const { name, explanation } = mistakeText[language][id];
    const departure = brief || departures[index] === departures[index - 1] ? undefined : departures[index];
    const body = [explanation];
    if (alsoAlwaysMiles) body.push(t.onTopOf(mistakeText[language]["always-miles"].name));
    if (id === "always-miles") body.push(solutionText[language].weFollowTheStatement);
    if (departure) body.push(departure);
    return { title: index === 0 ? t.couldBe(name) : t.orElse(name), body };
  });
  const example = separator ?? diagnosis.smallest;
  return example ? [...sections, separatorSection(language, example)] : sections;
}
