/** Puts `text` in place of the source from `start` up to `end`. */
export interface Splice {
  start: number;
  end: number;
  text: string;
}

type Stretch = Pick<Splice, "start" | "end">;

export const swap = ({ start, end }: Stretch, text: string): Splice => ({ start, end, text });
export const after = ({ end }: Stretch, text: string): Splice => ({ start: end, end, text });
export const ahead = ({ start }: Stretch, text: string): Splice => ({ start, end: start, text });

/** The splices must not overlap. Two at one place go in their given order. */
export function spliced(source: string, splices: readonly Splice[]): string {
  let [result, done] = ["", 0];
  for (const { start, end, text } of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += source.slice(done, start) + text;
    done = end;
  }
  return result + source.slice(done);
}

/** Text is blanked out rather than cut, so that lines and columns stay those that the user sees. */
export function blank(text: string): string {
  return text.replace(/[^\n]+/g, (run) => " ".repeat(run.length));
}
