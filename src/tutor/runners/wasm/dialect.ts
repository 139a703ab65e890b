// Edits that make Clang for 32-bit WebAssembly read a program as g++ on a 64-bit judge does. None moves a line.

import { codeOnly, offsetOf, withTokens } from "../../../input/program/source.js";
import { after, ahead, spliced } from "../../../input/program/splice.js";
import { codeTokens, itemsIn, type Token } from "../../../input/program/tokens.js";
import { isWideLetter } from "../cpp/portability.js";
import type { CompilerMessage } from "../program.js";

/** Replaces matches that are code, not comment or literal. */
function edit(source: string, pattern: RegExp, change: (...groups: string[]) => string): string {
  const splices = [...codeOnly(source).matchAll(pattern)].map((match) => ({
    start: match.index,
    end: match.index + match[0].length,
    text: change(...match),
  }));
  return spliced(source, splices);
}

/** `long` has 32 bits here and 64 on a judge. */
function widenLong(source: string): string {
  const types = edit(
    source,
    /(?<!\b(?:long|double)\s{1,20})\blong\b(?!\s+(?:long|double)\b)/g,
    () => "long long",
  );
  const longLiteral = /(?<![\w.])(\d+|0x[\da-f]+)(u?l|lu)\b/gi;
  const numbers = edit(
    types,
    longLiteral,
    (_, digits, suffix) => `${digits}${suffix.length > 1 ? "U" : ""}LL`,
  );
  const limits = edit(numbers, /\b(U?)LONG_(MAX|MIN)\b/g, (_, sign, end) => `${sign}LLONG_${end}`);
  return limits.replace(/"[^"\n]*"/g, (literal) => literal.replace(/(%\d*)(?:l|I64|L|q)([diux])/g, "$1ll$2"));
}

/** The start of what ends at this token, such as `v[i].rows` or `(*p)`. */
function startOfOperand(last: Token): Token {
  const first = last.partner ?? last;
  const before = first.previous;
  if (before?.previous && /^(\.|->|::)$/.test(before.text)) return startOfOperand(before.previous);
  const isCalledOrIndexed =
    before?.text === "]" || (before?.kind === "word" && !/^(return|else)$/.test(before.text));
  return before && first !== last && isCalledOrIndexed ? startOfOperand(before) : first;
}

const SIZE_TYPE = /\b(std::)?(s?size_t|\w+(<\w+>)?::size_type)\b/g;
const SEARCH = /^(r?find|find_(first|last)_(not_)?of)$/;

/** So has `size_t`. That shows in `v.size() - 1` with nothing in `v`, and in `v.size() * v.size()`. */
function widenSizes(source: string): string {
  const isOperator = (token?: Token) => /^[-*]$/.test(token?.text ?? "");
  const casts = codeTokens(source).flatMap(({ text, previous, next }) => {
    const close = /^(size|length)$/.test(text) && next?.text === "(" ? next.partner : undefined;
    if (!close || !previous?.previous || previous.text !== ".") return [];
    const first = startOfOperand(previous.previous);
    if (!isOperator(close.next) && !isOperator(first.previous)) return [];
    return [ahead(first, "(unsigned long long)")];
  });
  const wider = (type: string) => (type.endsWith("ssize_t") ? "long long" : "unsigned long long");
  const types = edit(spliced(source, casts), SIZE_TYPE, wider);
  return types.replace(/"[^"\n]*"/g, (literal) => literal.replace(/(%\d*)z([diux])/g, "$1ll$2"));
}

/** A search that fails gives 2³² - 1 here. On a judge it gives 2⁶⁴ - 1, which equals -1 in any 64-bit variable. */
function widenPositions(source: string): string {
  const splices = codeTokens(source).flatMap((token) => {
    const isMember = /^(\.|->|::)$/.test(token.previous?.text ?? "");
    const isSearch = SEARCH.test(token.text) && token.next?.text === "(" && token.previous?.text !== "::";
    const last = token.text === "npos" ? token : isSearch && token.next?.partner;
    return isMember && last ? [ahead(startOfOperand(token), "__millas_position("), after(last, ")")] : [];
  });
  // A search that a macro hides would stay narrow, and never equal `npos`.
  const isHidden = /#\s*define\s+\w+\s+r?find\w*\s*$/m.test(source);
  return source.includes("string") && !isHidden ? spliced(source, splices) : source;
}

export const UNIX_NAMES =
  /^(link|pipe|read|write|access|dup|fork|nice|pause|sleep|sync|alarm|kill|signal|stat)$/;

/** Global variables with the name of a system call, which our linker takes for that call. */
export function unixGlobals(source: string): Token[] {
  const isDeclared = ({ previous, next }: Token) =>
    /^(\w+|>|,)$/.test(previous?.text ?? "") && /^[=;[]$/.test(next?.text ?? "");
  const outside = codeTokens(source).filter(({ depth, isDirective }) => depth === 0 && !isDirective);
  const isParameter = ({ start }: Token) =>
    outside.some((open) => open.text === "(" && open.start < start && start < (open.partner?.start ?? 0));
  return outside.filter((token) => UNIX_NAMES.test(token.text) && isDeclared(token) && !isParameter(token));
}

/** Versions of the source, the closest to g++ first. One may not compile, as `min` of a `size_t` and a size does not. */
export function likeGpp(source: string): string[] {
  const clashing = unixGlobals(source).map(({ text }) => text);
  const withLong = renamed(widenLong(source), clashing);
  return [...new Set([widenPositions(widenSizes(withLong)), withLong, source])];
}

const WRONG_WIDTH = /^format specifies type '(.*?)'.* but the argument has type '(.*)'/;

/** On a judge each argument of `printf` has 64 bits, so `%d` and `%lld` both print a small number rightly. */
export function castPrinted(source: string, warnings: CompilerMessage[]): string {
  const items = codeTokens(source).flatMap(({ text, next }) => (/printf$/.test(text) ? itemsIn(next) : []));
  const casts = warnings.flatMap(({ text, line = 0, column = 0 }) => {
    const [, wanted = "", given = ""] = WRONG_WIDTH.exec(text) ?? [];
    const item = items.find(({ first }) => first.start === offsetOf(source, line, column));
    if (!item || !/int|long/.test(wanted) || /[*[]|double|float/.test(wanted + given)) return [];
    const widening = given.includes("long long") ? "" : "(unsigned)";
    return [ahead(item.first, `(${wanted})${widening}(`), after(item.last, ")")];
  });
  return spliced(source, casts);
}

export const OWN_NAME = "__own";

const CLASH =
  /(?:reference to|call to|redefinition of|expanded from macro) '(\w+)'(?: is ambiguous| as different|$)/gm;

/** Every common header is forced on the program, so its `count` or `LONG_MAX` may meet one that it never included. */
function renameClashes(source: string, output: string): string {
  const isDeclared = (name: string) =>
    new RegExp(String.raw`(\b(?!return|else)\w+[ &*]+|[>,] *)${name}\b *[=,;[({]`).test(codeOnly(source));
  const names = [...output.matchAll(CLASH)].map(([, name = ""]) => name).filter(isDeclared);
  return source.includes("bits/stdc++.h") ? source : renamed(source, names);
}

function renamed(source: string, names: string[]): string {
  if (names.length === 0) return source;
  const ownUse = new RegExp(String.raw`(?<![.\w]|->|std::|include *<)(${names.join("|")})\b`, "g");
  return edit(source, ownUse, (name) => name + OWN_NAME);
}

/** `bits._Find_next(i)` becomes a call of our own function. */
function withoutBitsetSearches(source: string): string {
  const splices = codeTokens(source).flatMap(({ text, previous: dot, next: open }) => {
    if (!/^_Find_(first|next)$/.test(text) || dot?.text !== "." || !dot.previous || !open) return [];
    const call = { start: dot.start, end: open.end, text: text === "_Find_next" ? ", " : "" };
    return [ahead(startOfOperand(dot.previous), "__millas_find_next("), call];
  });
  return spliced(source, splices);
}

/** g++ takes a letter of several bytes for the number that they make. */
function withWideLettersAsNumbers(source: string): string {
  const numberOf = ({ text }: Token) => `0x${Buffer.from(text.slice(1, -1)).toString("hex")}`;
  return withTokens(source, isWideLetter, numberOf);
}

/** `long double` is emulated here, at about a hundredth of its speed on a judge. Undefined if the source has none. */
export function withDoubles(source: string): string | undefined {
  const types = edit(source, /\blong +double\b/g, () => "double");
  const longLiteral = /(?<![\w.])((?:\d*\.\d*|\d+(?=e))(?:e[-+]?\d+)?)(?<=[\d.])l\b/gi;
  const longFunction = /\b(a?(?:sin|cos|tan)|atan2|sqrt|cbrt|pow|exp|log|log2|log10|hypot|fabs)l\b/g;
  const numbers = edit(types, longLiteral, (_, number) => number);
  const calls = edit(numbers, longFunction, (_, name) => name);
  return calls === source ? undefined : calls.replace(/(%[\d.]*)L([efg])/g, "$1l$2");
}

/** libstdc++ sorts with an operator< that is not const. */
function withConstOrder(source: string): string {
  return edit(source, /operator *< *\( *(?:const )?([^()\n]{1,120})\)(\s*)\{/g, (whole, parameters, gap) =>
    parameters.includes(",")
      ? whole.replace(/([(,] *)(?!const|\s)/g, "$1const ")
      : `operator<(const ${parameters}) const${gap}{`,
  );
}

/** Rewrites what g++ takes and Clang has just refused. Returns the same text if there is no such thing. */
export function mendRefused(source: string, output: string): string {
  const refused = output.match(/(?<=:)\d+(?=:\d+: error: variable-sized object)/g)?.map(Number) ?? [];
  // `int v[n] = {x}` sets the first item to x and the rest to 0. One more declarator does the same.
  const initialised = /\b(\w+)((?:\[[^[\]\n]{1,60}\]){1,3}) *=? *\{+([^{},;\n]{0,60})\}+/g;
  const spellOut = (line: string) =>
    edit(line, initialised, (_, name, sizes, first) => {
      const cleared = `__millas_clear(&${name}${sizes.replace(/\[.*?\]/g, "[0]")}, sizeof ${name})`;
      return `${name}${sizes}, *__${name} = ${first.trim() ? `&(*${cleared} = ${first})` : cleared}`;
    });
  let mended = source
    .split("\n")
    .map((line, index) => (refused.includes(index + 1) ? spellOut(line) : line))
    .join("\n");
  if (output.includes("a type specifier is required"))
    mended = edit(mended, /(?<!\w\s{0,20})main *\(/g, () => "int main(");
  if (output.includes("__algorithm/comp.h")) mended = withConstOrder(mended);
  if (output.includes("_Find_")) mended = withoutBitsetSearches(mended);
  if (output.includes("character too large")) mended = withWideLettersAsNumbers(mended);
  return renameClashes(mended, output);
}

/** Only names that g++ is known to have: a misspelt one is the student's to mend. */
const GNU_ONLY = [
  /__gnu_(pbds|cxx)\b(::\w+)?/,
  /(?<=')(ext\/(hash_map|hash_set|algorithm|functional)|tr1\/(unordered_map|unordered_set)|tr2\/dynamic_bitset|debug\/(vector|map|set))(?=')/,
  /(?<=')(bits\/(stl_(algo|algobase|pair|vector|map|set|queue|numeric)|stdtr1c\+\+|c\+\+config)\.h|sys\/(resource|wait|mman)\.h)(?=')/,
  /\b(_Find_(first|next)|__builtin_(ia32|cpu)_\w+|__cxa_\w+|(sig)?(setjmp|longjmp)|__float128)\b/,
  /(?<=undeclared identifier ')(alarm|fork|[gs]etrlimit|sigaction)(?=')/,
];
const INTRINSIC = /\b(_mm\d*_\w+|__m\d{2,3}[id]?|__rdtsc)\b/;

/** What the first error is about, if it is something that g++ has and we lack. */
export function missingFeature([first]: CompilerMessage[], source: string): string | undefined {
  const patterns = source.includes("intrin.h") ? [...GNU_ONLY, INTRINSIC] : GNU_ONLY;
  // With no such header, g++ does not know those namespaces either.
  const isKnown = (name?: string) =>
    name && (!name.startsWith("__gnu") || /include\s*<(ext\/|bits\/extc)/.test(source));
  return patterns.map((pattern) => pattern.exec(first?.text ?? "")?.[0]).find(isKnown);
}
