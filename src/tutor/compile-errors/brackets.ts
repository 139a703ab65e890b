// Brackets, braces and quotes. The compiler notices these late, so they are found in the source itself.

import { after, ahead, swap } from "../../input/program/splice.js";
import { type Token, tokenize } from "../../input/program/tokens.js";
import { ANY, type Cause, type Scene, type Suspicion } from "./scene.js";

// biome-ignore format: a table
const LOOKALIKES: Record<string, string> = {
  "“": '"', "”": '"', "«": '"', "»": '"', "‘": "'", "’": "'", "´": "'", "–": "-", "—": "-", "−": "-", "×": "*",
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
  return (
    previous?.text !== "{" && code.slice(index).find(({ text }) => text === ";" || text === "}")?.text === ";"
  );
}

/** The first `(`, `[` or brace of a value that is left open, or the first closer with nothing to close. */
function firstMismatch(scene: Scene): { open?: Token; at: Token } | undefined {
  const code = codeOf(scene);
  const stack: { token: Token; isBlock: boolean; takesSemicolons: boolean }[] = [];
  for (const [index, token] of code.entries()) {
    const top = stack.at(-1);
    const open = top && !top.isBlock ? top.token : undefined;
    const isBlock = token.text === "{" && opensBlock(code, index);
    const isLambda =
      isBlock &&
      code
        .slice(Math.max(0, index - 40), index)
        .some(
          (one, at, all) =>
            one.text === "]" &&
            /^[({]$/.test(all[at + 1]?.text ?? "{") &&
            /^[&=[]$/.test(all[at - 1]?.text ?? ""),
        );
    if (open && ((token.text === ";" && !top?.takesSemicolons) || (isBlock && !isLambda)))
      return { open, at: token };
    if (Object.hasOwn(CLOSERS, token.text)) {
      stack.push({
        token,
        isBlock,
        takesSemicolons:
          /^(for|if)$/.test(code[index - 1]?.text ?? "") &&
          (code[index - 1]?.text === "for" || code[index + 1]?.text === "auto"),
      });
    } else if (/^[)\]}]$/.test(token.text)) {
      if (top && CLOSERS[top.token.text] === token.text) stack.pop();
      else if (
        open &&
        stack
          .slice(0, -1)
          .some((outer) => CLOSERS[outer.token.text] === token.text && (!outer.isBlock || token.text === "}"))
      )
        return { open, at: token };
      else if (token.text !== "}") return { at: token };
    }
    // A `for` with its `)` missing would swallow the rest.
    if (
      token.text === ";" &&
      top?.takesSemicolons &&
      code.slice(code.indexOf(top.token), index).filter(({ text }) => text === ";").length >= 2 &&
      token.line > top.token.line
    )
      return { open, at: token };
  }
  return undefined;
}

/** How many more of that bracket open than close. */
function surplusOf(opener: string, tokens: Token[]): number {
  const count = (mark?: string) => tokens.filter(({ text }) => text === mark).length;
  return count(opener) - count(CLOSERS[opener]);
}

/** `a[i == 1)` and `(a i] == 1)` look alike to a stack. What the whole line lacks tells them apart. */
function imbalance(
  scene: Scene,
): { line: number; opener: string; lacksCloser: boolean; row: Token[]; at: Token } | undefined {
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
  const doubled = found.row.find(
    (token, index) => token.text === found.opener && found.row[index + 1]?.text === token.text,
  );
  const guesses = [...new Set(ends)].map((token) => [after(token, closer)]);
  return {
    line: found.line,
    values: [found.opener, closer],
    guesses: [...guesses, ...(doubled ? [[swap(doubled, "")]] : [])],
  };
}

function extraBracket(scene: Scene): Suspicion | undefined {
  const found = imbalance(scene);
  if (!found || found.lacksCloser) return undefined;
  const keyword = found.row.find(
    (token, index) => /^(if|while|for)$/.test(token.text) && found.row[index + 1]?.text !== "(",
  );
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

/** The indentation shows where it should have closed: at the first line that comes back out. */
function unclosedBrace(scene: Scene): Suspicion | undefined {
  const rows = rowsOf(scene);
  const last = rows.at(-1)?.tokens.at(-1);
  if (surplusOfBraces(scene) <= 0 || !last || rows.every(({ indent }) => indent === 0)) return undefined;
  const closing = (opener: Row, previous: Token): Suspicion => {
    const end = previous.end + (/^.*/.exec(scene.source.slice(previous.end))?.[0].length ?? 0);
    return {
      line: previous.line,
      values: [opener.line],
      mend: [{ start: end, end, text: `\n${" ".repeat(opener.indent)}}` }],
    };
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

/** The first `}` that lies deeper than what it closes, and the line at its depth that should have opened it. */
function strayCloser(scene: Scene): { closer: Token; header?: Row } | undefined {
  const rows = rowsOf(scene);
  let found: { closer: Token; header?: Row } | undefined;
  walkBlocks(surplusOfBraces(scene) < 0 ? rows : [], (row, open, index) => {
    const closers = row.tokens.filter(({ text }) => text === "}");
    const [first] = row.tokens;
    const net = -surplusOf("{", row.tokens);
    const [innermost, outermost] = [open.at(-1), open.at(-net)];
    const isTooDeep = first?.text === "}" && (!innermost || row.indent > innermost.indent);
    const closesTooMuch =
      net > 0 &&
      (!outermost || (rows[index + 1]?.indent ?? 0) > outermost.indent) &&
      rows[index + 1]?.tokens[0]?.text !== "else";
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
  "odd-character": {
    pattern: ANY,
    find({ tokens }) {
      const odd = tokens.filter(
        ({ kind, text }) =>
          (kind === "mark" && /[^!-~]|[`@\\]/.test(text) && text !== "\\") || text === "\u037e",
      );
      const [first] = odd;
      if (!first) return undefined;
      return {
        line: first.line,
        values: [first.text],
        mend: odd.map((token) => swap(token, LOOKALIKES[token.text] ?? "")),
      };
    },
  },
  "unclosed-comment": {
    pattern: ANY,
    find({ source }) {
      const open = tokenize(source).find(
        ({ kind, text }) => kind === "comment" && text.startsWith("/*") && !text.endsWith("*/"),
      );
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
      return {
        line,
        values: [open.text.charAt(0)],
        guesses: open.kind === "string" ? [[{ start: at, end: at, text: '"' }]] : [],
      };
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
      return {
        line: scene.line,
        values: surplus > 0 ? ["{", "}"] : ["}", "{"],
        guesses: surplus > 0 ? [[ahead(last, "} ")]] : [],
      };
    },
  },
} satisfies Record<string, Cause>;
