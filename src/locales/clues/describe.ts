import { type Case, formatCase } from "../../millas/case.js";
import type { Contrast } from "../../millas/judging/clues/contrast.js";
import type { Clue } from "../../tutor/clues/clue.js";
import { describeImpossible } from "../diagnosis.js";
import { inBothLanguages, type Language } from "../language.js";
import { quote, type Section, sourceLine, words } from "../wording.js";
import { codeClues } from "./code.js";
import { contrastClues } from "./contrast.js";
import { outputClues } from "./output.js";
import { describeScope } from "./scope.js";

/** A cause, and the one thing to try about it. */
export interface Finding extends Section {
  step: string;
  /** The compiler's own words, to go last and small. */
  smallPrint?: string;
  /** It prints the failing case itself. */
  showsCase?: boolean;
}

const text = inBothLanguages(
  {
    atLine: (line: number, title: string) =>
      `Línea ${line}: ${title.charAt(0).toLowerCase()}${title.slice(1)}`,
    index(index: string, size?: number): string {
      if (size === undefined) return `Usa la posición ${index}, que no existe.`;
      if (size === 0) return `Usa la posición ${index} de algo que está vacío.`;
      if (size === 1) return `Usa la posición ${index}, y solo existe la 0.`;
      return `Usa la posición ${index}, y las que existen van de 0 a ${size - 1}.`;
    },
    overflow: (value: string) => `${value} no entra en el tipo que usás.`,
    unset: (names: string[]) =>
      `Mirá ${names.length === 1 ? "la variable" : "las variables"} ${words.es.list(names)}.`,
    uses: (uses: { name: string; line: number }[]) =>
      `Usás ${words.es.list(uses.map(({ name, line }) => `${quote(name)} en la línea ${line}`))}.`,
    constant: (constant: string) => `Ese número sale de tu ${constant}, que terminó sumado en la respuesta.`,
    mayPass: "Un juez sin estos controles podría dejarlo pasar, pero sería por suerte.",
    onlineJudge: "El juez de la OIA define `EVAL`, no `ONLINE_JUDGE`, así que esa línea se ejecuta.",
    fails: "falla",
    passes: "pasa",
    limits: {
      "price-limit": (limit: number) => `Falla con un precio de ${limit} y pasa con ${limit - 1}.`,
      "flight-limit": (limit: number) => `Falla con ${limit} vuelos y pasa con ${limit - 1}.`,
      "city-limit": (limit: number) => `Falla con ${limit} ciudades y pasa con ${limit - 1}.`,
    },
  },
  {
    atLine: (line, title) => `Line ${line}: ${title.charAt(0).toLowerCase()}${title.slice(1)}`,
    index(index, size) {
      if (size === undefined) return `It uses position ${index}, which does not exist.`;
      if (size === 0) return `It uses position ${index} of something that is empty.`;
      if (size === 1) return `It uses position ${index}, and only 0 exists.`;
      return `It uses position ${index}, and the valid ones go from 0 to ${size - 1}.`;
    },
    overflow: (value) => `${value} does not fit in the type that you use.`,
    unset: (names) => `Look at the ${names.length === 1 ? "variable" : "variables"} ${words.en.list(names)}.`,
    uses: (uses) =>
      `You use ${words.en.list(uses.map(({ name, line }) => `${quote(name)} on line ${line}`))}.`,
    constant: (constant) => `That number comes from your ${constant}, which ended up added into the answer.`,
    mayPass: "A judge without these checks might let it pass, but only by luck.",
    onlineJudge: "OIA's judge defines `EVAL`, not `ONLINE_JUDGE`, so that line runs.",
    fails: "fails",
    passes: "passes",
    limits: {
      "price-limit": (limit) => `It fails with a price of ${limit} and passes with ${limit - 1}.`,
      "flight-limit": (limit) => `It fails with ${limit} flights and passes with ${limit - 1}.`,
      "city-limit": (limit) => `It fails with ${limit} cities and passes with ${limit - 1}.`,
    },
  },
);

const rowsOf = (problem: Case) => formatCase(problem).trimEnd().split("\n");

/** Larger cases are only told by their size. */
const isPrintable = ({ fails }: Contrast) => fails.flights.length <= 8;

/** Two columns, which fit a phone and let the eye find the difference. */
function sideBySide(language: Language, { fails, passes }: Contrast): { code: string } {
  const left = [text[language].fails, ...rowsOf(fails)];
  const right = passes.flatMap((problem) => [text[language].passes, ...rowsOf(problem)]);
  const width = Math.max(...left.map((row) => row.length)) + 3;
  const rows = Array.from(
    { length: Math.max(left.length, right.length) },
    (_, i) => (left[i] ?? "").padEnd(width) + (right[i] ?? ""),
  );
  return { code: rows.map((row) => `${row.trimEnd()}\n`).join("") };
}

/** The sentence that holds the clue's own values. */
function particulars(language: Language, clue: Clue): string | undefined {
  const t = text[language];
  if ("limit" in clue) return t.limits[clue.id](clue.limit);
  if (clue.id === "bad-index" && clue.value)
    return t.index(quote(clue.value), clue.size ? Number(clue.size) : undefined);
  if (clue.id === "mixed-streams") return t.uses(clue.uses);
  if (clue.id === "uses-files" && clue.value) return t.onlineJudge;
  if (clue.id === "overflow" && clue.value) return t.overflow(quote(clue.value));
  if (clue.id === "uninitialized" && clue.names.length > 0)
    return t.unset(clue.names.map((name) => quote(name)));
  return undefined;
}

export function describeClue(language: Language, clue: Clue, source = ""): Finding {
  const t = text[language];
  if (clue.id === "partial-solution" || clue.id === "miles-cap") return describeScope(language, clue);
  let [title, seen, step] = ["", "", ""];
  if (clue.id === "impossible-number") {
    const impossible = describeImpossible(language, clue);
    const cause = clue.constant ? t.constant(quote(clue.constant)) : impossible.usually;
    [title, seen, step] = [impossible.title, `${impossible.seen} ${cause}`, impossible.step];
  } else {
    [title, seen, step] = { ...codeClues[language], ...outputClues[language], ...contrastClues[language] }[
      clue.id
    ];
  }
  const sentences = [seen, particulars(language, clue), clue.mayPass && t.mayPass].filter(Boolean).join(" ");
  const cases = "fails" in clue && isPrintable(clue) ? [sideBySide(language, clue)] : [];
  return {
    title: clue.line ? t.atLine(clue.line, title) : title,
    body: [...sourceLine(source, clue.line), ...(sentences ? [sentences] : []), ...cases],
    step,
    showsCase: cases.length > 0,
  };
}

/** On one line, for JSON. */
export function clueMessage(language: Language, clue: Clue): string {
  const t = text[language];
  const { title, body, step } = describeClue(language, clue);
  const inline = (problem: Case) => `\`${rowsOf(problem).join(" / ")}\``;
  const cases =
    "fails" in clue && isPrintable(clue)
      ? [`(${t.fails}: ${inline(clue.fails)}; ${t.passes}: ${clue.passes.map(inline).join(", ")})`]
      : [];
  return [`${title}.`, ...body.filter((part) => typeof part === "string"), ...cases, step].join(" ");
}
