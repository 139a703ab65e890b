import type { Cost } from "./case.js";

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
