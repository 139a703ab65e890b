import { codeClues } from "../../locales/clues/code.js";
import { clueText } from "../../locales/clues/details.js";
import type { Language } from "../../locales/language.js";
import { type ClueWording, quote } from "../../locales/wording.js";
import type { Clue, Sighting } from "../../tutor/clues/clue.js";
import { type Finding, sourceLine } from "../section.js";

/** The sentence that holds the clue's own values. */
function particulars(language: Language, clue: Clue): string | undefined {
  const t = clueText[language];
  if (clue.id === "bad-index" && clue.value)
    return t.index(quote(clue.value), clue.size ? Number(clue.size) : undefined);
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
  [title, seen, step]: ClueWording,
  source = "",
): Finding {
  return {
    title: line ? clueText[language].atLine(line, title) : title,
    body: [...sourceLine(source, line), ...(seen.trim() ? [seen.trim()] : [])],
    step,
  };
}

export function describeClue(language: Language, clue: Clue, source = ""): Finding {
  const [title, seen, step] = codeClues[language][clue.id];
  const sentences = [seen, particulars(language, clue), clue.mayPass && clueText[language].mayPass];
  return findingOf(language, clue, [title, sentences.filter(Boolean).join(" "), step], source);
}

/** For JSON. */
export function onOneLine({ title, body, step }: Finding): string {
  return [`${title}.`, ...body.filter((part) => typeof part === "string"), step].join(" ");
}
