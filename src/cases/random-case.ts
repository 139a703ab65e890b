import { CASH_ONLY, type Case, type Flight } from "../problem/case.js";
import type { Random } from "./random.js";

export interface Shape {
  cities: number;
  flights: number;
  fares: "mixed" | "cash-only" | "all-take-miles";
  maxPrice: number;
  /** One price in so many is 0, which is where most mistakes hide. */
  zeroOneIn: number;
}

/** A valid case: a flight for each leg, then parallel, skipping and backward ones, shuffled. */
export function randomCase(random: Random, { cities, flights, fares, maxPrice, zeroOneIn }: Shape): Case {
  const price = () => (random.oneIn(zeroOneIn) ? 0 : random.int(1, maxPrice));
  const flight = (from: number, to: number): Flight => {
    const cashOnly = fares === "cash-only" || (fares === "mixed" && random.int(1, 5) <= 2);
    return { from, to, pesos: price(), miles: cashOnly ? CASH_ONLY : price() };
  };
  const extra = () => {
    const from = random.int(1, cities - 1);
    if (random.oneIn(2)) return flight(from, from + 1);
    const to = random.oneIn(3) ? from + 1 : random.int(from + 1, cities);
    return random.oneIn(2) ? flight(from, to) : flight(to, from);
  };
  const all = Array.from({ length: flights }, (_, i) => (i < cities - 1 ? flight(i + 1, i + 2) : extra()));
  return { cities, flights: random.shuffled(all) };
}
