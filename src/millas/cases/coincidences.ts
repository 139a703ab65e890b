import { Random } from "../../random.js";
import type { Trip } from "../case.js";
import { randomCase } from "./random-case.js";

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
