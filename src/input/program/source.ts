// A rough reading of C++ and Java source. It only ever finds places: verdicts come from running the program.

import { blank, type Splice, spliced } from "./splice.js";
import { directivesOf, tokenize } from "./tokens.js";

/** With comments and literals blanked out. Every place keeps its offset. */
export function codeOnly(source: string): string {
  const prose = tokenize(source).filter(({ kind }) => ["comment", "string", "character"].includes(kind));
  return spliced(
    source,
    prose.map((token) => ({ ...token, text: blank(token.text) })),
  );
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
  const before = Buffer.from(lines[line - 1] ?? "").subarray(0, column - 1);
  return lines.slice(0, line - 1).join("\n").length + Number(line > 1) + String(before).length;
}

/** Where that function is defined, and with how many parameters. */
export function findFunction(source: string, name: string): { line: number; count: number } | undefined {
  const match = new RegExp(String.raw`\b${name}\s*\(([^()]{0,500})\)[\w\s]{0,80}\{`).exec(codeOnly(source));
  const parameters = match?.[1]?.replace(/<[^<>]*>/g, "").trim();
  return match
    ? { line: lineOf(source, match.index), count: parameters ? parameters.split(",").length : 0 }
    : undefined;
}

/** The first line at which code that is surely compiled matches. */
export function lineMatching(source: string, pattern: RegExp): number | undefined {
  const match = pattern.exec(unconditionalCode(source));
  return match ? lineOf(source, match.index) : undefined;
}
