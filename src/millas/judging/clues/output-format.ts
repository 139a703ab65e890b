import { tokenize } from "../../../input/program/tokens.js";
import type { Detector } from "../../../tutor/clues/clue.js";

/** The line of a text that the program printed. */
function findPrinted(source: string, output: string): number | undefined {
  const start = output.slice(0, 1000);
  const isPrinted = (piece: string) => piece.trim() !== "" && start.includes(piece);
  const literals = tokenize(source).filter(({ kind }) => kind === "string");
  return literals.find(({ text }) =>
    text
      .slice(1, -1)
      .split(/%\w+|\\./)
      .some(isPrinted),
  )?.line;
}

export const outputFormat: Detector = ({ source, smallest: { verdict, execution } }) => {
  if (verdict !== "wrong-format" && verdict !== "output-limit") return [];
  const { stdout } = execution;
  const line = findPrinted(source, stdout);
  if (line) return [{ id: "extra-text", line }];
  if (/^\s*\d+\.\d+\s/.test(stdout)) return [{ id: "decimals" }];
  if (verdict === "output-limit" || !/^[-\d\s]*$/.test(stdout)) return [];
  const numbers = stdout.match(/\S+/g)?.length ?? 0;
  if (numbers > 2) return [{ id: "extra-numbers" }];
  if (numbers < 2) return [{ id: "missing-numbers" }];
  return stdout.trimEnd().includes("\n") ? [{ id: "two-lines" }] : [];
};
