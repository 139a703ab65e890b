import { blank } from "../../input/program/splice.js";
import { INVISIBLE, parseInteger } from "./integer.js";

export interface Token {
  text: string;
  /** Undefined when the text is not an integer. */
  value: number | undefined;
  line: number;
  column: number;
  /** What separates it from the token before. */
  gap: string;
}

export type Row = [Token, ...Token[]];

export function isRow(tokens: Token[]): tokens is Row {
  return tokens.length > 0;
}

const CELL = /(?:[^\s,;|[\]{}→，；│\u2800\u3164]|\ufeff)+/g;
const WRAPPING = new Set("\"'`´‘’“”«»„*_()");
/** Not a spreadsheet's `#N/A` or `#¡REF!`, which stands where a number should. */
const COMMENT = /(?:^|\s)(?:#(?!N\/[AD]\b|[¡¿]?[A-Z/0]{3,7}[!?])|\/\/).*/;
const LABEL = /(?<![\p{L}\d])[nmabd] {0,2}[=:]/giu;

/** A number with a sentence's punctuation or an emoticon stuck to it, as in "-1??". */
const PUNCTUATED =
  /^([¿¡]*)([-−–]?\d+)((?:[?!.…]|:[-'(DPv/]*|\p{Extended_Pictographic}|\p{Emoji_Modifier}|\u200d|\ufe0f){0,20})$/u;

function trimWrapping(cell: string): { text: string; offset: number } {
  if (/^[:=]['-]?[()]+$/.test(cell)) return { text: cell, offset: 0 }; // an emoticon
  // Spreadsheets write -1 as (1), so those brackets stay and make it an error.
  if (/^"?\(\d+\)"?$/.test(cell)) return { text: cell.replaceAll('"', ""), offset: 0 };
  let [start, end] = [0, cell.length];
  while (WRAPPING.has(cell.charAt(start))) start++;
  while (end > start && WRAPPING.has(cell.charAt(end - 1))) end--;
  return { text: cell.slice(start, end), offset: start };
}

function split(text: string, line: number): Token[] {
  const tokens: Token[] = [];
  let previousEnd = 0;
  function add(piece: string, at: number, value = parseInteger(piece)): void {
    tokens.push({ text: piece, value, line, column: at + 1, gap: text.slice(previousEnd, at) });
    previousEnd = at + piece.length;
  }
  for (const cell of text.matchAll(CELL)) {
    const { text: inner, offset } = trimWrapping(cell[0]);
    const value = parseInteger(inner);
    const start = cell.index + offset;
    const [, before = "", digits, after = ""] = (value === undefined && PUNCTUATED.exec(inner)) || [];
    // A full stop may also number a list, or be a decimal point.
    if (digits && (after !== "." || text.slice(start + inner.length).trim() === "")) {
      if (before) add(before, start);
      add(digits, start + before.length);
      if (after) add(after, start + inner.length - after.length);
      continue;
    }
    if (value === undefined) {
      const isTableRule = /^:?[-=+─]+:?$/.test(inner) && inner.length >= 3;
      if (isTableRule || inner === "/" || inner.replace(INVISIBLE, "") === "") continue;
    }
    add(inner, start, value);
  }
  return tokens;
}

/** Commas separate cells if nothing else does, or if they join a whole flight. */
function usesCommas(tokens: Token[]): boolean {
  const gaps = tokens.slice(1).map(({ gap }) => (/^\S*,\S*$/.test(gap) ? "," : " "));
  return !gaps.includes(" ") || gaps.join("").includes(",,,");
}

/** Whether the space before the fourth token looks like the one in "1 000". */
function spacesThousands([from, to, left, right]: Token[]): boolean {
  if (!from || !to || !left || !right) return false;
  if (!/^[1-9]\d{0,2}[^\S\t]\d{3}$/.test(left.text + right.gap + right.text)) return false;
  if (right.text.startsWith("0")) return true;
  const unlikeTheRest = right.gap !== left.gap && right.gap !== to.gap;
  return unlikeTheRest && (right.gap !== " " || /[,;|]/.test(left.gap));
}

/**
 * Puts "1,5" and "1 000" back together, to be reported. Left apart, they would fill in
 * for a missing number and give another answer.
 */
function rejoinNumbers(tokens: Token[]): Token[] {
  const commasSeparate = usesCommas(tokens);
  const joined: Token[] = [];
  tokens.forEach((token, index) => {
    const last = joined.at(-1);
    const digitsAroundComma =
      token.gap === "," && /^\d/.test(token.text) && /\d$/.test(tokens[index - 1]?.text ?? "");
    const insideQuotedCell = joined.length > 1 && last?.gap.endsWith(',"');
    const isOneNumber =
      (digitsAroundComma && (!commasSeparate || insideQuotedCell)) ||
      (index === 3 && tokens.length <= 5 && spacesThousands(tokens));
    if (last && isOneNumber)
      Object.assign(last, { text: last.text + token.gap + token.text, value: undefined });
    else joined.push(token);
  });
  return joined;
}

/** A line as a program writes it, which none of the rules for people's text would change. */
const PLAIN_LINE = /^\d+(?: (?:-?[1-9]\d*|0)){0,3}$/;

function splitPlain(text: string, line: number): Token[] {
  let column = 1;
  return text.split(" ").map((cell) => {
    const token = { text: cell, value: Number(cell), line, column, gap: column > 1 ? " " : "" };
    column += cell.length + 1;
    return token;
  });
}

function tokenizeLine(raw: string, line: number): Token[] {
  if (PLAIN_LINE.test(raw)) return splitPlain(raw, line);
  const text = raw
    .replace(/^[\s>]*>/, blank) // a chat's quote marks
    .replace(COMMENT, blank)
    .replace(/^(\s*\d+\s*)->/, "$1  "); // an arrow between cities; elsewhere its dash may be a minus
  const labels = text.match(LABEL)?.map((label) => label.charAt(0).toLowerCase());
  if (labels && /^n?m?(abdm)*$/.test(labels.join(""))) {
    const values = split(text.replace(LABEL, blank), line);
    if (values.length === labels.length) return values;
  }
  const tokens = rejoinNumbers(split(text, line));
  // Only before a whole header or flight is a dash a bullet rather than a stray minus.
  const isListItem = (tokens.length === 3 || tokens.length === 5) && /^\s*([-+•·]|\d+[.)])\s/.test(text);
  return isListItem ? tokens.slice(1) : tokens;
}

/** The start of the text, up to `most` cells. Far cheaper than tokenizing it. */
export function firstCells(text: string, most: number): string {
  const cell = new RegExp(CELL);
  for (let count = 0; cell.test(text); count++) {
    if (count === most) return text.slice(0, cell.lastIndex - 1);
  }
  return text;
}

/** The lines that hold anything, as tokens. */
export function tokenize(text: string): Row[] {
  const rows: Row[] = [];
  text.split("\n").forEach((raw, index) => {
    if (/^[\s|:+=─-]*$/.test(raw) && raw.trim() !== "-") return; // empty, or a table's rule
    const tokens = tokenizeLine(raw, index + 1);
    if (isRow(tokens)) rows.push(tokens);
  });
  return rows;
}

export function countIntegers(tokens: Token[]): number {
  return tokens.reduce((count, { value }) => (value === undefined ? count : count + 1), 0);
}

export function isWord({ text }: Token): boolean {
  return /\p{L}{2}/u.test(text) && !/\d/.test(text);
}

/** How many integers it has in a row, at most. */
export function longestRun(tokens: Token[]): number {
  let run = 0;
  return tokens.reduce((longest, { value }) => {
    run = value === undefined ? 0 : run + 1;
    return Math.max(longest, run);
  }, 0);
}

export function hasDigits(tokens: Token[]): boolean {
  return tokens.some(({ text }) => /\p{N}/u.test(text));
}
