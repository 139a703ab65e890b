import type { ArchiveError, FileFault } from "../input/archive.js";
import { graderLine } from "../problem/case.js";
import { SUBTASKS } from "../problem/subtasks.js";
import {
  type AnswerFile,
  type ArchiveReport,
  type CaseReport,
  hasProblem,
} from "../teaching/check-archive.js";
import type { Score, SubtaskScore } from "../teaching/score.js";
import { describeDiagnosis, quotePrinted } from "./diagnosis.js";
import { describeError, describeWarning } from "./diagnostics.js";
import { inBothLanguages, type Language } from "./language.js";
import { count, quote, type Section } from "./wording.js";

export const archiveText = inBothLanguages(
  {
    refusals: {
      "zip-too-large": "El zip pasa el límite de 8 MiB. Dividilo en varios más chicos.",
      "too-many-entries": "Hay más de 2000 archivos, que es mi límite. Dividilos en varias tandas.",
      "unpacked-too-large": "Sin comprimir ocupa más de 32 MiB, que es mi límite. Dividilo en varias tandas.",
      damaged: "El zip está dañado o incompleto. Volvé a comprimir los casos.",
      "no-cases": "No encontré ningún caso. Busco archivos como `01.in`, `input0.txt` o `tests/01`.",
    } satisfies Record<ArchiveError["code"], string>,
    faults: {
      "too-large": "pasa el límite de 1 MiB; usá uno más chico.",
      encrypted: "tiene contraseña; comprimilo sin contraseña.",
      damaged: "está dañado o no se puede abrir; volvé a copiarlo o comprimirlo.",
    } satisfies Record<FileFault, string>,
    headline: (cases: number, problems: number) =>
      `${count(cases, "caso")}, ${problems === 0 ? "sin problemas" : `${problems} con problemas`}`,
    points: (points: number) => `${points}/100 puntos`,
    says: (file: string, got: string) => `${file} dice ${got}`,
    badFormat: (file: string, got: string) =>
      `${file} tiene mal el formato: ${got}. Van dos enteros en una línea`,
    missing: "falta el archivo con la respuesta",
    casesTitle: "Casos",
    scoreTitle: "Puntaje por subtarea",
    notTested: "sin probar",
    passedOf: (accepted: number, cases: number) => `${accepted} de ${count(cases, "caso")}`,
    unpairedTitle: "Respuestas sin caso",
    skippedTitle: "Archivos que no son casos",
  },
  {
    refusals: {
      "zip-too-large": "The zip is over the limit of 8 MiB. Split it into smaller ones.",
      "too-many-entries": "There are more than 2000 files, which is my limit. Split them into batches.",
      "unpacked-too-large": "Unpacked, it takes more than 32 MiB, which is my limit. Split it into batches.",
      damaged: "The zip is damaged or incomplete. Compress the cases again.",
      "no-cases": "I found no case. I look for files such as `01.in`, `input0.txt` or `tests/01`.",
    },
    faults: {
      "too-large": "is over the limit of 1 MiB; use a smaller one.",
      encrypted: "has a password; compress it without one.",
      damaged: "is damaged or cannot be opened; copy or compress it again.",
    },
    headline: (cases, problems) =>
      `${count(cases, "case")}, ${problems === 0 ? "no problems" : `${problems} with problems`}`,
    points: (points) => `${points}/100 points`,
    says: (file, got) => `${file} says ${got}`,
    badFormat: (file, got) => `${file} has the wrong format: ${got}. It takes two integers on one line`,
    missing: "the answer file is missing",
    casesTitle: "Cases",
    scoreTitle: "Score by subtask",
    notTested: "not tested",
    passedOf: (accepted, cases) => `${accepted} of ${count(cases, "case")}`,
    unpairedTitle: "Answers with no case",
    skippedTitle: "Files that are not cases",
  },
);

/** Whole, as far as a path can be: two cases must not look like one. */
const quotePath = (path: string) => quote(path, 120);

function describeAnswerFile(language: Language, file: AnswerFile | undefined): string[] {
  const t = archiveText[language];
  if (!file || file.verdict === "accepted") return [];
  if (file.verdict === "missing") return [t.missing];
  const name = quote(file.path.split("/").at(-1) ?? "");
  if (file.verdict === "unreadable") return [`${name} ${t.faults[file.fault]}`];
  return [
    file.verdict === "wrong-answer"
      ? t.says(name, quotePrinted(file.printed))
      : t.badFormat(name, quote(file.printed.text)),
  ];
}

export function describeCase(language: Language, report: CaseReport, separator = " · "): string {
  const path = quotePath(report.path);
  if (report.status === "unreadable") return `❌ ${path} ${archiveText[language].faults[report.fault]}`;
  if (report.status === "invalid") {
    return [`❌ ${path}`, ...report.errors.map((error) => describeError(language, error))].join(separator);
  }
  const faults = [report.answer, report.reference].flatMap((file) => describeAnswerFile(language, file));
  const warnings = report.warnings.map((warning) => describeWarning(language, warning));
  const mark = faults.length > 0 ? "❌" : warnings.length > 0 ? "⚠️" : "✅";
  return [`${mark} ${path} → \`${graderLine(report.expected)}\``, ...faults, ...warnings].join(separator);
}

export function describeHeadline(language: Language, { cases, score }: ArchiveReport): string {
  const t = archiveText[language];
  const tally = t.headline(cases.length, cases.filter(hasProblem).length);
  return score ? `${t.points(score.points)} · ${tally}` : tally;
}

/** `withRules` adds each subtask's condition, where the screen is wide enough. */
export function describeScore(language: Language, score: Score, withRules = false): Section {
  const t = archiveText[language];
  const row = ({ id, points, cases, accepted, passed }: SubtaskScore) => {
    const rule = withRules ? `${SUBTASKS[id - 1]?.rule.padEnd(16)}` : "";
    const earned = `${passed ? points : 0}/${points}`.padStart(5);
    return `${id}  ${rule}${cases === 0 ? `    –  ${t.notTested}` : `${earned}  ${t.passedOf(accepted, cases)}`}\n`;
  };
  return { title: t.scoreTitle, body: [{ code: score.subtasks.map(row).join("") }] };
}

export function describeMarks(language: Language, { score, diagnosis }: ArchiveReport): Section[] {
  return [
    ...(score ? [describeScore(language, score)] : []),
    ...(diagnosis ? describeDiagnosis(language, diagnosis, { path: diagnosis.path }) : []),
  ];
}

export function describeLeftovers(language: Language, { unpaired, skipped }: ArchiveReport): Section[] {
  const t = archiveText[language];
  return [
    { title: t.unpairedTitle, body: unpaired.map(quotePath) },
    { title: t.skippedTitle, body: skipped.map(quotePath) },
  ].filter(({ body }) => body.length > 0);
}

export function describeReport(language: Language, report: ArchiveReport): Section[] {
  return [
    {
      title: describeHeadline(language, report),
      body: report.cases.map((one) => describeCase(language, one)),
    },
    ...describeMarks(language, report),
    ...describeLeftovers(language, report),
  ];
}
