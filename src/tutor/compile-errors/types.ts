// Streams, vectors, pairs, calls and `return`, used as what they are not.

import { after, swap } from "../../input/program/splice.js";
import { functionsIn, itemsIn, type Token } from "../../input/program/tokens.js";
import { aboutToken, asReported, type Cause, rewriting, type Scene, type Suspicion } from "./scene.js";

const MISMATCH =
  "(invalid operands|no viable (conversion|overloaded)|incompatible|cannot initialize|no matching function|not contextually convertible|comparison between pointer|cannot increment)";

const METHOD = /^(size|begin|end|empty|front|back|top|pop|clear|pop_back|rbegin|rend)$/;

const atLine = ({ line }: Scene): Suspicion => ({ line });

/** The variables on the error's line that match `declaration` and are used with no index or member, the nearest first. */
function wholeValues(scene: Scene, declaration: (name: string) => RegExp, parts: RegExp): Token[] {
  const isWhole = (token: Token) =>
    token.kind === "word" &&
    !functionsIn(scene.tokens).some(({ name }) => name.text === token.text) &&
    !parts.test(token?.next?.text ?? "") &&
    !/^[.&>]$/.test(token?.previous?.text ?? "") &&
    declaration(token.text.replace(/\W/g, ".")).test(scene.source);
  const gap = ({ start }: Token) => Math.abs(start - (scene.here?.start ?? 0));
  return scene.row.filter(isWhole).sort((a, b) => gap(a) - gap(b));
}

function needsIndex(scene: Scene): Suspicion | undefined {
  const declaration = (name: string) =>
    new RegExp(
      String.raw`vector ?<[^;=]{0,200}?[>,&] ?&?${name}\b|\b(int|long|,) ${name} ?\[[^\]]*\] ?[,;=]`,
    );
  const [whole] = wholeValues(scene, declaration, /^[[.(]$/);
  if (!whole) return undefined;
  const used = /\[(\w+)\]/.exec(scene.source.split("\n")[scene.line - 1] ?? "")?.[1];
  const counter = [...scene.source.slice(0, whole.start).matchAll(/for ?\( ?\w+ (\w+) ?=/g)].at(-1)?.[1];
  const indexes = [...new Set([used, counter])].filter((index) => index !== undefined);
  const guesses = indexes.map((index) => [after(whole, `[${index}]`)]);
  const values = [whole.text, `${whole.text}[${indexes[0] ?? "i"}]`];
  return { line: scene.line, values, guesses, needsProof: indexes.length > 0 };
}

/** Of the call that Clang points at. */
function callBrackets(scene: Scene): [open?: Token, close?: Token] {
  const open = scene.row.find(({ text, start }) => text === "(" && start >= (scene.here?.start ?? 0));
  return [open, open?.partner];
}

export const TYPES = {
  "cin-arrows": {
    pattern: /invalid operands.*istream/,
    find: rewriting(/(?<=\bcin\b[^;]*)(?:<<|(?<![->])>(?!>)|<)/g, ">>"),
  },
  "cout-arrows": {
    pattern: /invalid operands.*(ostream|const char)|overloaded function/,
    find: rewriting(/(?<=\bc(?:out|err)\b[^;]*)(?:>>|(?<!<)<(?!<)|(?<!-)>|,(?=\s*(?:"|endl)))/g, "<<"),
  },
  "cin-target": {
    pattern: /invalid operands.*istream(?!.*vector)|overloaded function/,
    find: (scene) => (scene.row.some(({ text }) => text === "cin") ? atLine(scene) : undefined),
  },
  "stream-of-many": { pattern: /invalid operands.*[io]stream.*(vector|pair)</, find: atLine },
  "call-needs-brackets": {
    pattern:
      /reference to non-static member function must be called|reference to overloaded function could not be resolved; did you mean to call/,
    find({ row, line }) {
      const method = row.find(({ text, next }) => METHOD.test(text) && next?.text !== "(");
      return method && { line, values: [method.text, `${method.text}()`], mend: [after(method, "()")] };
    },
  },
  "call-with-square": {
    pattern: /must be called|overloaded function/,
    find: rewriting(/\b(push_back|min|max|push|count)\[(.*)\]/, "$1($2)"),
  },
  "index-with-round": {
    pattern: /does not provide a call operator|called object type '.*\[/,
    find(scene) {
      const [open, close] = callBrackets(scene);
      if (!open || !close) return undefined;
      return {
        line: scene.line,
        values: [open.previous?.text ?? ""],
        mend: [swap(open, "["), swap(close, "]")],
      };
    },
  },
  "min-of-many": {
    pattern: /called object type|no matching function for call to '(min|max)'/,
    find: (scene) =>
      /^(min|max)$/.test(scene.here?.text ?? "") && itemsIn(callBrackets(scene)[0]).length > 2
        ? rewriting(/\b(min|max)\((.*)\)(?=;)/, "$1({$2})")(scene)
        : undefined,
  },
  "not-a-function": {
    pattern: /called object type/,
    find: (scene) => ({
      line: scene.line,
      values: [scene.before?.text ?? ""],
      guesses: [rewriting(/\.(first|second)\(\)/g, ".$1")(scene)?.mend ?? []],
    }),
  },
  "return-two": {
    pattern: /from returned value|return object|lambda|capture/,
    find: rewriting(/\breturn\s*[([]?([^{}();,]+,[^{}();,]+?)[)\]]?\s*;/, "return {$1};"),
  },
  "return-type": {
    pattern: /from returned value|return object|excess elements in scalar|should not return|must not return/,
    find: (scene) => (scene.row.some(({ text }) => text === "return") ? atLine(scene) : undefined),
  },
  "return-nothing": { pattern: /non-void function.*should return a value/, find: asReported },
  "main-type": {
    pattern: /'main' must return 'int'/,
    find: (scene) => ({
      ...atLine(scene),
      mend: rewriting(/^.*?\bmain\b/, scene.row[0]?.text === "int" ? "signed main" : "int main")(scene)?.mend,
      values: [scene.row[0]?.text === "int" ? "signed main()" : "int main()"],
    }),
  },
  "malloc-cast": {
    pattern: /type 'void \*'/,
    find: (scene) => (scene.row.some(({ text }) => /^(m|c|re)alloc$/.test(text)) ? atLine(scene) : undefined),
  },
  "push-two": {
    pattern: /no matching member function for call to '(push_back|push|insert)'/,
    find: rewriting(/\b(push_back|push|insert)\(([^{};]+,[^{};]+)\)(?=;)/, "$1({$2})"),
  },
  "sort-range": {
    pattern: /no matching function for call to '(sort|reverse)'/,
    find: rewriting(/\b(sort|reverse)\(([\w[\]]+)\)/, "$1($2.begin(), $2.end())"),
  },
  "needs-index": {
    pattern: new RegExp(
      `${MISMATCH}.*(vector<|\\[\\d*\\]|\\*')|no matching function for call to '(min|max)'|array type .* is not assignable`,
    ),
    find: needsIndex,
  },
  "min-types": { pattern: /no matching function for call to '(min|max)'/, find: asReported },
  "needs-part": { pattern: new RegExp(`${MISMATCH}(?=.*pair<)(?=.*'(int|long long|bool)')`), find: atLine },
  "needs-order": {
    pattern: /invalid operands to binary expression \('(?:const )?(\w+)' and '(?:const )?\1'\)/,
    find: (scene) => ({ line: scene.line, values: [scene.name.replace("const ", "")] }),
  },
  "not-indexable": {
    pattern: /subscripted value is not|does not provide a subscript operator/,
    find: ({ line, here, before }) => ({ line, values: [(here?.text === "[" ? before : here)?.text ?? ""] }),
  },
  "decimal-index": {
    pattern: /array subscript is not an integer/,
    find({ source, here, tokens, line }) {
      const [from, to] = [here?.start ?? 0, here?.partner?.start ?? 0];
      const names = tokens.filter(({ kind, start }) => kind === "word" && start > from && start < to);
      const declaration = (name: string) =>
        String.raw`\b(double|float)\s[^;(){}]{0,200}?\b${name.replace(/\W/g, ".")}\b`;
      const decimal = names.find(
        ({ text }) =>
          /^(pow|sqrt|floor|ceil|round|log2?)$/.test(text) || new RegExp(declaration(text)).test(source),
      );
      return decimal && { line, values: [decimal.text] };
    },
  },
  "bad-subscript": {
    pattern: /array subscript is not an integer|no viable overloaded operator\[\]/,
    find: atLine,
  },
  "no-members": {
    pattern: /member reference base type/,
    find: (scene) => ({ line: scene.line, values: [scene.here?.next?.text ?? ""] }),
  },
  "dot-or-arrow": {
    pattern: /did you mean to use '(\.|->)'/,
    find: ({ line, fixIt, message }) => ({
      line,
      values: [/use '(.*)'/.exec(message)?.[1] ?? ""],
      mend: fixIt,
    }),
  },
  "assigns-in-condition": {
    pattern: /expression is not assignable/,
    find: (scene) =>
      scene.here?.text === "=" && scene.row.some(({ text }) => /^(if|while)$/.test(text))
        ? { line: scene.line, mend: [swap(scene.here, "==")] }
        : undefined,
  },
  "not-assignable": { pattern: /not assignable/, find: atLine },
  constant: { pattern: /cannot assign to .*const|read-only/, find: atLine },
  "needs-item-type": {
    pattern:
      /requires template arguments|no viable constructor or deduction guide|too few template arguments/,
    find: asReported,
  },
  "array-needs-size": {
    pattern:
      /needs an explicit size|variable length array declaration not allowed|size of array has non-integer type/,
    find: atLine,
  },
  "jump-outside-loop": { pattern: /statement not in loop/, find: asReported },
  "nested-function": { pattern: /function definition is not allowed here/, find: atLine },
  "remainder-of-decimal": {
    pattern: /invalid operands.*'double'/,
    find: (scene) => (scene.here?.text === "%" ? atLine(scene) : undefined),
  },
} satisfies Record<string, Cause>;

/** These only restate Clang's message, so they are a last resort. */
export const WRONG_TYPES = {
  "wrong-arguments": {
    pattern: /no matching (member )?function for call|too (few|many) arguments/,
    find: (scene) => (scene.name ? asReported(scene) : aboutToken(scene)),
  },
  "wrong-operands": {
    pattern:
      /invalid operands|no viable overloaded|comparison between|invalid argument type|indirection requires/,
    find: aboutToken,
  },
  "wrong-value": {
    pattern:
      /no viable conversion|contextually convertible|cannot initialize|incompatible|no matching constructor|excess elements|cannot bind|could not bind/,
    find: atLine,
  },
} satisfies Record<string, Cause>;
