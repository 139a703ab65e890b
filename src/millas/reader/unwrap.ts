import { between, FENCE } from "../../input/code-blocks.js";
import { programLanguage } from "../../input/program/program-text.js";
import { blank, spliced, swap } from "../../input/program/splice.js";

export function unifyLineEnds(text: string): string {
  let end = text.length;
  while (text[end - 1] === "\0" || text[end - 1] === "\x1a") end--; // padding, and the DOS end-of-file mark
  return text
    .slice(0, end)
    .replace(/^ï»¿/, "") // a byte-order mark that was decoded and saved again
    .replace(/\r\r\n|\r\n|[\r\v\f\x85\u2028\u2029]|(\\r)?\\n(?=[\d"'\s]|$)/g, "\n");
}

/** In numbers. */
export const SMALLEST_CASE = 6;
const countNumbers = (text: string) => text.match(/\p{Nd}+/gu)?.length ?? 0;

/** A case may stand bare beside a block of code. With no room for one, the code stays, to be named for what it is. */
function withoutPrograms(text: string, blocks: { start: number; end: number }[]): string {
  const programs = blocks.filter(({ start, end }) => programLanguage(text.slice(start, end))).slice(0, 10);
  const blanks = programs.map((block) => swap(block, blank(text.slice(block.start, block.end))));
  const rest = spliced(text, blanks);
  return countNumbers(rest) >= SMALLEST_CASE ? rest : text;
}

/** Keeps the one code block that holds a case, if there is one. Returns undefined if several do. */
export function unwrap(text: string): string | undefined {
  const fenced = between(text, FENCE);
  const blocks = (fenced.length > 0 ? fenced : between(text, /`+/g)).filter(({ start, end }) => {
    const body = text.slice(start, end);
    return countNumbers(body) >= SMALLEST_CASE && !programLanguage(body);
  });
  if (blocks.length > 1) return undefined;
  const [block] = blocks;
  if (!block) return withoutPrograms(text, fenced).replace(FENCE, blank);
  // A bare row of numbers outside the block may be part of the case, so it stays and is counted.
  const blankProse = (outside: string) =>
    outside.replace(/[^\n]+/g, (line) => (/^ *\d+( +-?\d+){3} *$/.test(line) ? line : blank(line)));
  const { start, end } = block;
  return blankProse(text.slice(0, start)) + text.slice(start, end) + blankProse(text.slice(end));
}
