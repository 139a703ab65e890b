// Which parts of a case a program looks at, by a rough reading of its C++ or Java.

import { codeTokens, macrosIn, type Token } from "../../../input/program/tokens.js";

const INPUTS = ["N", "M", "a", "b", "d", "m"] as const;

type Input = (typeof INPUTS)[number];

export interface InputUse {
  /** Those that it only takes or reads in. */
  unused: Input[];
  /** Other than one that reads the case. A recursion and a call that takes a range count too. */
  hasLoop: boolean;
  /** As in `N == 2` or `M == N - 1`. */
  checksSize: boolean;
  /** As in `a[i] == 1`. */
  namesCities: boolean;
}

const textOf = (tokens: Token[]) => tokens.map(({ text }) => text).join(" ");
const isRead = (statement: string) => /\b(cin >>|scanf \()/.test(statement);
const READ = /\bcin(?: >>(?: (?!>>|[),])\S+)+)+|\bscanf \( [^()]*\)/g;
/** The `a` of `b - a == 1` names no city. */
const NOT_IN_A_SUM = String.raw`(?<![-+] (?:\S{1,40} (?:\[ \S{1,40} \] )?\. )?)`;
const isBareDeclaration = (statement: string) =>
  /^(int|long|ll|vector|auto)\b/.test(statement) && !statement.includes("=");

/** The last name of each item: `d` for `vector<int> &d`, `v[i].d` and `&d[i]`. */
function namesIn(list: string, separator: string): string[] {
  return list
    .replace(/\[[^[\]]{0,80}\]/g, "")
    .split(separator)
    .flatMap((item) => item.match(/[\p{L}_][\p{L}\w]*/gu)?.at(-1) ?? []);
}

function inputNames(statements: string[]): (string | undefined)[] | undefined {
  const header = statements.map((statement) => /\bmillas \( ([^()]*) \)$/.exec(statement)?.[1]).find(Boolean);
  const [N, ...columns] = namesIn(header ?? "", ",");
  if (columns.length === 4) return [N, undefined, ...columns];
  const read = statements.filter(isRead).flatMap((statement) => {
    const [start, separator] = statement.includes("cin >>") ? ["cin >>", ">>"] : ["scanf (", ","];
    return namesIn(statement.split(start)[1] ?? "", separator);
  });
  return read.length >= INPUTS.length ? read : undefined;
}

/** Split at `;`, `{` and `}`, but not inside the header of a `for`. */
function statementsOf(source: string): string[] {
  const statements: Token[][] = [[]];
  let bracketsEnd = 0;
  for (const token of codeTokens(source).filter(({ isDirective }) => !isDirective)) {
    if (token.text === "(") bracketsEnd = Math.max(bracketsEnd, token.partner?.end ?? 0);
    if (token.start >= bracketsEnd && /^[;{}]$/.test(token.text)) statements.push([]);
    else if (token.kind !== "string") statements.at(-1)?.push(token);
  }
  return statements.map((tokens) => textOf(tokens).slice(0, 500));
}

/** The statements that do something with the case, as words with a space between. */
function workOf(statements: string[]): string[] {
  const isHeader = (statement: string) => /\bmillas \( (int|long|ll|const)\b/.test(statement);
  // A statement that only reads goes whole, with its loop. `while (cin >> a) …` keeps the rest.
  return statements
    .map((one) => one.replace(READ, "READ"))
    .filter((one) => !one.endsWith("READ") && !isHeader(one));
}

/** That work as one text, less what only declares a name. `a.size()` is no use of `a`, so it becomes `SIZE`. */
function mentionsIn(work: string[]): string {
  const takesValues = (declaration: string) => /\( [^)]*[,[]/.test(declaration);
  return work
    .filter((one) => !isBareDeclaration(one) || takesValues(one))
    .join(" ; ")
    .replace(/\S+ \. (size \( \)|length)/g, "SIZE");
}

/** A helper function may be a recursion. */
function hasHelper(statements: string[]): boolean {
  const header = /^\S+(?: \S+){0,8}? (\w+) \( (?:int|long|ll|vector|const)\b/;
  return statements.some((one) => !/^(millas|main)$/.test(header.exec(one)?.[1] ?? "main"));
}

/** Undefined where it is not plain what the program calls them. */
export function useOfInputs(source: string): InputUse | undefined {
  const statements = statementsOf(source);
  const names = inputNames(statements);
  if (!names) return undefined;
  const work = workOf(statements);
  const mentions = mentionsIn(work);
  const words = new Set(mentions.split(" "));
  const [N, M = "M", a, b] = names.map((name) => name?.replace(/\W/g, "."));
  const sizeCheck = String.raw`\b(${N}|${M}|SIZE) (==|!=|>|<=) ([123]\b|${N} - 1)`;
  const cityCheck = String.raw`${NOT_IN_A_SUM}\b(${a}|${b})( \[ \S+ \])? [=!]= [123]\b(?! [-+])`;
  return {
    unused: INPUTS.filter((_, index) => names[index] !== undefined && !words.has(names[index])),
    hasLoop:
      /\b(for|while|goto|begin)\b/.test(work.join(" ")) ||
      macrosIn(source).some(({ body }) => /\bfor\b/.test(body)) ||
      hasHelper(statements),
    checksSize: new RegExp(sizeCheck).test(mentions),
    namesCities: new RegExp(cityCheck).test(mentions),
  };
}
