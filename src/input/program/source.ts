// A rough reading of C++ and Java source. It only ever finds places: verdicts come from running the program.

import { toBytes, toText } from "../bytes.js";
import { blank, type Splice, spliced, swap } from "./splice.js";
import { directivesOf, type Token, tokenize } from "./tokens.js";

/** With comments and literals blanked out. Every place keeps its offset. */
export function codeOnly(source: string): string {
  const isProse = ({ kind }: Token) => ["comment", "string", "character"].includes(kind);
  return withTokens(source, isProse, ({ text }) => blank(text));
}

/** With other text in the place of the tokens that fit. */
export function withTokens(
  source: string,
  fits: (token: Token) => boolean,
  textOf: (token: Token) => string,
) {
  const splices = tokenize(source).flatMap((token) => (fits(token) ? swap(token, textOf(token)) : []));
  return spliced(source, splices);
}

/** Also without what `#if` may have left out. */
export function unconditionalCode(source: string): string {
  const code = codeOnly(source);
  const hidden: Splice[] = [];
  let [open, start] = [0, 0];
  const hideUpTo = (end: number) => hidden.push({ start, end, text: blank(code.slice(start, end)) });
  for (const directive of directivesOf(source)) {
    if (directive.name.startsWith("if") && open++ === 0) start = directive.start;
    if (directive.name === "endif" && open > 0 && --open === 0) hideUpTo(directive.end);
  }
  if (open > 0) hideUpTo(code.length);
  return spliced(code, hidden);
}

export function lineOf(source: string, offset: number): number {
  return source.slice(0, offset).split("\n").length;
}

/** Clang counts columns in bytes, from 1. */
export function offsetOf(source: string, line: number, column: number): number {
  const lines = source.split("\n", line);
  const before = toBytes(lines[line - 1] ?? "").subarray(0, column - 1);
  return lines.slice(0, line - 1).join("\n").length + Number(line > 1) + toText(before).length;
}

/** Where that function is defined, and with how many parameters. */
export function findFunction(source: string, name: string): { line: number; count: number } | undefined {
  const match = new RegExp(String.raw`\b${name}\s*\(([^()]{0,500})\)[\w\s]{0,80}\{`).exec(codeOnly(source));
  const parameters = match?.[1]?.replace(/<[^<>]*>/g, "").trim();
  if (!match) return undefined;
  return { line: lineOf(source, match.index), count: parameters ? parameters.split(",").length : 0 };
}

/** The first line at which code that is surely compiled matches. */
export function lineMatching(source: string, pattern: RegExp): number | undefined {
  const match = pattern.exec(unconditionalCode(source));
  return match ? lineOf(source, match.index) : undefined;
}
