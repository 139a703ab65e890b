import type { Printed } from "../verdict.js";
import { excerpt } from "./input-errors.js";
import { parseInteger } from "./integer.js";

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
