import type { Unpaired } from "../input/archive/pairing.js";
import { archiveText } from "../locales/archive.js";
import { type Language, quote } from "../locales/wording.js";
import { graderLine } from "../millas/case.js";
import type { AnswerFile, ArchiveReport, CaseReport } from "../millas/check-archive.js";
import { hasProblem, isClean } from "../millas/check-archive.js";
import { SUBTASKS } from "../millas/subtasks.js";
import { inHundredths, type Score, type SubtaskScore } from "../score.js";
import { describeDiagnosis, quotePrinted } from "./diagnosis.js";
import { describeError, describeWarning } from "./input-errors.js";
import type { Section } from "./section.js";

/** Whole, as far as a path can be: two cases must not look like one. */
const quotePath = (path: string) => quote(path, 120);

const quoteName = (path: string) => quote(path.split("/").at(-1) ?? "");

function describeAnswerFile(language: Language, file: AnswerFile | undefined): string[] {
  const t = archiveText[language];
  if (!file || file.verdict === "accepted") return [];
  if (file.verdict === "missing") return [t.missing(quote(file.wanted))];
  const name = quoteName(file.path);
  if (file.verdict === "unreadable") return [`${name}: ${t.faults[file.fault]}`];
  if (file.verdict === "wrong-answer") return [t.says(name, quotePrinted(file.printed))];
  return [t.badFormat(name, quote(file.printed.text))];
}

/** `others` is how many more cases the line stands for. */
export function describeCase(language: Language, report: CaseReport, separator = " · ", others = 0): string {
  const t = archiveText[language];
  const path = others > 0 ? `${quotePath(report.path)} ${t.andOthers(others)}` : quotePath(report.path);
  if (report.status === "unreadable") return [`❌ ${path}`, t.faults[report.fault]].join(separator);
  if (report.status === "invalid") {
    return [`❌ ${path}`, ...report.errors.map((error) => describeError(language, error))].join(separator);
  }
  const { answer, reference } = report;
  const faults = [answer, reference].flatMap((file) => describeAnswerFile(language, file));
  if (answer?.verdict === "missing" && reference?.verdict === "accepted")
    faults.push(t.onlyReference(quoteName(reference.path)));
  const warnings = report.warnings.map((warning) => describeWarning(language, warning));
  const passMark = warnings.length > 0 ? "⚠️" : "✅";
  const mark = faults.length > 0 ? "❌" : passMark;
  const answered = others > 0 ? path : `${path} → \`${graderLine(report.expected)}\``;
  return [`${mark} ${answered}`, ...faults, ...warnings].join(separator);
}

/** What a case may have in common with many others, so that it is said once. */
function sharedTrouble(language: Language, report: CaseReport): string | undefined {
  if (report.status === "unreadable") return report.fault;
  if (report.status === "invalid") return report.errors.map((error) => describeError(language, error)).join();
  const { answer, reference, warnings } = report;
  if (warnings.length > 0 || (reference && reference.verdict !== "accepted")) return undefined;
  if (answer?.verdict === "unreadable") return `answer ${answer.fault}`;
  return answer?.verdict === "missing" ? answer.verdict : undefined;
}

export function describeCases(language: Language, report: ArchiveReport, separator?: string): string[] {
  if (report.isOtherProblem) return [`❌ ${archiveText[language].otherProblem}`];
  const unread = report.unread.map((file): CaseReport => ({ ...file, status: "unreadable" }));
  const groups = new Map<unknown, { first: CaseReport; others: number }>();
  for (const one of [...unread, ...report.cases]) {
    const key = sharedTrouble(language, one) ?? one;
    const group = groups.get(key);
    if (group) group.others++;
    else groups.set(key, { first: one, others: 0 });
  }
  return [...groups.values()].map(({ first, others }) => describeCase(language, first, separator, others));
}

/** Only a student's own outputs earn points, and only if some case could be solved. */
function pointsOf({ score, isReferenceOnly, cases }: ArchiveReport): Score | undefined {
  return isReferenceOnly || cases.every(({ status }) => status !== "solved") ? undefined : score;
}

export function describeHeadline(language: Language, report: ArchiveReport): string {
  const t = archiveText[language];
  const troubles = [
    [report.cases.filter(hasProblem).length, t.withProblems],
    [report.unpaired.length, t.unpaired],
    [report.unread.length, t.unread],
  ] as const;
  const tally = isClean(report)
    ? [t.noProblems]
    : troubles.flatMap(([amount, say]) => (amount > 0 ? [say(amount)] : []));
  const score = pointsOf(report);
  return [
    ...(score ? [t.points(score.points)] : []),
    [t.cases(report.cases.length), ...tally].join(", "),
    ...(report.isReferenceOnly && isClean(report) ? [t.referencesRight] : []),
  ].join(" · ");
}

/** `withRules` adds each subtask's condition, where the screen is wide enough. */
export function describeScore(language: Language, score: Score, withRules = false): Section {
  const t = archiveText[language];
  const row = ({ id, points, cases, accepted, earned }: SubtaskScore) => {
    const rule = withRules ? `${SUBTASKS[id - 1]?.rule.padEnd(16)}` : "";
    const tally = `${inHundredths(earned)}/${inHundredths(points)}`.padStart(5);
    return `${id}  ${rule}${cases === 0 ? `    –  ${t.notTested}` : `${tally}  ${t.passedOf(accepted, cases)}`}\n`;
  };
  return { title: t.scoreTitle, body: [{ code: score.subtasks.map(row).join("") }] };
}

export function describeMarks(language: Language, report: ArchiveReport): Section[] {
  const t = archiveText[language];
  const { diagnosis, cases, unread, isReferenceOnly } = report;
  const score = pointsOf(report);
  const table = score && describeScore(language, score);
  const hasUnread = unread.length > 0 || cases.some(({ status }) => status !== "solved");
  return [
    ...(table ? [{ ...table, body: [...table.body, ...(hasUnread ? [t.unreadCosts] : [])] }] : []),
    ...(isReferenceOnly && isClean(report) ? [{ title: t.noScoreTitle, body: [t.noOutputs] }] : []),
    ...(diagnosis ? describeDiagnosis(language, diagnosis, { path: diagnosis.path }) : []),
  ];
}

export function describeLeftovers(language: Language, { unpaired, skipped }: ArchiveReport): Section[] {
  const t = archiveText[language];
  const describe = ({ path, fits }: Unpaired) => {
    const cases = fits.slice(0, 2).map((one) => quote(one, 60));
    const [only] = cases;
    if (!only) return quotePath(path);
    return `${quotePath(path)} ${fits.length > 1 ? t.fitsSeveral(cases) : t.surplus(only)}`;
  };
  return [
    { title: t.unpairedTitle, body: unpaired.map(describe) },
    { title: t.skippedTitle, body: skipped.map(quotePath) },
  ].filter(({ body }) => body.length > 0);
}

export function describeReport(language: Language, report: ArchiveReport): Section[] {
  const cases = { title: describeHeadline(language, report), body: describeCases(language, report) };
  return [cases, ...describeMarks(language, report), ...describeLeftovers(language, report)];
}
