// Brackets, braces and quotes. The compiler notices these late, so they are found in the source itself.

import { after, ahead, swap } from "../../input/program/splice.js";
import { type Token, tokenize } from "../../input/program/tokens.js";
import { ANY, type Cause, type Scene, type Suspicion } from "./scene.js";

// biome-ignore format: a table
const LOOKALIKES: Record<string, string> = {
  "“": '"', "”": '"', "«": '"', "»": '"', "‘": "'", "’": "'", "´": "'", "–": "-", "—": "-", "−": "-", "×": "*", "÷": "/",
  "≤": "<=", "≥": ">=", "≠": "!=", "\u037e": ";", "；": ";", "（": "(", "）": ")", "，": ",",
};

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

/** Without the directives, whose brackets need not match. */
const codeOf = ({ tokens }: Scene) => tokens.filter(({ isDirective }) => !isDirective);

/** Braces around statements, not around values. */
function opensBlock(code: Token[], index: number): boolean {
  const [previous, next] = [code[index - 1], code[index + 1]];
  if (/^([=,([<]|return)$/.test(previous?.text ?? "")) return false;
  if (next?.line !== code[index]?.line || /^([);}]|else|do|const|try)$/.test(previous?.text ?? ";"))
    return true;
  if (/^(return|continue|break|if|for|while)$/.test(next?.text ?? "")) return true;
  // `{{1, 2}, 3}` and `V{1, 2}` close before any `;`.
  const ending = code.slice(index).find(({ text }) => text === ";" || text === "}");
  return previous?.text !== "{" && ending?.text === ";";
}

/** The `]` of `[&](` or `[]{`. */
const endsCaptures = ({ text, previous, next }: Token) =>
  text === "]" && /^[({]$/.test(next?.text ?? "{") && /^[&=[]$/.test(previous?.text ?? "");

/** The `(` of a `for`, or of an `if` that declares something. */
const takesSemicolons = ({ previous, next }: Token) =>
  previous?.text === "for" || (previous?.text === "if" && next?.text === "auto");

/** The first `(`, `[` or brace of a value that is left open, or the first closer with nothing to close. */
function firstMismatch(scene: Scene): { open?: Token; at: Token } | undefined {
  const code = codeOf(scene);
  const stack: { token: Token; isBlock: boolean }[] = [];
  for (const [index, token] of code.entries()) {
    const top = stack.at(-1);
    const open = top && !top.isBlock ? top.token : undefined;
    const isBlock = token.text === "{" && opensBlock(code, index);
    const isLambda = isBlock && code.slice(Math.max(0, index - 40), index).some(endsCaptures);
    if (open && ((token.text === ";" && !takesSemicolons(open)) || (isBlock && !isLambda)))
      return { open, at: token };
    const isClosedBy = (outer: (typeof stack)[number]) =>
      CLOSERS[outer.token.text] === token.text && (!outer.isBlock || token.text === "}");
    if (Object.hasOwn(CLOSERS, token.text)) stack.push({ token, isBlock });
    else if (top && isClosedBy(top)) stack.pop();
    else if (open && stack.some(isClosedBy)) return { open, at: token };
    else if (token.text === ")" || token.text === "]") return { at: token };
    // A `for` with its `)` missing would swallow the rest.
    if (token.text !== ";" || !open || token.line === open.line) continue;
    const semicolons = code.slice(code.indexOf(open), index).filter(({ text }) => text === ";");
    if (semicolons.length >= 2) return { open, at: token };
  }
  return undefined;
}

/** How many more of that bracket open than close. */
function surplusOf(opener: string, tokens: Token[]): number {
  const count = (mark?: string) => tokens.filter(({ text }) => text === mark).length;
  return count(opener) - count(CLOSERS[opener]);
}

/** A stack cannot tell `a[i == 1)` from `(a i] == 1)`. Counting each kind of bracket on the line can. */
function imbalance(scene: Scene) {
  const mismatch = firstMismatch(scene);
  if (!mismatch) return undefined;
  const { open, at } = mismatch;
  const line = open?.line ?? at.line;
  const row = scene.tokens.filter((token) => token.line >= line && token.line <= at.line);
  for (const opener of ["[", "("]) {
    const surplus = surplusOf(opener, row);
    if (surplus !== 0) return { line, opener, lacksCloser: surplus > 0, row, at };
  }
  return open?.text === "{" ? { line, opener: "{", lacksCloser: true, row, at } : undefined;
}

function unclosedBracket(scene: Scene): Suspicion | undefined {
  const found = imbalance(scene);
  if (!found?.lacksCloser) return undefined;
  const closer = CLOSERS[found.opener] ?? "";
  const ends = [scene.before, found.at?.previous].filter((token) => token !== undefined);
  const doubled = found.row.find(({ text, next }) => text === found.opener && next?.text === text);
  const guesses = [...new Set(ends)].map((token) => [after(token, closer)]);
  if (doubled) guesses.push([swap(doubled, "")]);
  return { line: found.line, values: [found.opener, closer], guesses };
}

function extraBracket(scene: Scene): Suspicion | undefined {
  const found = imbalance(scene);
  if (!found || found.lacksCloser) return undefined;
  const keyword = found.row.find(({ text, next }) => /^(if|while|for)$/.test(text) && next?.text !== "(");
  const guess = keyword ? after(keyword, " (") : swap(found.at, "");
  return { line: found.at.line, values: [found.opener, CLOSERS[found.opener] ?? ""], guesses: [[guess]] };
}

interface Row {
  tokens: Token[];
  line: number;
  indent: number;
}

function rowsOf(scene: Scene): Row[] {
  const lines = scene.source.split("\n");
  const rows: Row[] = [];
  for (const token of codeOf(scene)) {
    const indent = /^\s*/.exec(lines[token.line - 1] ?? "")?.[0].replaceAll("\t", "    ").length ?? 0;
    if (rows.at(-1)?.line !== token.line) rows.push({ tokens: [], line: token.line, indent });
    rows.at(-1)?.tokens.push(token);
  }
  return rows;
}

const surplusOfBraces = (scene: Scene) => surplusOf("{", codeOf(scene));

/** Calls `look` before each row, with the rows whose braces are still open. Stops at the first that it answers. */
function walkBlocks(rows: Row[], look: (row: Row, open: Row[], index: number) => Suspicion | undefined) {
  const open: Row[] = [];
  for (const [index, row] of rows.entries()) {
    const found = look(row, open, index);
    if (found) return found;
    for (const { text } of row.tokens) {
      if (text === "{") open.push(row);
      if (text === "}") open.pop();
    }
  }
  return undefined;
}

/** A `{` should have closed before the first line whose indentation returns to its own. */
function unclosedBrace(scene: Scene): Suspicion | undefined {
  const rows = rowsOf(scene);
  const last = rows.at(-1)?.tokens.at(-1);
  if (surplusOfBraces(scene) <= 0 || !last || rows.every(({ indent }) => indent === 0)) return undefined;
  const closing = (opener: Row, previous: Token): Suspicion => {
    const end = previous.end + (/^.*/.exec(scene.source.slice(previous.end))?.[0].length ?? 0);
    const closer = { start: end, end, text: `\n${" ".repeat(opener.indent)}}` };
    return { line: previous.line, values: [opener.line], mend: [closer] };
  };
  let outermost: Row | undefined;
  const found = walkBlocks(rows, (row, open, index) => {
    const [opener, previous] = [open.at(-1), rows[index - 1]?.tokens.at(-1)];
    outermost = open[0] ?? row;
    if (!opener || !previous || /^(public|private|case|default)$/.test(row.tokens[0]?.text ?? ""))
      return undefined;
    const isOut = row.tokens[0]?.text === "}" ? row.indent < opener.indent : row.indent <= opener.indent;
    // Where the block's own lines are not indented, nothing can be told from them.
    const isIndented =
      rows[index - 1] === opener || (rows[rows.indexOf(opener) + 1]?.indent ?? 0) > opener.indent;
    return isOut && isIndented ? closing(opener, previous) : undefined;
  });
  return found ?? (outermost && closing(outermost, last));
}

/** The first `}` that is indented more than the `{` that it closes, and the line that lacks its own `{`, if any. */
function strayCloser(scene: Scene): { closer: Token; header?: Row } | undefined {
  const rows = rowsOf(scene);
  let found: { closer: Token; header?: Row } | undefined;
  walkBlocks(surplusOfBraces(scene) < 0 ? rows : [], (row, open, index) => {
    const closers = row.tokens.filter(({ text }) => text === "}");
    const [first] = row.tokens;
    const net = -surplusOf("{", row.tokens);
    const [innermost, outermost] = [open.at(-1), open.at(-net)];
    const isTooDeep = first?.text === "}" && (!innermost || row.indent > innermost.indent);
    const below = rows[index + 1];
    const goesOnInside = !outermost || (below?.indent ?? 0) > outermost.indent;
    const closesTooMuch = net > 0 && goesOnInside && below?.tokens[0]?.text !== "else";
    const closer = isTooDeep ? first : closers.at(-1);
    if (!closer || !(isTooDeep || closesTooMuch)) return undefined;
    const level = isTooDeep ? rows.slice(0, index).findLast(({ indent }) => indent <= row.indent) : undefined;
    const isHeader = level?.indent === row.indent && !/^[;{}]$/.test(level.tokens.at(-1)?.text ?? "");
    found = { closer, header: isHeader ? level : undefined };
    return { line: row.line };
  });
  return found;
}

export const BRACKETS = {
  "long-dash": {
    pattern: ANY,
    find({ tokens }) {
      // A phone turns `--` into one long dash. Between two values it is a minus sign, which the next cause mends.
      const isStep = ({ text, previous, next }: Token) =>
        /^[–—]$/.test(text) &&
        (/^([;),\]]|[<>!=]=|[<>]|&&)$/.test(next?.text ?? "") || /^[;{}]$/.test(previous?.text ?? ""));
      const dashes = tokens.filter(isStep);
      const mend = dashes.map((dash) => swap(dash, "--"));
      return dashes[0] && { line: dashes[0].line, values: [dashes[0].text], mend };
    },
  },
  "odd-character": {
    pattern: ANY,
    find({ tokens }) {
      const odd = tokens.filter(
        ({ kind, text }) => (kind === "mark" && /[^!-~]|[`@]/.test(text)) || text === "\u037e",
      );
      const [first] = odd;
      if (!first) return undefined;
      const mend = odd.map((token) => swap(token, LOOKALIKES[token.text] ?? ""));
      // Deleting the `²` of `x²` compiles, and is no mend. So that is only believed if the program then passes.
      const losesMeaning = odd.some(({ text }) => !LOOKALIKES[text] && /[\p{No}\p{Sm}·]/u.test(text));
      return { line: first.line, values: [first.text], ...(losesMeaning ? { guesses: [mend] } : { mend }) };
    },
  },
  "unclosed-comment": {
    pattern: ANY,
    find({ source }) {
      const open = tokenize(source).find(({ text }) => text.startsWith("/*") && !text.endsWith("*/"));
      return open && { line: open.line, guesses: [[{ start: open.start, end: open.start + 2, text: "//" }]] };
    },
  },
  "unclosed-quote": {
    pattern: ANY,
    find({ row, line }) {
      const open = row.find(
        ({ kind, text }) =>
          (kind === "string" && !/^"(?:[^\\]|\\.)*"$/.test(text)) ||
          (text === "'" && row.filter((one) => one.text === "'").length % 2 === 1),
      );
      if (!open) return undefined;
      const at = open.start + open.text.search(/ ?<<|\)?;|,|$/);
      const guesses = open.kind === "string" ? [[{ start: at, end: at, text: '"' }]] : [];
      return { line, values: [open.text.charAt(0)], guesses };
    },
  },
  "unclosed-bracket": { pattern: ANY, find: unclosedBracket },
  "extra-bracket": { pattern: ANY, find: extraBracket },
  "unclosed-brace": { pattern: ANY, find: unclosedBrace },
  "unopened-brace": {
    pattern: ANY,
    find(scene) {
      const { closer, header } = strayCloser(scene) ?? {};
      const last = header?.tokens.at(-1);
      return closer && last && { line: last.line, values: [closer.line], mend: [after(last, " {")] };
    },
  },
  "extra-brace": {
    pattern: ANY,
    find(scene) {
      const { closer } = strayCloser(scene) ?? {};
      return closer && { line: closer.line, guesses: [[swap(closer, "")]] };
    },
  },
  "uneven-braces": {
    pattern: /expected '}'|extraneous closing brace|function definition is not allowed/,
    find(scene) {
      const [surplus, last] = [surplusOfBraces(scene), scene.tokens.at(-1)];
      if (surplus === 0 || !last) return undefined;
      if (surplus < 0) return { line: scene.line, values: ["}", "{"] };
      return { line: scene.line, values: ["{", "}"], guesses: [[ahead(last, "} ")]] };
    },
  },
} satisfies Record<string, Cause>;
