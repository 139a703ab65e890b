import { type Cost, fliesALeg, type Trip, takesMiles } from "../../case.js";
import { compareCosts } from "../../solver.js";
import type { MillasDetector } from "./evidence.js";

const CAP = 1000;
const MOST_FLIGHTS = 30;

/** The fewest pesos to city N with at most `cap` miles. It keeps each arrival that no other beats in both. */
function fewestPesos({ cities, flights }: Trip, cap: number, isAnyRoute: boolean): number | undefined {
  const usable = flights.filter((flight) => isAnyRoute || fliesALeg(flight, cities));
  const fewestMiles = new Map<number, number>();
  const queue: (Cost & { city: number })[] = [{ city: 1, pesos: 0, miles: 0 }];
  for (let here = queue.shift(); here; here = queue.sort(compareCosts).shift()) {
    const { city, pesos, miles } = here;
    if (city === cities) return pesos;
    if (miles >= (fewestMiles.get(city) ?? Infinity)) continue;
    fewestMiles.set(city, miles);
    for (const flight of usable.filter(({ from }) => from === city)) {
      queue.push({ city: flight.to, pesos: pesos + flight.pesos, miles });
      if (takesMiles(flight) && miles + flight.miles <= cap)
        queue.push({ city: flight.to, pesos, miles: miles + flight.miles });
    }
  }
  return undefined;
}

/** The program solves the problem of the same name at level 3. Only pesos are compared: its solutions differ on miles. */
export const milesCap: MillasDetector = ({ runs }) => {
  const small = runs.filter(({ trip }) => trip.flights.length <= MOST_FLIGHTS);
  const fits = (cap: number, isAnyRoute: boolean) =>
    small.every(({ trip, printed }) => printed.numbers?.pesos === String(fewestPesos(trip, cap, isAnyRoute)));
  const isAnyRoute = [true, false].find((route) => fits(CAP, route) && !fits(Infinity, route));
  return isAnyRoute === undefined ? [] : [{ id: "miles-cap", isAnyRoute }];
};
