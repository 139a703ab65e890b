import { tokenize } from "../../input/program/tokens.js";
import type { Detector } from "./clue.js";

/** The line of a text that the program printed. */
function findPrinted(source: string, output: string, answer: string): number | undefined {
  const start = output.slice(0, 1000);
  const isPrinted = (piece: string) => !answer.includes(piece.trim()) && start.includes(piece);
  const literals = tokenize(source).filter(({ kind }) => kind === "string");
  return literals.find(({ text }) =>
    text
      .slice(1, -1)
      .split(/%\w+|\\./)
      .some(isPrinted),
  )?.line;
}

export const extraText: Detector = ({ source, smallest: { verdict, execution, case: failing } }) => {
  const line =
    verdict === "wrong-format" || verdict === "output-limit"
      ? findPrinted(source, execution.stdout, failing.answer)
      : undefined;
  return line ? [{ id: "extra-text", line }] : [];
};
