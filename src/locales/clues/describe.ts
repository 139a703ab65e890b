import type { Clue, Sighting } from "../../tutor/clues/clue.js";
import { inBothLanguages, type Language } from "../language.js";
import { type ClueWording, type Finding, quote, sourceLine, words } from "../wording.js";
import { codeClues } from "./code.js";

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
    mayPass: "Un juez sin estos controles podría dejarlo pasar, pero sería por suerte.",
    onlineJudge: "El juez de la OIA define `EVAL`, no `ONLINE_JUDGE`, así que esa línea se ejecuta.",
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
    mayPass: "A judge without these checks might let it pass, but only by luck.",
    onlineJudge: "OIA's judge defines `EVAL`, not `ONLINE_JUDGE`, so that line runs.",
  },
);

/** The sentence that holds the clue's own values. */
function particulars(language: Language, clue: Clue): string | undefined {
  const t = text[language];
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
    title: line ? text[language].atLine(line, title) : title,
    body: [...sourceLine(source, line), ...(seen.trim() ? [seen.trim()] : [])],
    step,
  };
}

export function describeClue(language: Language, clue: Clue, source = ""): Finding {
  const [title, seen, step] = codeClues[language][clue.id];
  const sentences = [seen, particulars(language, clue), clue.mayPass && text[language].mayPass];
  return findingOf(language, clue, [title, sentences.filter(Boolean).join(" "), step], source);
}

/** For JSON. */
export function onOneLine({ title, body, step }: Finding): string {
  return [`${title}.`, ...body.filter((part) => typeof part === "string"), step].join(" ");
}
