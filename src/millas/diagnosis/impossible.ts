import type { Trip } from "../case.js";
import type { Printed } from "../reader/read-output.js";

/** A printed number that no way of paying for the flights can reach. */
export interface Impossible {
  /** As text, because it may be past 2^53. */
  value: string;
  /** Every price of the case, in pesos and in miles, added up. */
  allPrices: number;
  /** `minus-one` and `repeated` are near enough to come from the prices themselves; `huge` is not. */
  kind: "minus-one" | "repeated" | "huge";
}

export function impossibleNumber({ cities, flights }: Trip, { numbers }: Printed): Impossible | undefined {
  const allPrices = flights.reduce((sum, { pesos, miles }) => sum + pesos + Math.max(miles, 0), 0);
  const [value] = [numbers?.pesos, numbers?.miles]
    .filter((text) => text !== undefined)
    .filter((text) => Number(text) < 0 || Number(text) > allPrices)
    .sort((a, b) => Math.abs(Number(b)) - Math.abs(Number(a)));
  if (value === undefined) return undefined;
  const amount = Number(value);
  if (amount < 0)
    return { value, allPrices, kind: amount >= -(cities + flights.length) ? "minus-one" : "huge" };
  return { value, allPrices, kind: amount <= allPrices * cities ? "repeated" : "huge" };
}
