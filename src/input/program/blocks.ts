// A message may hold one program in several code blocks, or several versions of it.

import { spliced } from "./splice.js";
import { codeTokens, functionsIn, headersOf, type Token } from "./tokens.js";

const MOST_BLOCKS = 12;
const DECLARATION = /^(#|using|typedef|const|struct|class|template|int|long|bool|vector|pair|map)$/;

const functionsOf = (block: string) => functionsIn(codeTokens(block));

/** Not a case, an output, a compiler's message, or a line that is quoted from another block. */
function isPartOfProgram(block: string, all: string[]): boolean {
  if (all.some((other) => other.length > block.length && other.includes(block.trim()))) return false;
  const tokens = codeTokens(block);
  if (functionsIn(tokens).length > 0) return true;
  return DECLARATION.test(tokens[0]?.text ?? "") && /[;>]\s*$/.test(block.slice(-20));
}

/** What is left of an earlier block, where a later one defines some of its functions again. */
function replacedBy(later: string, earlier: string): string {
  const names = functionsOf(later).map(({ name }) => name.text);
  const old = functionsOf(earlier).filter(({ name }) => names.includes(name.text));
  if (old.length > 0 && headersOf(later).length > 0) return "";
  const startOf = ({ start }: Token) => earlier.lastIndexOf("\n", start) + 1;
  const whole = old.map(({ name, last }) => ({ start: startOf(name), end: last.end, text: "" }));
  return spliced(earlier, whole);
}

/** Undefined unless several blocks hold code. `parts` are those blocks. */
export function joinBlocks(blocks: string[]) {
  const all = blocks.slice(0, MOST_BLOCKS);
  const code = all.filter((block) => isPartOfProgram(block, all));
  // Declarations serve what follows them. After the last function, they are only talked about.
  const parts = code.slice(0, code.findLastIndex((block) => functionsOf(block).length > 0) + 1);
  if (parts.length < 2) return undefined;
  const kept = parts.map((part, index) =>
    parts.slice(index + 1).reduce((left, later) => replacedBy(later, left), part),
  );
  const used = kept.filter((part) => part.trim());
  const cleanings: ("last-version" | "joined-blocks")[] = [];
  if (kept.some((part, index) => part !== parts[index])) cleanings.push("last-version");
  if (used.length > 1) cleanings.push("joined-blocks");
  return { source: used.map((part) => `${part.trimEnd()}\n`).join(""), cleanings, parts };
}
