// Clang's tree points into a macro's definition for most of `forn(i, n)`. Written out, such a loop is like any other.

import { type Splice, spliced } from "../../input/program/splice.js";
import { codeTokens, type Token } from "../../input/program/tokens.js";

export type Macros = Map<string, { parameters?: string[]; body: string }>;

const DEFINITION = /^[ \t]*#[ \t]*define[ \t]+(\w+)\b(?:\(([\w\s,]*)\)|(?!\())((?:.*\\\n)*.*)/gm;
const DIRECTIVE = /^[ \t]*#(?:.*\\\n)*.*/gm;
const MOST_NESTING = 4;
const MOST_LENGTH = 100_000;

/** Those that take arguments or stand for statements, are defined once, and neither quote nor paste. */
export function macrosOf(source: string): Macros {
  const definitions = [...source.matchAll(DEFINITION)];
  const macros: Macros = new Map();
  for (const [, name = "", parameters, text = ""] of definitions) {
    const joined = text.replaceAll("\\\n", " ");
    const body = joined.slice(0, codeTokens(joined).at(-1)?.end ?? 0).trim();
    if (body.includes("#") || definitions.filter((other) => other[1] === name).length > 1) continue;
    if (parameters !== undefined) macros.set(name, { parameters: parameters.match(/\w+/g) ?? [], body });
    else if (/;|^for\b/.test(body)) macros.set(name, { body });
  }
  return macros;
}

/** The arguments of the call whose `(` is at `open`, and the index of its `)`. */
function argumentsAt(text: string, tokens: Token[], open: number) {
  const values: string[] = [];
  let [depth, from] = [0, tokens[open]?.end];
  for (let index = open; index < tokens.length; index++) {
    const { text: mark, start, end } = tokens[index] ?? {};
    if (mark === "(") depth++;
    if (depth === 1 && (mark === "," || mark === ")")) {
      values.push(text.slice(from, start).trim());
      from = end;
    }
    if (mark === ")" && --depth === 0) return { values, close: index };
  }
  return undefined;
}

function expandOnce(text: string, macros: Macros): string {
  const tokens = codeTokens(text.replace(DIRECTIVE, (line) => " ".repeat(line.length)));
  const splices: Splice[] = [];
  for (const [index, { text: name, start, end, line }] of tokens.entries()) {
    const { parameters, body } = macros.get(name) ?? {};
    if (body === undefined || start < (splices.at(-1)?.end ?? 0)) continue;
    if (!parameters) splices.push({ start, end, text: body });
    if (!parameters || tokens[index + 1]?.text !== "(") continue;
    const call = argumentsAt(text, tokens, index + 1);
    const last = call && tokens[call.close];
    if (!call || last?.line !== line) continue;
    const uses = codeTokens(body).filter((token) => parameters.includes(token.text));
    const filled = uses.map((use) => ({
      ...use,
      text: call.values[parameters.indexOf(use.text)] ?? "",
    }));
    splices.push({ start, end: last.end, text: spliced(body, filled) });
  }
  return spliced(text, splices);
}

/** No line moves. */
export function expandMacros(text: string, macros: Macros): string {
  let expanded = text;
  for (let round = 0; round < MOST_NESTING && macros.size > 0; round++) {
    const next = expandOnce(expanded, macros);
    if (next === expanded || next.length > MOST_LENGTH) break;
    expanded = next;
  }
  return expanded;
}
