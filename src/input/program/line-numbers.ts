const NUMBERED = /^[ \t]{0,8}(\d{1,4})(?:[.:)]|[ \t]{0,3}\|)?(?:[ \t]|$|(?=[#{}a-z]))/i;
const LEAST_LINES = 5;

/** The text without the line numbers that an editor or a page gave along with the code, if it has them. */
export function withoutLineNumbers(text: string): string | undefined {
  const lines = text.split("\n");
  // The rows of a case start with numbers too.
  const numberOf = (line: string) =>
    /^[\d\s-]*$/.test(line) && /\d\s+-?\d/.test(line.slice(0, 80)) ? undefined : NUMBERED.exec(line)?.[1];
  let run: number[] = [];
  let longest = run;
  for (const [index, line] of lines.entries()) {
    const number = numberOf(line);
    if (number === undefined) continue;
    const previous = numberOf(lines[run.at(-1) ?? -1] ?? "");
    if (Number(number) === Number(previous) + 1) run.push(index);
    else run = [index];
    if (run.length > longest.length) longest = run;
  }
  if (longest.length < LEAST_LINES) return undefined;
  const numbered = new Set(longest);
  // Numbers on lines of their own stand beside the code's lines, not for them.
  const standAlone = longest.every((index) => lines[index]?.replace(NUMBERED, "").trim() === "");
  const kept = standAlone
    ? lines.filter((_, index) => !numbered.has(index))
    : lines.map((line, index) => (numbered.has(index) ? line.replace(NUMBERED, "") : line));
  return kept.join("\n");
}
