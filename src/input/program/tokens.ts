export interface Token {
  kind: "word" | "number" | "string" | "character" | "comment" | "mark";
  text: string;
  start: number;
  end: number;
  line: number;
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

/** The tokens of C++ or Java, roughly, in linear time. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let [line, counted] = [1, 0];
  for (const { 0: text, index: start, groups } of source.matchAll(TOKEN)) {
    for (; counted < start; counted++) if (source[counted] === "\n") line++;
    const kind = KINDS.find((one) => groups?.[one] !== undefined) ?? "mark";
    tokens.push({ kind, text, start, end: start + text.length, line });
  }
  return tokens;
}

export function codeTokens(source: string): Token[] {
  return tokenize(source).filter(({ kind }) => kind !== "comment");
}
