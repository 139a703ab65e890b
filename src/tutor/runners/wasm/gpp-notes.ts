// What compiles here and not with g++, which is where the student will send the file next.

import { codeTokens, headersOf, macrosIn, type Token } from "../../../input/program/tokens.js";
import type { CompilerMessage, Note } from "../program.js";
import { OWN_NAME, UNIX_NAMES, unixGlobals } from "./dialect.js";

const STREAMS = "iostream fstream sstream iomanip iterator bitset complex random istream ostream";

/** A header, what is used from it, and the others that bring it in with g++ 12. `<` marks a template and `(` a call. */
// biome-ignore format: a table
const NEEDS: [header: string, uses: string, providers: string][] = [
  ["iostream", "cin cout cerr", ""],
  ["vector", "vector<", "queue functional random regex"],
  ["algorithm", "sort( stable_sort( reverse( min_element( max_element( next_permutation( unique( upper_bound(", "functional regex"],
  ["climits", "INT_MAX INT_MIN LLONG_MAX LLONG_MIN LONG_MAX", "limits.h"],
  ["cstring", "memset( memcpy( strlen(", "string.h memory.h"],
  ["cstdio", "printf( scanf( puts( freopen(", `stdio.h string ${STREAMS}`],
  ["map", "map< multimap<", "regex"], ["set", "set< multiset<", ""], ["queue", "queue< priority_queue<", ""],
  ["stack", "stack<", "regex"], ["deque", "deque<", "queue stack regex"], ["list", "list<", ""], ["bitset", "bitset<", "regex"],
  ["unordered_map", "unordered_map<", "functional"], ["unordered_set", "unordered_set<", ""],
  ["numeric", "accumulate( iota(", "random"], ["array", "array<", "functional regex"],
  ["tuple", "tuple< make_tuple( tie(", "functional map memory unordered_map unordered_set regex"],
  ["limits", "numeric_limits<", "cmath math.h chrono complex random"], ["cassert", "assert(", "assert.h"],
  ["cmath", "sqrt( pow( ceil( floor(", "math.h complex random"], ["fstream", "ifstream ofstream", ""],
  ["sstream", "stringstream istringstream", "iomanip complex regex"], ["iomanip", "setw( setprecision(", ""],
  ["functional", "function<", "regex"],
];

/** The precompiled header is forced on every program, so a forgotten `#include` compiles here. */
function missingIncludes(source: string): Note[] {
  const included = headersOf(source);
  if (included.some((name) => /^(bits|ext)\//.test(name))) return [];
  // A macro that is never used needs nothing.
  const tokens = codeTokens(source).filter(({ isDirective }) => !isDirective);
  const own = new Set([
    ...macrosIn(source).map(({ name }) => name),
    ...tokens.flatMap(({ text, next }) => (/^(int|void|bool|long|struct)$/.test(text) ? [next?.text] : [])),
  ]);
  const used = new Set(
    tokens.flatMap(({ text, previous, next }) =>
      own.has(text) || /^(\.|->)$/.test(previous?.text ?? "") ? [] : [text, text + next?.text],
    ),
  );
  const isMissing = ([header, uses, providers]: (typeof NEEDS)[number]) =>
    uses.split(" ").some((use) => used.has(use)) &&
    ![header, ...providers.split(" ")].some((name) => included.includes(name));
  return NEEDS.filter(isMissing).map(([header]) => ({ kind: "missing-include", header }));
}

/** g++ lets a variable be narrowed in braces, but not a constant such as `1e9`. */
function narrowing(source: string, warnings: CompilerMessage[]): Note[] {
  const isConstant = ({ text, line = 0, column = 1 }: CompilerMessage) =>
    text.startsWith("constant expression") ||
    /^-?\d[\d.]*(e\d+)?\s*[,}]/i.test(source.split("\n")[line - 1]?.slice(column - 1) ?? "");
  const line = warnings.find((warning) => warning.option === "c++11-narrowing" && isConstant(warning))?.line;
  return line ? [{ kind: "narrowing", line }] : [];
}

/** A global with a name of the library's. `mended` is the source with those renamed that clash here. */
function libraryNames(source: string, mended: string): Note[] {
  // With g++, only bits/stdc++.h brings in the names of Unix.
  const hasUnixNames = headersOf(source).includes("bits/stdc++.h");
  const renamed = new Set(mended.match(new RegExp(String.raw`\b\w+(?=${OWN_NAME})`, "g")));
  const isRenamed = ({ text, isDirective }: Token) =>
    renamed.has(text) && !isDirective && !UNIX_NAMES.test(text);
  const [clash] = [...codeTokens(source).filter(isRenamed), ...(hasUnixNames ? unixGlobals(source) : [])];
  return clash ? [{ kind: "library-name", line: clash.line, name: clash.text }] : [];
}

export function gppWouldRefuse(source: string, warnings: CompilerMessage[], mended: string): Note[] {
  return [...missingIncludes(source), ...narrowing(source, warnings), ...libraryNames(source, mended)];
}
