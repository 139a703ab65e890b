import { breaches, CONTEST } from "../bounds.js";
import { CASH_ONLY, type Flight, fliesALeg, formatCase, missingLegs, type Trip } from "../case.js";

/** Changes the legs or flights from `start` up to, but not including, `end`. Both count from 0. */
type Edit = (trip: Trip, start: number, end: number) => Trip;

/** Merges the cities of those legs into one. Their own flights end up going nowhere. */
const mergeLegs: Edit = ({ cities, flights }, start, end) => {
  const renumber = (city: number) => (city <= start + 1 ? city : Math.max(start + 1, city - (end - start)));
  return {
    cities: cities - (end - start),
    flights: flights.map((flight) => ({ ...flight, from: renumber(flight.from), to: renumber(flight.to) })),
  };
};

const dropLegs: Edit = (...range) => {
  const { cities, flights } = mergeLegs(...range);
  return { cities, flights: flights.filter(({ from, to }) => from !== to) };
};

const changeFlights =
  (change: (flight: Flight, trip: Trip) => Partial<Flight>): Edit =>
  (trip, start, end) => ({
    cities: trip.cities,
    flights: trip.flights.map((f, i) => (i >= start && i < end ? { ...f, ...change(f, trip) } : f)),
  });

const thenChangeAll =
  (edit: Edit, change: (flight: Flight) => Partial<Flight>): Edit =>
  (...range) =>
    changeFlights(change)(edit(...range), 0, Infinity);

const LEG_EDITS: Edit[] = [
  dropLegs,
  // A short array needs its number of flights, but not its cities.
  thenChangeAll(mergeLegs, ({ from, to }) => (from === to ? { from: 1, to: 2 } : {})),
  // An overflow needs its total, which fewer legs reach at higher prices.
  thenChangeAll(dropLegs, ({ pesos, miles }) => ({
    pesos: pesos > 0 ? CONTEST.price : pesos,
    miles: miles > 0 ? CONTEST.price : miles,
  })),
];

const FLIGHT_EDITS: Edit[] = [
  ({ cities, flights }, start, end) => ({ cities, flights: flights.toSpliced(start, end - start) }),
  changeFlights(() => ({ pesos: 0, miles: CASH_ONLY })),
  changeFlights(() => ({ miles: CASH_ONLY })),
  changeFlights(() => ({ pesos: 0 })),
  changeFlights(({ pesos, miles }) => ({ pesos: Math.min(pesos, 1), miles: Math.min(miles, 1) })),
  // Prices that must keep their order can only fall together.
  changeFlights(({ pesos, miles }) => ({
    pesos: Math.ceil(pesos / 2),
    miles: miles > 0 ? Math.ceil(miles / 2) : miles,
  })),
  changeFlights((flight, { cities }) => (fliesALeg(flight, cities) ? {} : { from: 1, to: 2 })),
];

export type StillFails = (trip: Trip) => boolean | Promise<boolean>;

const LARGE = 20;

/** Fewer cities first, then fewer flights, then lower prices, then fewer flights off the route. */
export function compareSizes(one: Trip, other: Trip): number {
  const prices = ({ flights }: Trip) => flights.reduce((sum, { pesos, miles }) => sum + pesos + miles, 0);
  const strays = ({ cities, flights }: Trip) => flights.filter((flight) => !fliesALeg(flight, cities)).length;
  return (
    one.cities - other.cities ||
    one.flights.length - other.flights.length ||
    prices(one) - prices(other) ||
    strays(one) - strays(other)
  );
}

/**
 * Makes a case smaller for as long as it stays within the contest bounds and `stillFails`.
 * Once it `isOutOfTime`, it returns the smallest so far.
 */
export async function shrink(
  failing: Trip,
  stillFails: StillFails,
  isOutOfTime = () => false,
): Promise<Trip> {
  let smallest = failing;
  const tried = new Set<string>();
  let passedInARow = 0;
  // A case that stays large fails for its size, and trying each of its flights would take thousands of runs.
  const isFutile = (patience: number) => smallest.flights.length > LARGE && passedInARow >= patience;

  async function attempt(candidate: Trip): Promise<boolean> {
    if (isOutOfTime() || compareSizes(candidate, smallest) >= 0) return false;
    if (breaches(candidate).length > 0 || missingLegs(candidate).length > 0) return false;
    const text = formatCase(candidate);
    if (tried.has(text)) return false;
    tried.add(text);
    passedInARow++;
    if (!(await stillFails(candidate))) return false;
    passedInARow = 0;
    smallest = candidate;
    return true;
  }

  /** Tries the edit on everything at once, then on halves, and so on down to single items. */
  async function sweep(edit: Edit, count: () => number): Promise<void> {
    for (let width = count(); width >= 1; width = Math.floor(width / 2)) {
      passedInARow = 0;
      const patience = width === 1 ? 8 : 2;
      for (let end = count(); end > 0 && !isFutile(patience); end = Math.min(end - width, count()))
        await attempt(edit(smallest, Math.max(0, end - width), end));
    }
  }

  async function lowerPrice(index: number, price: "pesos" | "miles"): Promise<void> {
    const current = () => smallest.flights[index]?.[price] ?? 0;
    const lowerTo = (value: number) =>
      attempt(changeFlights(() => ({ [price]: value }))(smallest, index, index + 1));
    // One step down first: most prices are already as low as they go, and that costs a single run.
    if (current() <= 0 || !(await lowerTo(current() - 1))) return;
    for (let low = 0; low < current(); ) {
      const middle = (low + current()) >> 1;
      if (!(await lowerTo(middle))) low = middle + 1;
    }
  }

  let before: Trip;
  do {
    before = smallest;
    for (const edit of LEG_EDITS) await sweep(edit, () => smallest.cities - 1);
    for (const edit of FLIGHT_EDITS) await sweep(edit, () => smallest.flights.length);
    passedInARow = 0;
    for (const index of smallest.flights.keys()) {
      if (isFutile(2)) break;
      await lowerPrice(index, "pesos");
      await lowerPrice(index, "miles");
    }
  } while (smallest !== before);
  return smallest;
}
