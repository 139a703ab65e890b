// What compiles everywhere, and does one thing with one compiler and another with the next.

import { codeTokens, functionsIn, itemsIn, type Token } from "../../../input/program/tokens.js";
import type { Note, Portability } from "../program.js";

const firstLine = (kind: Portability, tokens: Token[]): Note[] =>
  tokens[0] ? [{ kind, line: tokens[0].line }] : [];

const between = (tokens: Token[], first: Token, last: Token) =>
  tokens.slice(tokens.indexOf(first), tokens.indexOf(last) + 1);

/** `make_pair(next(), next())`: g++ works out the arguments from right to left, and Clang from left to right. */
function argumentOrder(tokens: Token[]): Token[] {
  const isRead = ({ text }: Token) => /^(cin|scanf|getchar\w*)$/.test(text);
  const readers = functionsIn(tokens).filter(({ name, last }) => between(tokens, name, last).some(isRead));
  const names = new Set(readers.map(({ name }) => name.text));
  const calls = tokens.filter(({ text, depth, next }) => depth > 0 && names.has(text) && next?.text === "(");
  const reads = ({ first, last }: { first: Token; last: Token }) =>
    calls.some(({ start }) => first.start <= start && start <= last.start);
  const isCall = ({ text, previous }: Token) =>
    text === "(" && previous?.kind === "word" && previous.text !== "for";
  if (calls.length < 2) return [];
  return tokens.filter((open) => isCall(open) && itemsIn(open).filter(reads).length > 1);
}

/** With `<=` as its order, g++'s `sort` runs off the end once more than 16 items tie. */
function looseOrder(tokens: Token[]): Token[] {
  const orders = tokens.flatMap(({ text, next }) => (text === "sort" ? itemsIn(next).slice(2) : []));
  const named = functionsIn(tokens).filter(({ name }) =>
    orders.some(({ first }) => first.text === name.text),
  );
  const bodies = [...orders, ...named.map(({ name, last }) => ({ first: name, last }))];
  return bodies.flatMap(({ first, last }) => {
    const body = between(tokens, first, last);
    const isOneTest = !body.some(({ text }) => /^(if|&&|\|\||\?|!)$/.test(text));
    return isOneTest ? body.filter(({ text }) => text === "<=" || text === ">=") : [];
  });
}

/** `'ñ'` in UTF-8, which is two bytes and equals no `char`. */
export const isWideLetter = ({ kind, text, previous }: Token) =>
  kind === "character" && !/^[LuU]$/.test(previous?.text ?? "") && /^'[^\0-\x7f\p{Cs}]'$/u.test(text);

export function gppWouldDiffer(source: string): Note[] {
  const tokens = codeTokens(source);
  const isWindowsFormat = ({ kind, text }: Token) => kind === "string" && /%\d*I64/.test(text);
  return [
    ...firstLine("windows-format", tokens.filter(isWindowsFormat)),
    ...firstLine("argument-order", argumentOrder(tokens)),
    ...firstLine("loose-order", looseOrder(tokens)),
    ...firstLine("wide-letter", tokens.filter(isWideLetter)),
  ];
}
