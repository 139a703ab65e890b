import { blank } from "../../input/program/splice.js";
import { excerpt, type InputWarning } from "./input-errors.js";

// What people's messages hold besides the case. It is blanked out before any token is read.

type Ignored = Extract<InputWarning, { code: "ignored-text" }>;

/** Mentions, custom emoji, timestamps, commands and links, as Discord sends them. */
const MARKUP =
  /<(?:@[!&]?|#|a?:\w{1,32}:|t:-?|\/[^<>:\n]{1,100}:)\d{1,20}(?::[a-z])?>|<?\b(?:https?:\/\/|www\.)[^\s`]+/gi;

const MOST_QUOTED = 5;

function placeOf(text: string, offset: number): { line: number; column: number } {
  const before = text.slice(0, offset);
  return { line: before.split("\n").length, column: offset - before.lastIndexOf("\n") };
}

export function blankMarkup(text: string): { text: string; ignored: Ignored[] } {
  const ignored: Ignored[] = [];
  const blanked = text.replace(MARKUP, (markup: string, offset: number) => {
    if (ignored.length < MOST_QUOTED)
      ignored.push({ code: "ignored-text", ...placeOf(text, offset), text: excerpt(markup) });
    return blank(markup);
  });
  return { text: blanked, ignored };
}

const LABELLED_OUTPUT = new RegExp(
  [
    String.raw`(?<!\p{L})(?:\p{L}{1,20} ){0,6}(?:salida|respuesta|resultado|esperad[oa]|muestra|escribir[áa]|imprim(?:e|ir[áa]?)|devuelve|output|answer|result|expected|prints?)(?!\p{L})`,
    String.raw`(?: #?\d{1,2}(?= ?[:\n]))?`, // "Sample Output 1"
    String.raw`[^\d]{0,80}?(?<![-\w.,])(-?\d{1,18}),?[ \t|]{1,9}(-?\d{1,18})(?![\w]|[.,]\d|[ \t|,;]*-?\d)`,
  ].join(""),
  "giu",
);

/** The last two numbers that are labelled as the output, as in a statement, and the text without them. */
export function takeLabelledOutput(text: string) {
  const match = [...text.matchAll(LABELLED_OUTPUT)].at(-1);
  if (!match) return undefined;
  const end = match.index + match[0].length;
  return {
    output: `${match[1]} ${match[2]}`,
    place: placeOf(text, match.index),
    // Fences stay, so that the others keep their pairs.
    rest: text.slice(0, match.index) + match[0].replace(/[^\n`]/g, " ") + text.slice(end),
    numbersBefore: text.slice(0, match.index).match(/\d+/g)?.length ?? 0,
  };
}
