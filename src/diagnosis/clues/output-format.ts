import { lineOf, stringLiterals } from "../../input/program/source.js";
import type { Detector } from "./clue.js";

/** The line of a text that the program printed. */
function findPrinted(source: string, output: string): number | undefined {
  const printed = stringLiterals(source).find(({ text }) =>
    text.split(/%\w+|\\./).some((piece) => piece.trim() !== "" && output.includes(piece)),
  );
  return printed && lineOf(source, printed.offset);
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
