import { readable } from "../../input/bytes.js";
import { codeClues } from "../../locales/clues/code.js";
import { clueText } from "../../locales/clues/details.js";
import { type ClueWording, type Language, quote, words } from "../../locales/wording.js";
import type { Harness } from "../../tutor/case.js";
import type { Clue, Sighting, Slowness } from "../../tutor/clues/clue.js";
import { type Finding, sourceLine } from "../section.js";

/** A no-break space would look like any other. */
const spelledOut = (word: string) => readable(word).replaceAll("\xa0", "<U+00A0>");

/** Such as `N²/2` or `3·N`. */
function formulaOf({ factor, power }: NonNullable<Slowness["growth"]>): string {
  const term = `N${["", "", "²", "³"][power] ?? `^${power}`}`;
  const times = Math.round(Number(Math.max(factor, 1 / factor).toPrecision(2)));
  if (times === 1) return term;
  return factor > 1 ? `${times}·${term}` : `${term}/${times}`;
}

function describeSlowness(language: Language, slowness: Slowness & Sighting): string {
  const { line = 0, kind, growth, measured, stepsSoFar } = slowness;
  const t = clueText[language].slow;
  const inFigures = (amount: number) => amount.toLocaleString(language === "es" ? "es-AR" : "en");
  const rounded = (amount: number) => Math.round(Number(amount.toPrecision(2)));
  const inWords = (amount: number) =>
    amount < 2e6 ? inFigures(rounded(amount)) : t.millions(inFigures(rounded(amount / 1e6)));

  if (growth) {
    const total = growth.factor * growth.size ** growth.power;
    return `${t.does[kind](line, formulaOf(growth))} ${t.atFullSize(inFigures(growth.size), inWords(total), inWords(growth.stepsPerSecond))}`;
  }
  const points = measured.slice(-3).map(({ size, steps }) => t.point(inFigures(size), inWords(steps)));
  if (points.length === 0) return t.soFar(t.units[kind], inWords(stepsSoFar));
  return t.counted(t.units[kind], words[language].list(points));
}

/** In place of the advice that goes with the clue's id. */
function ownStep(language: Language, clue: Clue): string | undefined {
  const t = clueText[language];
  if (clue.id === "bad-index" && clue.value?.startsWith("-")) return t.belowZero;
  return clue.id === "failed-read" && !clue.stuckAt ? t.countReads : undefined;
}

export const describeFiles = (language: Language, { input, output }: NonNullable<Harness["files"]>) =>
  clueText[language].files(input && quote(input), output && quote(output));

/** The sentence that holds the clue's own values. */
function particulars(language: Language, clue: Clue): string | undefined {
  const t = clueText[language];
  if (clue.id === "bad-index" && clue.value)
    return t.index(quote(clue.value), clue.size ? Number(clue.size) : undefined);
  if (clue.id === "stuck-loop" && clue.names?.length) return t.looksAt(clue.names.map((name) => quote(name)));
  if (clue.id === "needs-files") return describeFiles(language, clue.files);
  if (clue.id === "failed-read")
    return clue.stuckAt ? t.stuckAt(quote(spelledOut(clue.stuckAt.word)), clue.stuckAt.line) : t.inputEnded;
  if (clue.id === "too-slow") return describeSlowness(language, clue);
  if (clue.id === "mixed-streams") return t.uses(clue.uses);
  if (clue.id === "uses-files" && clue.value) return t.onlineJudge;
  if (clue.id === "overflow" && clue.value) return t.overflow(quote(clue.value));
  if (clue.id === "uninitialized" && clue.names.length > 0)
    return t.unset(clue.names.map((name) => quote(name)));
  return undefined;
}

export function findingOf(
  language: Language,
  { line }: Sighting,
  wording: ClueWording,
  source = "",
): Finding {
  const [title, seen, step] = wording;
  return {
    title: line ? clueText[language].atLine(line, title) : title,
    body: [...sourceLine(source, line), ...(seen.trim() ? [seen.trim()] : [])],
    step,
  };
}

export function describeClue(language: Language, clue: Clue, source = ""): Finding {
  const [title, seen, step] = codeClues[language][clue.id];
  const sentences = [seen, particulars(language, clue), clue.mayPass && clueText[language].mayPass];
  const wording: ClueWording = [title, sentences.filter(Boolean).join(" "), ownStep(language, clue) ?? step];
  return findingOf(language, clue, wording, source);
}

/** For JSON. */
export function onOneLine({ title, body, step }: Finding): string {
  return [`${title}.`, ...body.filter((part) => typeof part === "string"), step].join(" ");
}
