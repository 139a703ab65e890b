import { setImmediate as yieldToOthers } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import { Random } from "../../random.js";
import { type Case, graderLine } from "../case.js";
import { makeLegible } from "../cases/legible.js";
import { randomCase } from "../cases/random-case.js";
import { shrink } from "../cases/shrink.js";
import { type Mistake, SUSPECTS, wrongAnswer } from "../mistakes.js";
import { solve } from "../solver.js";

/** The same cases every time, with ever more flights, so that a mistake always gets the same example. */
function* candidates(zeroOneIn: number): Generator<Case> {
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
function tellsApart(mistakes: readonly Mistake[], problem: Case): boolean {
  const outputs = [solve(problem), ...mistakes.map((mistake) => wrongAnswer(mistake, problem))];
  return new Set(outputs.map(graderLine)).size === outputs.length;
}

async function search(mistakes: readonly Mistake[]): Promise<Case | undefined> {
  // With a zero, many mistakes look like `always-miles`. So one is used only where nothing else will do.
  for (const mayHaveZero of [false, true]) {
    const works = (problem: Case) =>
      (mayHaveZero || problem.flights.every(({ pesos, miles }) => pesos * miles !== 0)) &&
      tellsApart(mistakes, problem);
    for (const problem of candidates(mayHaveZero ? 5 : 1e9)) {
      if (works(problem)) return makeLegible(await shrink(problem, works), works);
      await yieldToOthers();
    }
  }
  return undefined;
}

const found = new LRUCache<string, Promise<Case | undefined>>({ max: 500 });

/** For one mistake, a smallest case that it fails. For several, a small case that tells them apart, if any. */
export function smallCaseFor(mistakes: readonly Mistake[]): Promise<Case | undefined> {
  const key = mistakes.map((mistake) => SUSPECTS.indexOf(mistake)).join();
  const result = found.get(key) ?? search(mistakes);
  found.set(key, result);
  return result;
}
