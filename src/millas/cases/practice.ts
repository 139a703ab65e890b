import { Random } from "../../random.js";
import type { Trip } from "../case.js";
import { MISTAKES, type MistakeId, shows } from "../mistakes.js";
import { randomCase } from "./random-case.js";

export interface Exercise {
  trap: MistakeId;
  trip: Trip;
}

/** The mistakes that a person makes by hand, rather than only in code. */
const TRAPS: MistakeId[] = [
  "always-miles",
  "minus-one-as-fare",
  "zero-as-no-miles",
  "miles-before-pesos",
  "one-unit",
  "cheapest-cash-first",
  "first-miles-fare",
  "any-route",
  "ignores-direction",
];

/** A case of at most 5 flights and two-digit prices, on which falling for the trap changes the answer. */
export function exercise(seed: number): Exercise {
  const random = new Random(seed);
  const [trap = "always-miles"] = random.shuffled(TRAPS);
  const isAboutZero = trap === "always-miles" || trap === "zero-as-no-miles";
  for (;;) {
    const cities = random.int(3, 4);
    const flights = random.int(cities + 1, 5);
    const trip = randomCase(random, { cities, flights, fares: "mixed", maxPrice: 30, zeroOneIn: 8 });
    const zeros = trip.flights.flatMap(({ pesos, miles }) => [pesos, miles]).filter((price) => price === 0);
    // A zero is a trap of its own, so only those exercises have one.
    if (zeros.length !== (isAboutZero ? 1 : 0)) continue;
    if (MISTAKES.every((mistake) => mistake.id !== trap || shows(mistake, trip))) return { trap, trip };
  }
}
