/** It is data, because the sandbox's child compares outputs too. */
export interface Comparison {
  by: "lines";
}

export interface Checking {
  comparison: Comparison;
  /** For an output that the comparison refuses: whether it is only written wrongly. */
  isBadlyWritten?(output: string, answer: string): boolean;
}

const linesOf = (text: string) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => line.trim().replace(/[ \t]+/g, " "));

/** As CMS does: spacing, CRLF and blank lines at the end do not count. */
export function matches(_: Comparison, output: string, answer: string): boolean {
  return linesOf(output).join("\n") === linesOf(answer).join("\n");
}
