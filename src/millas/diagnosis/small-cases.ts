import { setImmediate as yieldToOthers } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import { Random } from "../../random.js";
import { graderLine, type Trip } from "../case.js";
import { makeLegible } from "../cases/legible.js";
import { randomCase } from "../cases/random-case.js";
import { shrink } from "../cases/shrink.js";
import { type Mistake, SUSPECTS, wrongAnswer } from "../mistakes.js";
import { solve } from "../solver.js";

/** The same cases every time, with ever more flights, so that a mistake always gets the same example. */
function* candidates(zeroOneIn: number): Generator<Trip> {
  const random = new Random(1);
  for (let flights = 1; flights <= 9; flights++) {
    for (let cities = 2; cities <= Math.min(flights + 1, 4); cities++) {
      for (let tries = 0; tries < 100; tries++) {
        yield randomCase(random, { cities, flights, fares: "mixed", maxPrice: 20, zeroOneIn });
      }
    }
  }
}

/** Whether each mistake prints something of its own, and none the right answer. */
function tellsApart(mistakes: readonly Mistake[], trip: Trip): boolean {
  const outputs = [solve(trip), ...mistakes.map((mistake) => wrongAnswer(mistake, trip))];
  return new Set(outputs.map(graderLine)).size === outputs.length;
}

async function search(mistakes: readonly Mistake[]): Promise<Trip | undefined> {
  // With a zero, many mistakes look like `always-miles`. So one is used only where nothing else will do.
  for (const mayHaveZero of [false, true]) {
    const works = (trip: Trip) =>
      (mayHaveZero || trip.flights.every(({ pesos, miles }) => pesos * miles !== 0)) &&
      tellsApart(mistakes, trip);
    for (const trip of candidates(mayHaveZero ? 5 : 1e9)) {
      if (works(trip)) return makeLegible(await shrink(trip, works), works);
      await yieldToOthers();
    }
  }
  return undefined;
}

const found = new LRUCache<string, Promise<Trip | undefined>>({ max: 500 });

/** For one mistake, a smallest case that it fails. For several, a small case that tells them apart, if any. */
export function smallCaseFor(mistakes: readonly Mistake[]): Promise<Trip | undefined> {
  const key = mistakes.map((mistake) => SUSPECTS.indexOf(mistake)).join();
  const result = found.get(key) ?? search(mistakes);
  found.set(key, result);
  return result;
}
