import { setImmediate as yieldToOthers } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import { type Case, graderLine } from "../problem/case.js";
import { MISTAKES, type Mistake, shows, wrongAnswer } from "./mistakes.js";
import { Random } from "./random.js";
import { randomCase } from "./random-case.js";
import { shrink } from "./shrink.js";

/** The same cases every time, with ever more flights, so that a mistake always gets the same example. */
function* candidates(): Generator<Case> {
  const random = new Random(1);
  for (let flights = 1; flights <= 9; flights++) {
    for (let cities = 2; cities <= Math.min(flights + 1, 4); cities++) {
      for (let tries = 0; tries < 100; tries++) {
        yield randomCase(random, { cities, flights, fares: "mixed", maxPrice: 20, zeroOneIn: 5 });
      }
    }
  }
}

/** Most for telling the mistakes apart, and a little for making all of them fail. */
function merit(mistakes: readonly Mistake[], problem: Case): number {
  const outputs = new Set(mistakes.map((mistake) => graderLine(wrongAnswer(mistake, problem))));
  return outputs.size + (mistakes.every((mistake) => shows(mistake, problem)) ? 0.5 : 0);
}

async function search(mistakes: readonly Mistake[]): Promise<Case> {
  const goal = mistakes.length === 1 ? 1.5 : mistakes.length;
  let best: { problem: Case; merit: number } = { problem: { cities: 2, flights: [] }, merit: 0 };
  for (const problem of candidates()) {
    const own = merit(mistakes, problem);
    if (own > best.merit) best = { problem, merit: own };
    if (own >= goal) break;
    await yieldToOthers();
  }
  return shrink(best.problem, (problem) => merit(mistakes, problem) >= Math.min(best.merit, goal));
}

const found = new LRUCache<string, Promise<Case>>({ max: 500 });

/** For one mistake, a smallest case that it fails. For several, a small case that tells them apart. */
export function smallCaseFor(mistakes: readonly Mistake[]): Promise<Case> {
  const key = mistakes.map((mistake) => MISTAKES.indexOf(mistake)).join();
  const result = found.get(key) ?? search(mistakes);
  found.set(key, result);
  return result;
}
