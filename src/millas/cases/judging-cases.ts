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
  return [
    ...sizes.flatMap(([cities, flights]) => kinds.map((kind) => make({ cities, flights, ...kind }))),
    ...tied,
  ];
}

/** The seed's generated set and more, smallest first. Unlike that set, this one may change between releases. */
export function judgingTrips(seed: number): Trip[] {
  const generated = generateCases(seed).map(({ trip }) => trip);
  return [...generated, ...extraCases(new Random(seed)), ...packedWorld()].sort(compareSizes);
}
