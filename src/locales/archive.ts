import type { ArchiveError, FileFault } from "../input/archive/archive-file.js";
import { count, inBothLanguages, words } from "./wording.js";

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
      outside: "Es un enlace que sale del zip: poné el archivo mismo.",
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
      outside: "It is a link that leaves the zip: put in the file itself.",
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
    noScoreTitle: "Looking for your score?",
    scoreTitle: "Score by subtask",
    notTested: "not tested",
    passedOf: (accepted, cases) => `${accepted} of ${count(cases, "case")}`,
    unpairedTitle: "Answers with no case",
    skippedTitle: "Files that are not cases",
  },
);
