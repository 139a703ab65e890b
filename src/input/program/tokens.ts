export interface Token {
  kind: "word" | "number" | "string" | "character" | "comment" | "mark";
  text: string;
  start: number;
  end: number;
  line: number;
  /** Its neighbours, comments aside. */
  previous?: Token;
  next?: Token;
  /** The bracket that goes with this one. Those of a directive only pair with each other. */
  partner?: Token;
  /** How many braces are open around it. */
  depth: number;
  isDirective: boolean;
}

/** Whatever starts a literal or a comment also matches if it never closes. So no text is read twice. */
const TOKEN = new RegExp(
  [
    String.raw`(?<comment>//.*|/\*[\s\S]*?(?:\*/|$))`,
    String.raw`(?<string>"(?:[^"\\\n]|\\.)*"?)`,
    String.raw`(?<character>'(?:[^'\\\n]|\\.){1,2}')`,
    String.raw`(?<number>\.?\d(?:[eE][-+]|'(?=\d)|[\w.])*)`,
    String.raw`(?<word>[\p{L}_$][\p{L}\d_$]*)`,
    String.raw`<<=|>>=|<<|>>|\+\+|--|->|::|&&|\|\||[-+*/%&|^<>=!]=|\S`,
  ].join("|"),
  "gu",
);

const KINDS = ["comment", "string", "character", "number", "word"] as const;

const OPENERS: Record<string, string> = { ")": "(", "]": "[", "}": "{" };

type OpenBrackets = Record<string, Token[]>;

const noneOpen = (): OpenBrackets => ({ "(": [], "[": [], "{": [] });

function pairUp(token: Token, open: OpenBrackets): void {
  if (token.kind !== "mark") return;
  open[token.text]?.push(token);
  const opener = open[OPENERS[token.text] ?? ""]?.pop();
  if (opener) [opener.partner, token.partner] = [token, opener];
}

/** The tokens of C++ or Java, roughly, in linear time. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  const inCode = noneOpen();
  let inDirective: OpenBrackets | undefined;
  let previous: Token | undefined;
  let [line, counted] = [1, 0];
  for (const { 0: text, index: start, groups } of source.matchAll(TOKEN)) {
    for (; counted < start; counted++) {
      if (source[counted] !== "\n") continue;
      line++;
      if (source[counted - 1] !== "\\") inDirective = undefined;
    }
    if (text === "#" && previous?.line !== line) inDirective ??= noneOpen();
    const kind = KINDS.find((one) => groups?.[one] !== undefined) ?? "mark";
    const depth = Math.max(0, (inCode["{"]?.length ?? 0) - Number(text === "}"));
    const end = start + text.length;
    const token: Token = { kind, text, start, end, line, depth, isDirective: !!inDirective };
    tokens.push(token);
    if (kind === "comment") continue;
    pairUp(token, inDirective ?? inCode);
    if (previous) [previous.next, token.previous] = [token, previous];
    previous = token;
  }
  return tokens;
}

export function codeTokens(source: string): Token[] {
  return tokenize(source).filter(({ kind }) => kind !== "comment");
}

/** How many tokens two lists share at their start, and how many others at their end. */
export function sharedEnds(one: Token[], other: Token[]): [head: number, tail: number] {
  let [head, tail] = [0, 0];
  const shorter = Math.min(one.length, other.length);
  while (head < shorter && one[head]?.text === other[head]?.text) head++;
  while (tail < shorter - head && one.at(-1 - tail)?.text === other.at(-1 - tail)?.text) tail++;
  return [head, tail];
}

/** The first and the last token of each item between this bracket and its partner. */
export function itemsIn(open: Token | undefined): { first: Token; last: Token }[] {
  const items: { first: Token; last: Token }[] = [];
  const end = open?.partner?.start ?? 0;
  for (let token = open?.next; token && token.start < end; token = token.next) {
    if (token.text === ",") continue;
    const first: Token = token;
    if (token.partner && token.partner.start > token.start) token = token.partner;
    const item = first.previous === open || first.previous?.text === "," ? undefined : items.at(-1);
    if (item) item.last = token;
    else items.push({ first, last: token });
  }
  return items;
}

/** The functions that are defined outside any braces, each with its name and the `}` that ends it. */
export function functionsIn(tokens: Token[]): { name: Token; last: Token }[] {
  return tokens.flatMap((name) => {
    const isCandidate =
      name.kind === "word" && name.depth === 0 && !name.isDirective && name.next?.text === "(";
    const body =
      isCandidate && !/^(if|for|while|switch)$/.test(name.text) ? name.next?.partner?.next : undefined;
    return body?.text === "{" && body.partner ? [{ name, last: body.partner }] : [];
  });
}

export interface Directive {
  /** Such as `include`. */
  name: string;
  /** What follows the name, on one line and with no comment after it. */
  argument: string;
  /** Of the `#`. */
  start: number;
  end: number;
  line: number;
}

export function directivesOf(source: string): Directive[] {
  const found: { hash: Token; last: Token }[] = [];
  for (const token of codeTokens(source).filter(({ isDirective }) => isDirective)) {
    const open = found.at(-1);
    if (open && (token.line === open.last.line || open.last.text === "\\")) open.last = token;
    else found.push({ hash: token, last: token });
  }
  return found.map(({ hash, last }) => {
    const name = hash === last ? undefined : hash.next;
    const rest = source.slice(name?.end ?? last.end, last.end);
    const argument = rest.replaceAll("\\\n", "  ").trim();
    return { name: name?.text ?? "", argument, start: hash.start, end: last.end, line: hash.line };
  });
}

export function headersOf(source: string): string[] {
  return directivesOf(source).flatMap(({ name, argument }) =>
    name === "include" ? [argument.replace(/^[<"]|[>"]$/g, "").trim()] : [],
  );
}

export interface Macro {
  name: string;
  /** Absent if it has no brackets. */
  parameters?: string[];
  body: string;
  /** Where the body ends. */
  end: number;
  line: number;
}

export function macrosIn(source: string): Macro[] {
  return directivesOf(source).flatMap(({ name: directive, argument, end, line }) => {
    const [head, name, parameters] = /^(\w+)\b(?:\(([\w\s,]*)\)|(?!\())/.exec(argument) ?? [];
    if (directive !== "define" || !head || !name) return [];
    const names = parameters === undefined ? undefined : (parameters.match(/\w+/g) ?? []);
    return [{ name, parameters: names, body: argument.slice(head.length).trim(), end, line }];
  });
}
