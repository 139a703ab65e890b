import { codeClues } from "../../locales/clues/code.js";
import { contrastClues } from "../../locales/clues/contrast.js";
import { millasClueText } from "../../locales/clues/millas.js";
import { outputClues } from "../../locales/clues/output.js";
import type { Language } from "../../locales/language.js";
import { quote } from "../../locales/wording.js";
import { formatCase, type Trip } from "../../millas/case.js";
import type { Contrast } from "../../millas/judging/clues/contrast.js";
import type { MillasClue } from "../../millas/judging/clues/evidence.js";
import type { Clue } from "../../tutor/clues/clue.js";
import { describeImpossible } from "../diagnosis.js";
import type { Finding } from "../section.js";
import { describeClue, findingOf, onOneLine } from "./general.js";
import { describePaid } from "./paid.js";
import { describeScope } from "./scope.js";

const rowsOf = (trip: Trip) => formatCase(trip).trimEnd().split("\n");

/** Larger cases are only told by their size. */
const isPrintable = ({ fails }: Contrast) => fails.flights.length <= 8;

/** Two columns, which fit a phone and let the eye find the difference. */
function sideBySide(language: Language, { fails, passes }: Contrast): { code: string } {
  const left = [millasClueText[language].fails, ...rowsOf(fails)];
  const right = passes.flatMap((trip) => [millasClueText[language].passes, ...rowsOf(trip)]);
  const width = Math.max(...left.map((row) => row.length)) + 3;
  const rows = Array.from(
    { length: Math.max(left.length, right.length) },
    (_, i) => (left[i] ?? "").padEnd(width) + (right[i] ?? ""),
  );
  return { code: rows.map((row) => `${row.trimEnd()}\n`).join("") };
}

function describeContrast(language: Language, clue: Contrast): Finding {
  const [title, seen, step] = contrastClues[language][clue.id];
  const limit = "limit" in clue ? millasClueText[language].limits[clue.id](clue.limit) : "";
  const finding = findingOf(language, {}, [title, `${seen} ${limit}`, step]);
  return isPrintable(clue)
    ? { ...finding, body: [...finding.body, sideBySide(language, clue)], showsCase: true }
    : finding;
}

const isGeneral = (clue: MillasClue): clue is Clue => Object.hasOwn(codeClues.es, clue.id);

export function describeMillasClue(language: Language, clue: MillasClue, source = ""): Finding {
  const t = millasClueText[language];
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
  const t = millasClueText[language];
  const finding = describeMillasClue(language, clue);
  const inline = (trip: Trip) => `\`${rowsOf(trip).join(" / ")}\``;
  const cases =
    "fails" in clue && isPrintable(clue)
      ? [`(${t.fails}: ${inline(clue.fails)}; ${t.passes}: ${clue.passes.map(inline).join(", ")})`]
      : [];
  return onOneLine({ ...finding, body: [...finding.body, ...cases] });
}
