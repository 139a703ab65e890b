import { formatCase, graderLine, type Trip } from "../../src/millas/case.js";
import { randomCase } from "../../src/millas/cases/random-case.js";
import { solve } from "../../src/millas/solver.js";
import { Random } from "../../src/random.js";

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

export function milliseconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

const random = new Random(2026);

/** A new case each time, of N = 100 and M = 200 times `scale`. */
export function nextCase(scale = 1): { bytes: Buffer; line: string } {
  const trip: Trip = randomCase(random, {
    cities: 100 * scale,
    flights: 200 * scale,
    fares: "mixed",
    maxPrice: 1000,
    zeroOneIn: 20,
  });
  return { bytes: Buffer.from(formatCase(trip)), line: graderLine(solve(trip)) };
}
