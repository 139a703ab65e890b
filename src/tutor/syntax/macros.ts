// Clang's tree points into a macro's definition for most of `forn(i, n)`. Written out, such a loop is like any other.

import { type Splice, spliced, swap } from "../../input/program/splice.js";
import { codeTokens, itemsIn, type Macro, macrosIn } from "../../input/program/tokens.js";

export type Macros = Map<string, Macro>;

const MOST_NESTING = 4;
const MOST_LENGTH = 100_000;

/** Those that take arguments or stand for statements, are defined once, and neither quote nor paste. */
export function macrosOf(source: string): Macros {
  const all = macrosIn(source);
  const isPlain = ({ name, body }: Macro) =>
    !body.includes("#") && all.filter((other) => other.name === name).length === 1;
  const hidesCode = ({ parameters, body }: Macro) => parameters !== undefined || /;|^for\b/.test(body);
  const expanded = all.filter((macro) => isPlain(macro) && hidesCode(macro));
  return new Map(expanded.map((macro) => [macro.name, macro]));
}

function expandOnce(text: string, macros: Macros): string {
  const tokens = codeTokens(text).filter(({ isDirective }) => !isDirective);
  const splices: Splice[] = [];
  for (const { text: name, start, end, line, next } of tokens) {
    const { parameters, body } = macros.get(name) ?? {};
    if (body === undefined || start < (splices.at(-1)?.end ?? 0)) continue;
    if (!parameters) splices.push({ start, end, text: body });
    const last = next?.text === "(" ? next.partner : undefined;
    if (!parameters || last?.line !== line) continue;
    const values = itemsIn(next).map((item) => text.slice(item.first.start, item.last.end));
    const uses = codeTokens(body).filter((token) => parameters.includes(token.text));
    const filled = uses.map((use) => swap(use, values[parameters.indexOf(use.text)] ?? ""));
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
