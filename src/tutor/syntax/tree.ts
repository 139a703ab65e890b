import { withTokens } from "../../input/program/source.js";
import { blank, type Splice, spliced } from "../../input/program/splice.js";
import { sharedEnds, type Token, tokenize } from "../../input/program/tokens.js";
import type { Harness } from "../case.js";
import { readCompilerOutput } from "../runners/cpp/compiler-output.js";
import type { CompilerMessage } from "../runners/program.js";
import { compileMended } from "../runners/wasm/build.js";
import { OWN_NAME } from "../runners/wasm/dialect.js";
import { oneBytePerCharacter, readClangJson } from "./clang-json.js";
import { expandMacros, type Macros, macrosOf } from "./macros.js";
import type { Node } from "./node.js";

export interface Tree {
  root: Node;
  original: string;
  /** What the nodes' offsets refer to: the original line for line, with macros written out and g++'s dialect mended. */
  source: string;
  /** The same with its comments blanked out. */
  code: string;
  macros: Macros;
  warnings: CompilerMessage[];
}

/** Undefined if the program does not compile. */
export function parse(original: string, { grader, headers }: Harness): Tree | undefined {
  const macros = macrosOf(original);
  const expanded = expandMacros(original, macros);
  const output = compileMended(expanded, ["-ast-dump=json"], { headers }, oneBytePerCharacter);
  const { bytes, source, messages } = output;
  if (!bytes) return undefined;
  const isComment = ({ kind }: Token) => kind === "comment";
  const code = withTokens(source, isComment, ({ text }) => blank(text));
  const root = readClangJson(String(bytes), code);
  for (const node of root.children)
    node.isEntry = node.kind === "function" && ["main", grader?.functionName].includes(node.name);
  return { root, original, source, code, macros, warnings: readCompilerOutput(messages).warnings };
}

const squeezed = (text: string) => text.replace(/\s/g, "");

/** The source from `from` up to `to`, with the splices that lie inside it. */
function splicedPart(source: string, from: number, to: number, splices: Splice[]): string {
  const local = splices.map(({ start, end, text }) => ({ start: start - from, end: end - from, text }));
  return spliced(source.slice(from, to), local);
}

/** The student's own line with the change made inside its macro call, if that means the same as `edited`. */
function insideMacros(own: string, before: string, edited: string, macros: Macros): string | undefined {
  const [was, is] = [tokenize(before), tokenize(edited)];
  const [head, tail] = sharedEnds(was, is);
  // An insertion is found by the token before it.
  const first = head + tail === was.length || head + tail === is.length ? Math.max(0, head - 1) : head;
  const old = before.slice(was[first]?.start, was.at(-1 - tail)?.end);
  const fresh = edited.slice(is[first]?.start, is.at(-1 - tail)?.end);
  for (let at = own.indexOf(old); old && at >= 0; at = own.indexOf(old, at + 1)) {
    const line = own.slice(0, at) + fresh + own.slice(at + old.length);
    if (squeezed(expandMacros(line, macros)) === squeezed(edited)) return line;
  }
  return undefined;
}

/** Edits the program. Its macro calls come back wherever the edit allows. */
export function edited({ original, source, macros }: Tree, splices: Splice[]): string {
  const ownLines = original.split("\n");
  let [all, start] = [splices, 0];
  for (const [index, line] of source.split("\n").entries()) {
    const [own = line, end] = [ownLines[index], start + line.length];
    const touching = splices.filter((splice) => splice.start < end && splice.end > start);
    if (own !== line && touching.every((splice) => splice.start >= start && splice.end <= end)) {
      const changed = splicedPart(source, start, end, touching);
      const text = touching.length === 0 ? own : (insideMacros(own, line, changed, macros) ?? changed);
      all = [...all.filter((splice) => !touching.includes(splice)), { start, end, text }];
    }
    start = end + 1;
  }
  return spliced(source, all).replaceAll(OWN_NAME, "");
}

/** The whole source, with each node's text passed through `wrap`, innermost first. `splices` each lie between two nodes' edges. */
export function rewritten(
  { root, code }: Tree,
  wrap: (node: Node, inner: string) => string,
  splices: Splice[] = [],
): string {
  function between(from: number, to: number): string {
    const own = splices.filter(({ start, end }) => from <= start && start < to && end <= to);
    return splicedPart(code, from, to, own);
  }
  function render(node: Node, from: number): string {
    let [inner, done] = ["", from];
    for (const child of node.children) {
      // In `int a = 1, b = 2;` both variables start at `int`.
      const start = child.kind === "variable" ? Math.max(child.start, done) : child.start;
      if (start < done || child.end < start) continue;
      inner += between(done, start) + render(child, start);
      done = child.end;
    }
    return wrap(node, inner + between(done, node.end));
  }
  return render(root, 0);
}
