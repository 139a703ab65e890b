import type { ArchiveError, FileFault } from "../input/archive/archive.js";
import type { Unpaired } from "../input/archive/pairing.js";
import { graderLine } from "../millas/case.js";
import {
  type AnswerFile,
  type ArchiveReport,
  type CaseReport,
  hasProblem,
  isClean,
} from "../millas/check-archive.js";
import { SUBTASKS } from "../millas/subtasks.js";
import { inHundredths, type Score, type SubtaskScore } from "../score.js";
import { describeDiagnosis, quotePrinted } from "./diagnosis.js";
import { describeError, describeWarning } from "./input-errors.js";
import { inBothLanguages, type Language } from "./language.js";
import { count, quote, type Section, words } from "./wording.js";

const spanishMethod = (method: string) =>
  `El zip usa ${method}, que no sé descomprimir: volvé a comprimir con el método común (Deflate).`;
const englishMethod = (method: string) =>
  `The zip uses ${method}, which I can't unpack: compress it again with the usual method (Deflate).`;

export const archiveText = inBothLanguages(
  {
    refusals: {
      "zip-too-large": "El zip pasa el límite de 8 MiB. Dividilo en varios más chicos.",
      "too-many-entries": "Hay más de 2000 archivos, que es mi límite. Dividilos en varias tandas.",
      "unpacked-too-large": "Sin comprimir ocupa más de 32 MiB, que es mi límite. Dividilo en varias tandas.",
      damaged: "El zip está dañado o incompleto. Volvé a comprimir los casos.",
      "no-cases": "No encontré ningún caso. Busco archivos como `01.in`, `input0.txt` o `tests/01`.",
    } satisfies Record<ArchiveError["code"], string>,
    // Each fault's cause and its mend. Several files may share one, so neither has a subject.
    faults: {
      "too-large": "Pasa el límite de 1 MiB: usá uno más chico.",
      encrypted: "El zip tiene contraseña: comprimilo sin contraseña.",
      damaged: "Hay datos dañados o que no puedo abrir: volvé a copiar o a comprimir.",
      "too-deep": "Abro un zip adentro de otro, pero no un tercero: descomprimilo.",
      deflate64: spanishMethod("Deflate64"),
      bzip2: spanishMethod("bzip2"),
      lzma: spanishMethod("LZMA"),
      "other-method": spanishMethod("un método poco común"),
    } satisfies Record<FileFault, string>,
    cases: (cases: number) => count(cases, "caso"),
    noProblems: "sin problemas",
    withProblems: (problems: number) => `${problems} con problemas`,
    unpaired: (answers: number) => `${count(answers, "respuesta")} sin caso`,
    unread: (files: number) => `${count(files, "archivo")} sin leer`,
    referencesRight: "las respuestas de referencia están bien",
    noOutputs: "No encontré salidas tuyas. Agregalas como `X.out`, junto a cada caso o en otra carpeta.",
    unreadCosts: "Mientras haya un caso sin leer, ninguna subtarea suma puntos.",
    otherProblem:
      "Estos archivos parecen de otro problema: ninguno tiene `N M` y después M líneas `a b d m`. Fijate si mandaste el zip correcto.",
    andOthers: (others: number) => `y ${others} más`,
    fitsSeveral: (cases: string[]) => `sirve para ${words.es.list(cases)}: ponelo junto a su caso`,
    surplus: (path: string) => `sobra, porque ${path} ya tiene sus respuestas`,
    points: (points: number) => `${points.toLocaleString("es")}/100 puntos`,
    says: (file: string, got: string) => `${file} dice ${got}`,
    badFormat: (file: string, got: string) =>
      `${file} tiene mal el formato: ${got}. Van dos enteros en una línea`,
    missing: (file: string) => `falta ${file}`,
    onlyReference: (file: string) => `${file} es la respuesta de referencia, no tu salida`,
    casesTitle: "Casos",
    noScoreTitle: "¿Buscabas tu puntaje?",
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
      "too-large": "It is over the limit of 1 MiB: use a smaller one.",
      encrypted: "The zip has a password: compress it without one.",
      damaged: "There is data that is damaged or that I can't open: copy or compress it again.",
      "too-deep": "I open a zip inside another, but not a third: unpack it.",
      deflate64: englishMethod("Deflate64"),
      bzip2: englishMethod("bzip2"),
      lzma: englishMethod("LZMA"),
      "other-method": englishMethod("an unusual method"),
    },
    cases: (cases) => count(cases, "case"),
    noProblems: "no problems",
    withProblems: (problems) => `${problems} with problems`,
    unpaired: (answers) => `${count(answers, "answer")} with no case`,
    unread: (files) => `${count(files, "file")} unread`,
    referencesRight: "the reference answers are right",
    noOutputs: "I found no outputs of yours. Add them as `X.out`, beside each case or in another folder.",
    unreadCosts: "While a case is unread, no subtask earns points.",
    otherProblem:
      "These files seem to be of another problem: none has `N M` followed by M lines `a b d m`. Check that you sent the right zip.",
    andOthers: (others) => `and ${others} more`,
    fitsSeveral: (cases) => `fits ${words.en.list(cases)}: put it beside its case`,
    surplus: (path) => `is one too many, since ${path} already has its answers`,
    points: (points) => `${points}/100 points`,
    says: (file, got) => `${file} says ${got}`,
    badFormat: (file, got) => `${file} has the wrong format: ${got}. It takes two integers on one line`,
    missing: (file) => `${file} is missing`,
    onlyReference: (file) => `${file} is the reference answer, not your output`,
    casesTitle: "Cases",
    noScoreTitle: "Looking for your score?",
    scoreTitle: "Score by subtask",
    notTested: "not tested",
    passedOf: (accepted, cases) => `${accepted} of ${count(cases, "case")}`,
    unpairedTitle: "Answers with no case",
    skippedTitle: "Files that are not cases",
  },
);

/** Whole, as far as a path can be: two cases must not look like one. */
const quotePath = (path: string) => quote(path, 120);

const quoteName = (path: string) => quote(path.split("/").at(-1) ?? "");

function describeAnswerFile(language: Language, file: AnswerFile | undefined): string[] {
  const t = archiveText[language];
  if (!file || file.verdict === "accepted") return [];
  if (file.verdict === "missing") return [t.missing(quote(file.wanted))];
  const name = quoteName(file.path);
  if (file.verdict === "unreadable") return [`${name}: ${t.faults[file.fault]}`];
  return [
    file.verdict === "wrong-answer"
      ? t.says(name, quotePrinted(file.printed))
      : t.badFormat(name, quote(file.printed.text)),
  ];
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
  const row = ({ id, points, cases, accepted, passed }: SubtaskScore) => {
    const rule = withRules ? `${SUBTASKS[id - 1]?.rule.padEnd(16)}` : "";
    const earned = `${passed ? inHundredths(points) : 0}/${inHundredths(points)}`.padStart(5);
    return `${id}  ${rule}${cases === 0 ? `    –  ${t.notTested}` : `${earned}  ${t.passedOf(accepted, cases)}`}\n`;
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
    return only
      ? `${quotePath(path)} ${fits.length > 1 ? t.fitsSeveral(cases) : t.surplus(only)}`
      : quotePath(path);
  };
  return [
    { title: t.unpairedTitle, body: unpaired.map(describe) },
    { title: t.skippedTitle, body: skipped.map(quotePath) },
  ].filter(({ body }) => body.length > 0);
}

export function describeReport(language: Language, report: ArchiveReport): Section[] {
  return [
    {
      title: describeHeadline(language, report),
      body: describeCases(language, report),
    },
    ...describeMarks(language, report),
    ...describeLeftovers(language, report),
  ];
}
