/** Puts `text` in place of the source from `start` up to `end`. */
export interface Splice {
  start: number;
  end: number;
  text: string;
}

/** The splices must not overlap. Two at one place go in their given order. */
export function spliced(source: string, splices: readonly Splice[]): string {
  let [result, done] = ["", 0];
  for (const { start, end, text } of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += source.slice(done, start) + text;
    done = end;
  }
  return result + source.slice(done);
}
