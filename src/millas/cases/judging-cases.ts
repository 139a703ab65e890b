import { Random } from "../../random.js";
import type { Trip } from "../case.js";
import { generateCases } from "./generate.js";
import { randomCase, type Shape } from "./random-case.js";
import { compareSizes } from "./shrink.js";
import { packedWorld } from "./small-world.js";

/** Small and with no zero, so that they show slips in a loop and not the free flight. Some are full of ties. */
function extraCases(random: Random): Trip[] {
  // biome-ignore format: a table
  const sizes = [[2, 1], [2, 2], [2, 3], [2, 5], [3, 2], [3, 4], [3, 6], [4, 3], [4, 7], [5, 10]] as const;
  const kinds = [
    { fares: "mixed", maxPrice: 40 },
    { fares: "mixed", maxPrice: 3 },
    { fares: "cash-only", maxPrice: 40 },
    { fares: "all-take-miles", maxPrice: 40 },
  ] as const;
  const make = (shape: Omit<Shape, "zeroOneIn">) =>
    randomCase(random, { ...shape, zeroOneIn: Number.MAX_SAFE_INTEGER });
  // With prices up to 1, every two flights of a leg tie, and so do pesos and miles.
  const tied = [2, 3].flatMap((cities) =>
    (["cash-only", "all-take-miles"] as const).map((fares) => {
      const { flights } = make({ cities, flights: cities - 1, fares, maxPrice: 1 });
      return { cities, flights: [...flights, ...flights] };
    }),
  );
  const varied = sizes.flatMap(([cities, flights]) =>
    kinds.map((kind) => make({ cities, flights, ...kind })),
  );
  return [...varied, ...tied];
}

/** The seed's generated set and more, smallest first. Unlike that set, this one may change between releases. */
export function judgingTrips(seed: number): Trip[] {
  const generated = generateCases(seed).map(({ trip }) => trip);
  return [...generated, ...extraCases(new Random(seed)), ...packedWorld()].sort(compareSizes);
}

/** Many flights, at prices that often equal a city's number, a position or a running total. */
function crowdedCase(seed: number): Trip {
  const random = new Random(seed);
  const cities = random.int(2, random.oneIn(2) ? 8 : 40);
  const flights = random.int(cities, Math.min(200, 6 * cities));
  const maxPrice = [4, cities + 2, flights + 2][random.int(0, 2)] ?? 4;
  return randomCase(random, { cities, flights, fares: "mixed", maxPrice, zeroOneIn: random.int(3, 12) });
}

/** Each was the seed whose case caught most of the mutants of `npm run mutants` that the others left. */
// biome-ignore format: a list
const SEEDS = [303, 1452, 1743, 1979, 1010, 1501, 2364, 678, 595, 404, 1426, 406, 24, 1881, 2494, 2041, 1718, 503, 1325, 29, 2];

/** Cash only, with best prices that equal the number of flights and one more, before dearer ones. */
const PRICES_NEAR_M: Trip = {
  cities: 3,
  flights: [4, 9, 5, 8].map((pesos, index) => ({
    from: 1 + (index >> 1),
    to: 2 + (index >> 1),
    pesos,
    miles: -1,
  })),
};

export const CROWDED_CASES = [PRICES_NEAR_M, ...SEEDS.map(crowdedCase)];
