import { botText } from "../../locales/bot.js";
import { inputErrorText } from "../../locales/input-errors.js";
import { describeChoice, solutionText } from "../../locales/solution.js";
import { type Language, words } from "../../locales/wording.js";
import { formatCase, graderLine, type Trip } from "../../millas/case.js";
import type { AnswerCheck } from "../../millas/diagnosis/diagnose.js";
import type { InputError, InputWarning, Refusal } from "../../millas/reader/input-errors.js";
import { explain, type Leg, type UnusableFlight } from "../../millas/reasons.js";
import { describeDiagnosis, describeVerdict } from "../../report/diagnosis.js";
import { describePlace, describeWarning } from "../../report/input-errors.js";
import { customId } from "../custom-id.js";
import { LEGS_PER_PAGE, pagerRows, positionId } from "./pager.js";
import { fitsMap, solvedPicture } from "./picture.js";
import type { Row, Upload, View } from "./view.js";
import { button, COLOURS, field, fitLines, layOut, layOutParagraphs, row, withNote } from "./view.js";

/** Buttons on old messages look for this name. */
export const CASE_FILE = "caso.in";

export function caseFile(language: Language, trip: Trip): Upload {
  return {
    name: CASE_FILE,
    attachment: Buffer.from(formatCase(trip)),
    description: botText[language].caseFile,
  };
}

/** The likeliest cause of a wrong answer, and one case to try. */
export function briefDiagnosis(language: Language, headline: string, { diagnosis }: AnswerCheck) {
  return layOut(language, headline, diagnosis ? describeDiagnosis(language, diagnosis, { brief: true }) : []);
}

/** The student's two numbers, as a button's id carries them. */
function answerOf(check: AnswerCheck | undefined): string {
  const numbers = check?.verdict === "wrong-format" ? undefined : check?.printed.numbers;
  return numbers ? `${numbers.pesos} ${numbers.miles}` : "";
}

/** Opens the whole solution and diagnosis of the attached case. */
export function moreRow(language: Language, owner: string, check: AnswerCheck): Row {
  const id = positionId("more", { language, owner, page: 1, answer: answerOf(check) });
  return row(button(botText[language].more, id, { primary: true }));
}

/** A few flights get a sentence each; many are grouped by their fault. */
function unusableLines(language: Language, flights: UnusableFlight[]): string[] {
  const t = solutionText[language];
  if (flights.length <= 4) return flights.map(t.unusable);
  return Object.entries(t.unusableGroups).flatMap(([why, title]) => {
    const numbers = flights.filter((flight) => flight.why === why).map(({ flight }) => flight);
    const list =
      numbers.length > 12
        ? `${numbers.slice(0, 10).join(", ")} ${words[language].andMore(numbers.length - 10)}`
        : `${words[language].list(numbers)}.`;
    return numbers.length > 0 ? [`${title}: ${list}`] : [];
  });
}

export interface Solution {
  language: Language;
  owner: string;
  trip: Trip;
  warnings?: InputWarning[];
  check?: AnswerCheck;
  /** Absent in a first reply. */
  page?: number;
}

export function solutionView({ language, owner, trip, warnings = [], check, page: wanted }: Solution): View {
  const t = solutionText[language];
  const explanation = explain(trip);
  const pages = Math.ceil(explanation.legs.length / LEGS_PER_PAGE);
  const page = Math.max(1, Math.min(wanted ?? 1, pages));
  const legs = explanation.legs.slice((page - 1) * LEGS_PER_PAGE, page * LEGS_PER_PAGE);
  // Each unusable flight appears once, on the page of the city that it leaves from.
  const pageOf = ({ from }: UnusableFlight) => Math.max(1, Math.min(Math.ceil(from / LEGS_PER_PAGE), pages));
  const unusable = explanation.unusable.filter((flight) => pageOf(flight) === page);

  const fields = [];
  if (unusable.length > 0) {
    const name = pages > 1 ? `${t.unusableTitle} (${botText[language].onThisPage})` : t.unusableTitle;
    fields.push(field(language, { title: name, body: unusableLines(language, unusable) }));
  }
  const lines = warnings.slice(0, 5).map((warning) => describeWarning(language, warning));
  const name = `⚠️ ${inputErrorText[language].warningsTitle}`;
  const value = fitLines(language, lines, 600, warnings.length);
  const warned = warnings.length > 0 && page === 1 ? [{ name, value }] : [];
  fields.push(...warned);
  const sections = page === 1 && check?.diagnosis ? describeDiagnosis(language, check.diagnosis) : [];
  const diagnosis = sections.map((section) => field(language, section));
  const footer = [t.summary(explanation) + (pages > 1 ? ` · ${botText[language].page(page, pages)}` : "")];
  const alreadySaid = diagnosis.length > 0 && check?.diagnosis?.matches[0]?.id === "always-miles";
  if (!alreadySaid && legs.some(({ reason }) => reason.kind === "free-in-cash"))
    footer.push(t.weFollowTheStatement);

  // On a phone, long numbers would break the grader's line in two.
  const line = graderLine(explanation);
  const headline = `**${words[language].cost(explanation)}**${line.length > 5 ? "\n" : " · "}${t.output}: \`${line}\``;
  const describeLeg = (leg: Leg) =>
    `**${leg.from} → ${leg.to}** · ${describeChoice(language, leg)}\n${t.reason(leg)}`;
  const content = check ? `${headline}\n${describeVerdict(language, check)}` : headline;
  const picture = solvedPicture(language, trip, legs, check?.diagnosis?.matches[0]?.fares);
  const files = [caseFile(language, trip)];
  // A wrong answer first gets what fits a phone's screen: one cause and one thing to try.
  if (check?.diagnosis && wanted === undefined) {
    const brief = briefDiagnosis(language, content, check);
    return {
      content: brief.content,
      embeds: [{ color: COLOURS.bad, fields: [...brief.fields, ...warned] }],
      fileControls: [moreRow(language, owner, check)],
      files,
      picture: fitsMap(trip) ? picture : undefined,
    };
  }
  const laidOut = layOutParagraphs(content, legs.map(describeLeg));
  return {
    content: laidOut.content,
    embeds: [
      { color: COLOURS.bad, fields: diagnosis },
      {
        color: COLOURS.neutral,
        description: laidOut.description,
        fields,
        footer: { text: footer.join("\n") },
      },
    ],
    fileControls: pagerRows({ language, owner, page, answer: answerOf(check) }, pages, trip.cities),
    components: [row(button(botText[language].why, customId("why", language)))],
    files,
    picture,
  };
}

const ERRORS_SHOWN = 10;

export function refusalView(language: Language, { errors, omitted }: Refusal): View {
  const t = inputErrorText[language];
  const describe = (error: InputError) => {
    const place = describePlace(language, error);
    return `- ${place ? `**${place}:** ` : ""}${t.error(error)}`;
  };
  const total = errors.length + omitted;
  const list = fitLines(language, errors.slice(0, ERRORS_SHOWN).map(describe), 1600, total);
  return withNote({ content: `❌ **${t.cannotSolve(total)}**\n${list}` }, botText[language].errorsFooter);
}
