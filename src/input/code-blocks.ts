/** A fence with its language tag. A tag starts with a letter, so "```4 5" keeps its 4. */
export const FENCE = /(?:`{3,}|~{3,})(?:[a-z][\w+#.-]{0,19}(?=\s))?/gi;

/** The stretches between each odd mark and the next. The last may be left open. */
export function between(text: string, mark: RegExp): { start: number; end: number }[] {
  const blocks = [];
  let start: number | undefined;
  for (const match of text.matchAll(mark)) {
    if (start !== undefined) blocks.push({ start, end: match.index });
    start = start === undefined ? match.index + match[0].length : undefined;
  }
  return start === undefined ? blocks : [...blocks, { start, end: text.length }];
}
