// Which parts of a case a program looks at, by a rough reading of its C++ or Java.

import { type Token, tokenize } from "./tokens.js";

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
  const read = statements
    .filter(isRead)
    .flatMap((statement) =>
      statement.includes("cin >>")
        ? namesIn(statement.split("cin >>")[1] ?? "", ">>")
        : namesIn(statement.split("scanf (")[1] ?? "", ","),
    );
  return read.length >= INPUTS.length ? read : undefined;
}

/** Split at `;`, `{` and `}`, but not inside the header of a `for`. */
function statementsOf(source: string): string[] {
  const statements: Token[][] = [[]];
  let depth = 0;
  for (const token of tokenize(source.replace(/^[ \t]*#.*/gm, ""))) {
    depth += Number(token.text === "(") - Number(token.text === ")");
    if (depth === 0 && /^[;{}]$/.test(token.text)) statements.push([]);
    else if (token.kind !== "comment" && token.kind !== "string") statements.at(-1)?.push(token);
  }
  return statements.map((tokens) => textOf(tokens).slice(0, 500));
}

/** Undefined where it is not plain what the program calls them. */
export function useOfInputs(source: string): InputUse | undefined {
  const statements = statementsOf(source);
  const names = inputNames(statements);
  if (!names) return undefined;
  const isHeader = (statement: string) => /\bmillas \( (int|long|ll|const)\b/.test(statement);
  // A statement that only reads goes whole, with its loop. `while (cin >> a) …` keeps the rest.
  const work = statements
    .map((one) => one.replace(READ, "READ"))
    .filter((one) => !one.endsWith("READ") && !isHeader(one));
  const mentions = work
    .filter((one) => !isBareDeclaration(one) || /\( [^)]*[,[]/.test(one))
    .join(" ; ")
    .replace(/\S+ \. (size \( \)|length)/g, "SIZE");
  const words = new Set(mentions.split(" "));
  const [N, M = "M", a, b] = names.map((name) => name?.replace(/\W/g, "."));
  const helpers = statements.flatMap(
    (one) => /^\S+(?: \S+){0,8}? (\w+) \( (?:int|long|ll|vector|const)\b/.exec(one)?.[1] ?? [],
  );
  return {
    unused: INPUTS.filter((_, index) => names[index] !== undefined && !words.has(names[index])),
    hasLoop:
      /\b(for|while|goto|begin)\b/.test(work.join(" ")) ||
      /#\s?define[^\n]{0,80}\bfor\b/.test(source) ||
      helpers.some((name) => name !== "millas" && name !== "main"),
    checksSize: new RegExp(String.raw`\b(${N}|${M}|SIZE) (==|!=|>|<=) ([123]\b|${N} - 1)`).test(mentions),
    namesCities: new RegExp(
      String.raw`${NOT_IN_A_SUM}\b(${a}|${b})( \[ \S+ \])? [=!]= [123]\b(?! [-+])`,
    ).test(mentions),
  };
}
