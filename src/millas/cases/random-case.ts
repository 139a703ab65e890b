import type { Random } from "../../random.js";
import { CASH_ONLY, type Flight, type Trip } from "../case.js";

export interface Shape {
  cities: number;
  flights: number;
  fares: "mixed" | "cash-only" | "all-take-miles";
  maxPrice: number;
  /** One price in so many is 0, which is where most mistakes hide. */
  zeroOneIn: number;
}

/** A valid case: a flight for each leg, then parallel, skipping and backward ones, shuffled. */
export function randomCase(random: Random, { cities, flights, fares, maxPrice, zeroOneIn }: Shape): Trip {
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

/** Mostly small, with prices from those that all tie to those that never do. */
export function variedCase(random: Random): Trip {
  const pick = <T>(first: T, ...others: T[]) => others[random.int(-1, others.length - 1)] ?? first;
  const cities = random.oneIn(30) ? random.int(10, 60) : random.int(2, 6);
  return randomCase(random, {
    cities,
    flights: cities - 1 + random.int(0, 2 * cities),
    fares: pick<Shape["fares"]>("mixed", "mixed", "mixed", "cash-only", "all-take-miles"),
    maxPrice: pick(2, 5, 30, 1000),
    zeroOneIn: pick(4, 12, 1e9),
  });
}
