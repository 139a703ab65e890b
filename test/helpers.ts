import { readFileSync } from "node:fs";
import fc from "fast-check";

export const EXAMPLE = "4 5\n1 2 10 -1\n3 4 7 -1\n4 1 31 -1\n2 4 8 -1\n2 3 11 5\n";

export const sample = (name) => readFileSync(new URL(`inputs/${name}`, import.meta.url));
export const SAMPLES = Object.entries(JSON.parse(sample("expected.json").toString()));

export const caseOf = (cities, ...rows) => ({
  cities,
  flights: rows.map(([from, to, pesos, miles]) => ({ from, to, pesos, miles })),
});

/** The text of a case with one flight for each leg. */
export function chain(legs, prices = (leg) => `${leg} -1`) {
  const rows = Array.from({ length: legs }, (_, i) => `${i + 1} ${i + 2} ${prices(i + 1)}\n`);
  return `${legs + 1} ${legs}\n${rows.join("")}`;
}

/** Small valid cases, dense in zeros, -1, and parallel, skipping and backward flights. */
export const smallCases = fc.integer({ min: 2, max: 5 }).chain((cities) => {
  const pesos = fc.oneof(fc.integer({ min: 0, max: 2 }), fc.integer({ min: 0, max: 1000 }));
  const miles = fc.oneof(fc.integer({ min: -1, max: 2 }), fc.constant(-1), fc.integer({ min: 0, max: 1000 }));
  const city = fc.integer({ min: 1, max: cities });
  const leg = (from) => fc.tuple(fc.constant(from), fc.constant(from + 1), pesos, miles);
  const extra = fc.oneof(
    fc.integer({ min: 1, max: cities - 1 }).chain(leg),
    fc.tuple(city, city, pesos, miles).filter(([a, b]) => a !== b),
  );
  return fc
    .tuple(
      fc.tuple(...Array.from({ length: cities - 1 }, (_, i) => leg(i + 1))),
      fc.array(extra, { maxLength: 6 }),
    )
    .map(([legs, extras]) => [...legs, ...extras])
    .chain((rows) => fc.shuffledSubarray(rows, { minLength: rows.length }))
    .map((rows) => caseOf(cities, ...rows));
});

export const forAll = (arbitrary, check, numRuns = 500) =>
  fc.assert(fc.property(arbitrary, check), { seed: 2026, numRuns });
