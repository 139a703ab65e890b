import { blank, type Splice, spliced } from "../../input/program/splice.js";
import { sharedEnds, tokenize } from "../../input/program/tokens.js";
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
  const { bytes, source, messages } = compileMended(
    expanded,
    ["-ast-dump=json"],
    { headers },
    oneBytePerCharacter,
  );
  if (!bytes) return undefined;
  const comments = tokenize(source).filter(({ kind }) => kind === "comment");
  const code = spliced(
    source,
    comments.map((comment) => ({ ...comment, text: blank(comment.text) })),
  );
  const root = readClangJson(String(bytes), code);
  for (const node of root.children)
    node.isEntry = node.kind === "function" && ["main", grader?.functionName].includes(node.name);
  return {
    root,
    original,
    source,
    code,
    macros,
    warnings: readCompilerOutput(messages).warnings,
  };
}

const squeezed = (text: string) => text.replace(/\s/g, "");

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
      const local = touching.map((splice) => ({
        ...splice,
        start: splice.start - start,
        end: splice.end - start,
      }));
      const changed = spliced(line, local);
      const text = local.length === 0 ? own : (insideMacros(own, line, changed, macros) ?? changed);
      all = [...all.filter((splice) => !touching.includes(splice)), { start, end, text }];
    }
    start = end + 1;
  }
  return spliced(source, all).replaceAll(OWN_NAME, "");
}
