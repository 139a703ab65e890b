import { Random } from "../../random.js";
import { CONTEST } from "../bounds.js";
import { CASH_ONLY, type Flight, formatCase, type Trip } from "../case.js";
import { SEED_MISTAKES, shows } from "../mistakes.js";
import { subtasksOf } from "../subtasks.js";
import { randomCase, type Shape } from "./random-case.js";
import { compareSizes } from "./shrink.js";

export interface NamedCase {
  /** As OIA names them: `S137E01` is case 1, and belongs to subtasks 1, 3 and 7. */
  name: string;
  trip: Trip;
  subtasks: number[];
}

const { cities: MAX_CITIES, flights: MAX_FLIGHTS, price: MAX_PRICE } = CONTEST;

type Size = Pick<Shape, "cities" | "flights" | "fares">;

/** A shape for each subtask, with at most `cities` cities and `extra` flights beyond one a leg. */
function subtaskShapes(random: Random, mostCities: number, mostExtra: number): Size[] {
  const cities = random.int(Math.ceil(mostCities / 2), mostCities);
  const extra = random.int(1, mostExtra);
  return [
    { cities: 2, flights: 1, fares: "cash-only" },
    { cities: 2, flights: 1, fares: "all-take-miles" },
    { cities: 2, flights: 1 + extra, fares: "mixed" },
    { cities: 3, flights: 2, fares: "mixed" },
    { cities: 3, flights: 2 + extra, fares: "mixed" },
    { cities, flights: cities - 1, fares: "mixed" },
    { cities, flights: cities - 1 + extra, fares: "cash-only" },
    { cities, flights: cities - 1 + extra, fares: "mixed" },
  ];
}

/** For each subtask and mistake, a small case that catches it, if a subtask's case can. */
function trapCases(random: Random): Trip[] {
  const pool = Array.from({ length: 200 }, () =>
    subtaskShapes(random, 5, 4).map((size) => randomCase(random, { ...size, maxPrice: 20, zeroOneIn: 4 })),
  );
  const chosen: Trip[] = [];
  for (let subtask = 1; subtask <= 8; subtask++) {
    // Cases already chosen come first, so that one case catches as many mistakes as it can.
    const own = chosen.filter((trip) => subtasksOf(trip).includes(subtask));
    const fresh = pool.flatMap((round) => round[subtask - 1] ?? []);
    for (const mistake of SEED_MISTAKES) {
      if (own.some((trip) => shows(mistake, trip))) continue;
      const catcher = fresh.find((trip) => shows(mistake, trip));
      if (!catcher) continue;
      own.push(catcher);
      chosen.push(catcher);
    }
  }
  return chosen;
}

/** Cases at the bounds, for short arrays, narrow integers and an "infinity" that a price can reach. */
function boundaryCases(random: Random): Trip[] {
  const build = (cities: number, count: number, flight: (index: number) => Partial<Flight>): Trip => ({
    cities,
    flights: Array.from({ length: count }, (_, index) => {
      const from = (index % (cities - 1)) + 1;
      return { from, to: from + 1, pesos: MAX_PRICE, miles: CASH_ONLY, ...flight(index) };
    }),
  });
  const extremes: Partial<Flight>[] = [
    {},
    { pesos: 0 },
    { miles: MAX_PRICE },
    { miles: 0 },
    { pesos: 0, miles: MAX_PRICE },
  ];
  const dear = () => random.int(MAX_PRICE / 2, MAX_PRICE);
  const isLast = (index: number) => index === MAX_FLIGHTS - 1;
  return [
    ...[2, 3, MAX_CITIES].flatMap((cities) => [
      ...extremes.map((prices) => build(cities, cities - 1, () => prices)),
      // Only the very last flight gives the best answer.
      build(cities, MAX_FLIGHTS, (index) => ({ pesos: isLast(index) ? 1 : dear() })),
      build(cities, MAX_FLIGHTS, (index) => ({ pesos: dear(), miles: isLast(index) ? 1 : dear() })),
    ]),
    // Free flights straight from the first city to the last, and back.
    build(MAX_CITIES, MAX_CITIES + 1, (index) => {
      if (index < MAX_CITIES - 1) return { pesos: dear() };
      return index % 2 ? { from: 1, to: MAX_CITIES, pesos: 0 } : { from: MAX_CITIES, to: 1, pesos: 0 };
    }),
    // A free fare and then a dearer one, and the reverse, for programs that use 0 as "unset".
    ...[0, 1].flatMap((free) => [
      build(2, 2, (index) => ({ pesos: index === free ? 0 : dear() })),
      build(2, 2, (index) => ({ miles: index === free ? 0 : dear() })),
    ]),
  ];
}

function ordinaryCases(random: Random): Trip[] {
  const largest = { cities: MAX_CITIES, flights: MAX_FLIGHTS };
  const sizes: Size[] = [
    ...subtaskShapes(random, 12, 12),
    ...subtaskShapes(random, MAX_CITIES, MAX_FLIGHTS - MAX_CITIES),
    { ...largest, fares: "mixed" },
    { ...largest, fares: "cash-only" },
    { ...largest, fares: "all-take-miles" },
  ];
  return sizes.map((size) => randomCase(random, { ...size, maxPrice: MAX_PRICE, zeroOneIn: 10 }));
}

/** Smallest first. With `subtask`, those cases of the same set that belong to it. */
export function generateCases(seed: number, subtask?: number): NamedCase[] {
  const random = new Random(seed);
  const all = [...trapCases(random), ...boundaryCases(random), ...ordinaryCases(random)];
  return [...new Map(all.map((trip) => [formatCase(trip), trip])).values()]
    .sort(compareSizes)
    .map((trip, index) => {
      const subtasks = subtasksOf(trip);
      return { name: `S${subtasks.join("")}E${String(index + 1).padStart(2, "0")}`, trip, subtasks };
    })
    .filter(({ subtasks }) => subtask === undefined || subtasks.includes(subtask));
}
