import { isSourceCode } from "./file-kind.js";

// Wrapping is blanked out rather than cut, so lines and columns stay those that the user sees.
export function blank(text: string): string {
  return text.replace(/[^\n]+/g, (run) => " ".repeat(run.length));
}

export function unifyLineEnds(text: string): string {
  let end = text.length;
  while (text[end - 1] === "\0" || text[end - 1] === "\x1a") end--; // padding, and the DOS end-of-file mark
  return text
    .slice(0, end)
    .replace(/^ï»¿/, "") // a byte-order mark that was decoded and saved again
    .replace(/\r\r\n|\r\n|[\r\v\f\x85\u2028\u2029]|(\\r)?\\n(?=[\d"'\s]|$)/g, "\n");
}

const SMALLEST_CASE = 6;
const countNumbers = (text: string) => text.match(/\p{Nd}+/gu)?.length ?? 0;

/** A fence with its language tag. A tag starts with a letter, so "```4 5" keeps its 4. */
const FENCE = /(?:`{3,}|~{3,})(?:[a-z][\w+#.-]{0,19}(?=\s))?/gi;

/** The stretches between each odd mark and the next. The last may be left open. */
function between(text: string, mark: RegExp): { start: number; end: number }[] {
  const blocks = [];
  let start: number | undefined;
  for (const match of text.matchAll(mark)) {
    if (start !== undefined) blocks.push({ start, end: match.index });
    start = start === undefined ? match.index + match[0].length : undefined;
  }
  return start === undefined ? blocks : [...blocks, { start, end: text.length }];
}

/** Keeps the one code block that holds a case, if there is one. Returns undefined if several do. */
export function unwrap(text: string): string | undefined {
  const fenced = between(text, FENCE);
  const blocks = (fenced.length > 0 ? fenced : between(text, /`+/g)).filter(({ start, end }) => {
    const body = text.slice(start, end);
    return countNumbers(body) >= SMALLEST_CASE && !isSourceCode(body);
  });
  if (blocks.length > 1) return undefined;
  const [block] = blocks;
  if (!block) return text.replace(FENCE, blank);
  // A bare row of numbers outside the block may be part of the case, so it stays and is counted.
  const blankProse = (outside: string) =>
    outside.replace(/[^\n]+/g, (line) => (/^ *\d+( +-?\d+){3} *$/.test(line) ? line : blank(line)));
  return (
    blankProse(text.slice(0, block.start)) +
    text.slice(block.start, block.end) +
    blankProse(text.slice(block.end))
  );
}
