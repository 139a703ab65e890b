import type { Trip } from "./case.js";

export type Variable = "N" | "M" | "a" | "b" | "d" | "m";

export const CONTEST = { cities: 100, flights: 200, price: 1000 } as const;

const ANY_CITY = { min: Number.MIN_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER };

/** Below `min` a case has no answer; above `max` we refuse it. Totals stay exact: 10^4 × 10^9 < 2^53. */
export const ACCEPTED: Record<Variable, { min: number; max: number }> = {
  N: { min: 2, max: 10_000 },
  M: { min: 1, max: 20_000 },
  a: ANY_CITY,
  b: ANY_CITY,
  d: { min: 0, max: 1e9 },
  m: { min: -1, max: 1e9 },
};

/** A broken contest bound. The case still has an answer. `flight` is absent for N and M. */
export type Breach =
  | { code: "out-of-bounds"; flight?: number; variable: Variable; value: number; min: number; max: number }
  | { code: "same-city"; flight: number; variable: "b"; value: number; min: number; max: number };

export function breaches({ cities, flights }: Trip): Breach[] {
  const found: Breach[] = [];
  const check = (variable: Variable, value: number, min: number, max: number, flight?: number) => {
    if (value < min || value > max) found.push({ code: "out-of-bounds", flight, variable, value, min, max });
  };
  check("N", cities, ACCEPTED.N.min, CONTEST.cities);
  check("M", flights.length, ACCEPTED.M.min, CONTEST.flights);
  flights.forEach(({ from, to, pesos, miles }, index) => {
    const flight = index + 1;
    check("a", from, 1, cities, flight);
    check("b", to, 1, cities, flight);
    if (from === to) found.push({ code: "same-city", flight, variable: "b", value: to, min: 1, max: cities });
    check("d", pesos, ACCEPTED.d.min, CONTEST.price, flight);
    check("m", miles, ACCEPTED.m.min, CONTEST.price, flight);
  });
  return found;
}
