import { formatCase, type Trip } from "../../millas/case.js";
import type { Contrast } from "../../millas/judging/clues/contrast.js";
import type { MillasClue } from "../../millas/judging/clues/evidence.js";
import type { Clue } from "../../tutor/clues/clue.js";
import { describeImpossible } from "../diagnosis.js";
import { inBothLanguages, type Language } from "../language.js";
import { type Finding, quote } from "../wording.js";
import { codeClues } from "./code.js";
import { contrastClues } from "./contrast.js";
import { describeClue, findingOf, onOneLine } from "./describe.js";
import { outputClues } from "./output.js";
import { describePaid } from "./paid.js";
import { describeScope } from "./scope.js";

const text = inBothLanguages(
  {
    // In place of the general advice.
    steps: {
      "empty-container":
        "Antes de leerlo, fijate que no esté vacío: puede que ningún vuelo del tramo acepte millas.",
      "division-by-zero": "Fijate si hace falta dividir: este problema sale comparando y sumando.",
      "missing-return": "Poné un `return` en todos sus caminos; en `millas`, `return {pesos, millas};`.",
      "endless-recursion": "Revisá el caso base, y que cada llamada avance hacia la ciudad N.",
      "constant-too-big": "Como «infinito» alcanza con 1000000.",
      "extra-text": "Dejá solo los dos números, con un espacio en el medio. Para depurar, usá `cerr`.",
    },
    zeroPrice: "Un precio puede ser 0, en pesos o en millas.",
    constant: (constant: string) => `Ese número sale de tu ${constant}, que terminó sumado en la respuesta.`,
    fails: "falla",
    passes: "pasa",
    limits: {
      "price-limit": (limit: number) => `Falla con un precio de ${limit} y pasa con ${limit - 1}.`,
      "flight-limit": (limit: number) => `Falla con ${limit} vuelos y pasa con ${limit - 1}.`,
      "city-limit": (limit: number) => `Falla con ${limit} ciudades y pasa con ${limit - 1}.`,
    },
  },
  {
    steps: {
      "empty-container":
        "Check that it is not empty before you read it: a leg may have no flight that takes miles.",
      "division-by-zero": "See whether you need to divide: this problem only takes comparing and adding.",
      "missing-return": "Put a `return` on every path through it; in `millas`, `return {pesos, miles};`.",
      "endless-recursion": "Check the base case, and that each call moves on towards city N.",
      "constant-too-big": '1000000 is enough for an "infinity".',
      "extra-text": "Leave just the two numbers, with a space between. To debug, use `cerr`.",
    },
    zeroPrice: "A price may be 0, in pesos or in miles.",
    constant: (constant) => `That number comes from your ${constant}, which ended up added into the answer.`,
    fails: "fails",
    passes: "passes",
    limits: {
      "price-limit": (limit) => `It fails with a price of ${limit} and passes with ${limit - 1}.`,
      "flight-limit": (limit) => `It fails with ${limit} flights and passes with ${limit - 1}.`,
      "city-limit": (limit) => `It fails with ${limit} cities and passes with ${limit - 1}.`,
    },
  },
);

const rowsOf = (trip: Trip) => formatCase(trip).trimEnd().split("\n");

/** Larger cases are only told by their size. */
const isPrintable = ({ fails }: Contrast) => fails.flights.length <= 8;

/** Two columns, which fit a phone and let the eye find the difference. */
function sideBySide(language: Language, { fails, passes }: Contrast): { code: string } {
  const left = [text[language].fails, ...rowsOf(fails)];
  const right = passes.flatMap((trip) => [text[language].passes, ...rowsOf(trip)]);
  const width = Math.max(...left.map((row) => row.length)) + 3;
  const rows = Array.from(
    { length: Math.max(left.length, right.length) },
    (_, i) => (left[i] ?? "").padEnd(width) + (right[i] ?? ""),
  );
  return { code: rows.map((row) => `${row.trimEnd()}\n`).join("") };
}

function describeContrast(language: Language, clue: Contrast): Finding {
  const [title, seen, step] = contrastClues[language][clue.id];
  const limit = "limit" in clue ? text[language].limits[clue.id](clue.limit) : "";
  const finding = findingOf(language, {}, [title, `${seen} ${limit}`, step]);
  return isPrintable(clue)
    ? { ...finding, body: [...finding.body, sideBySide(language, clue)], showsCase: true }
    : finding;
}

const isGeneral = (clue: MillasClue): clue is Clue => Object.hasOwn(codeClues.es, clue.id);

export function describeMillasClue(language: Language, clue: MillasClue, source = ""): Finding {
  const t = text[language];
  if (isGeneral(clue)) {
    const general = describeClue(language, clue, source);
    const steps: Partial<Record<Clue["id"], string>> = t.steps;
    const body = clue.id === "division-by-zero" ? [...general.body, t.zeroPrice] : general.body;
    return { ...general, body, step: steps[clue.id] ?? general.step };
  }
  if (clue.id === "partial-solution" || clue.id === "miles-cap") return describeScope(language, clue);
  if (clue.id === "what-was-paid") return describePaid(language, clue.trip, clue.fares);
  if ("fails" in clue) return describeContrast(language, clue);
  if (clue.id !== "impossible-number")
    return findingOf(language, clue, outputClues[language][clue.id], source);
  const { title, seen, usually, step } = describeImpossible(language, clue);
  const cause = clue.constant ? t.constant(quote(clue.constant)) : usually;
  return findingOf(language, clue, [title, `${seen} ${cause}`, step], source);
}

export function millasClueMessage(language: Language, clue: MillasClue): string {
  const t = text[language];
  const finding = describeMillasClue(language, clue);
  const inline = (trip: Trip) => `\`${rowsOf(trip).join(" / ")}\``;
  const cases =
    "fails" in clue && isPrintable(clue)
      ? [`(${t.fails}: ${inline(clue.fails)}; ${t.passes}: ${clue.passes.map(inline).join(", ")})`]
      : [];
  return onOneLine({ ...finding, body: [...finding.body, ...cases] });
}
