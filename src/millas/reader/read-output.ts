import type { Cost } from "../case.js";
import { excerpt } from "./input-errors.js";
import { parseInteger } from "./integer.js";

/** What a student's program printed. */
export interface Printed {
  /** The start of the output, as it was. */
  text: string;
  /** Present if the output holds exactly two integers. They are text because they may be past 2^53. */
  numbers?: { pesos: string; miles: string };
  /** Whether a judge would accept the way they are written. */
  wellFormed: boolean;
}

export type Verdict = "accepted" | "wrong-answer" | "wrong-format";

export function printsNumbers({ numbers }: Printed, cost: Cost): boolean {
  return numbers?.pesos === String(cost.pesos) && numbers.miles === String(cost.miles);
}

export function verdictOn(printed: Printed, expected: Cost): Verdict {
  if (printed.numbers && !printsNumbers(printed, expected)) return "wrong-answer";
  return printed.wellFormed ? "accepted" : "wrong-format";
}

/**
 * Reads what a student's program printed. Like CMS, it ignores spacing, CRLF and trailing blank lines.
 * Two numbers are still picked out of "pesos: 17, millas: 5", so that they can be diagnosed.
 */
export function readOutput(output: string): Printed {
  const trimmed = output.trimEnd();
  const text = excerpt(trimmed);
  const found = trimmed.length > 1000 ? [] : (trimmed.match(/[-−–]?\d+(?:\.\d+)*/g) ?? []);
  // BigInt keeps an overflowed 64-bit value exact.
  const [pesos, miles] = found.map((number) =>
    parseInteger(number) === undefined || number.length > 20
      ? undefined
      : String(BigInt(number.replace(/^\D/, "-"))),
  );
  if (found.length !== 2 || pesos === undefined || miles === undefined) return { text, wellFormed: false };
  const wellFormed = trimmed.replace(/[ \t]+/g, " ").replace(/^ /, "") === `${pesos} ${miles}`;
  return { text, numbers: { pesos, miles }, wellFormed };
}
