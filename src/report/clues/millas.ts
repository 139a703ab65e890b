import { codeClues } from "../../locales/clues/code.js";
import { contrastClues } from "../../locales/clues/contrast.js";
import { millasClueText, paidText, scopeText } from "../../locales/clues/millas.js";
import { outputClues } from "../../locales/clues/output.js";
import { describeFare } from "../../locales/solution.js";
import { capitalised, type Language, quote, words } from "../../locales/wording.js";
import type { NumberedFlight, Trip } from "../../millas/case.js";
import { fliesALeg, flightsByLeg, formatCase, numberFlights } from "../../millas/case.js";
import type { Contrast } from "../../millas/judging/clues/contrast.js";
import type { MillasClue } from "../../millas/judging/clues/evidence.js";
import { bestFare, compareCosts, type Fare, total } from "../../millas/solver.js";
import { SUBTASKS } from "../../millas/subtasks.js";
import type { Clue } from "../../tutor/clues/clue.js";
import { describeImpossible } from "../diagnosis.js";
import type { Finding } from "../section.js";
import { describeClue, findingOf, onOneLine } from "./general.js";

function describeScope(
  language: Language,
  clue: Extract<MillasClue, { id: "partial-solution" | "miles-cap" }>,
) {
  const t = scopeText[language];
  if (clue.id === "miles-cap")
    return { title: t.other, body: [clue.isAnyRoute ? t.anyRoute : t.capped], step: t.ours };
  const step = t.next(clue.next, SUBTASKS[clue.next - 1]?.rule ?? "", t.needs[clue.next - 1] ?? "");
  return { title: t.partial, body: [t.earned(clue.points, clue.passed)], step };
}

function describePaid(language: Language, trip: Trip, fares: Fare[]): Finding {
  const t = paidText[language];
  const sums = (["cash", "miles"] as const).flatMap((payment) => {
    const own = fares.filter((fare) => fare.payment === payment);
    const [{ pesos, miles }, terms] = [total(own), own.map((fare) => fare.pesos + fare.miles).join(" + ")];
    return own[0] ? [t.sum(pesos + miles, own.length > 1 ? terms : t.priceOf(own[0].flight))] : [];
  });
  const isPaid = ({ number }: NumberedFlight) => fares.some(({ flight }) => flight === number);
  const strays = numberFlights(trip).filter((flight) => isPaid(flight) && !fliesALeg(flight, trip.cities));
  const legs = flightsByLeg(trip).flatMap((flights, index) => {
    const [leg, best] = [`${index + 1} → ${index + 2}`, bestFare(flights)];
    const [paid, ...more] = fares.filter(({ flight }) => flights.some(({ number }) => number === flight));
    if (!paid) return strays.length > 0 ? [] : [t.none(leg)];
    if (more.length > 0) return [t.several(leg, more.length + 1)];
    if (compareCosts(paid, best) <= 0) return [];
    return [t.dearer(leg, describeFare(language, paid), describeFare(language, best))];
  });
  const slips = [...strays.map(({ number, from, to }) => t.stray(number, `${from} → ${to}`)), ...legs];
  const sentence = `${words[language].list(sums)}: ${slips.slice(0, 2).join("; ")}.`;
  const gist = capitalised(sentence);
  return { title: t.title, body: [gist], step: t.step, gist };
}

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
  if (!isPrintable(clue)) return finding;
  return { ...finding, body: [...finding.body, sideBySide(language, clue)], showsCase: true };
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
  if (!("fails" in clue) || !isPrintable(clue)) return onOneLine(finding);
  const cases = `(${t.fails}: ${inline(clue.fails)}; ${t.passes}: ${clue.passes.map(inline).join(", ")})`;
  return onOneLine({ ...finding, body: [...finding.body, cases] });
}
