import type { Flight, NumberedFlight, Trip } from "../../case.js";
import {
  CASH_ONLY,
  fliesALeg,
  flightsByLeg,
  formatCase,
  missingLegs,
  numberFlights,
  takesMiles,
} from "../../case.js";
import { pricesOf, reprice, SMALL_PRICE } from "../../cases/legible.js";
import { bestFare, compareCosts } from "../../solver.js";

/** One change to a case. The program must pass every case that comes of it. */
type Experiment = (trip: Trip) => Trip[];

const withFlights =
  (pick: (trip: Trip) => readonly Flight[]): Experiment =>
  (trip) => [{ cities: trip.cities, flights: pick(trip) }];

const changing = (change: (flight: Flight) => Partial<Flight>) =>
  withFlights(({ flights }) => flights.map((flight) => ({ ...flight, ...change(flight) })));

const keeping = (keep: (flight: NumberedFlight, leg: NumberedFlight[]) => boolean) =>
  withFlights((trip) => {
    const legs = flightsByLeg(trip);
    return numberFlights(trip).filter((flight) =>
      keep(flight, fliesALeg(flight, trip.cities) ? (legs[flight.from - 1] ?? []) : []),
    );
  });

const byFare = (one: NumberedFlight, other: NumberedFlight) =>
  compareCosts(bestFare([one]), bestFare([other]));

function untied(trip: Trip): Trip[] {
  const used = new Set<number>();
  const fresh = (price: number): number => {
    if (price > 0 && used.has(price)) return fresh((price % 1000) + 1);
    used.add(price);
    return price;
  };
  return [reprice(trip, fresh)];
}

const legByLeg: Experiment = (trip) =>
  flightsByLeg(trip).map((leg) => ({ cities: 2, flights: leg.map((one) => ({ ...one, from: 1, to: 2 })) }));

const withPricesSwapped = changing((one) => (takesMiles(one) ? { pesos: one.miles, miles: one.pesos } : {}));
const withMilesFares = changing((one) => (takesMiles(one) ? {} : { miles: (one.pesos + 4) % 1000 }));

/** The most telling first: of two that cure as many cases, the earlier is reported. */
const EXPERIMENTS = [
  ["zero-price", changing(({ pesos, miles }) => ({ pesos: pesos || 2, miles: miles || 1 }))],
  ["tied-prices", untied],
  ["useless-flights", keeping((_, leg) => leg.length > 0)],
  ["sorted-flights", withFlights(({ flights }) => flights.toSorted((a, b) => a.from - b.from))],
  ["mixed-leg", keeping((flight, leg) => takesMiles(flight) || !leg.some(takesMiles))],
  ["flight-order", withFlights((trip) => numberFlights(trip).sort(byFare))],
  ["flight-order", withFlights((trip) => numberFlights(trip).sort(byFare).reverse())],
  ["legs-together", legByLeg],
  ["several-flights", keeping((flight, leg) => leg.length > 0 && bestFare(leg).flight === flight.number)],
] as const satisfies [string, Experiment][];

/** These only tell which half of the program is at fault, so they are a last resort. */
const PAYMENT_EXPERIMENTS = [
  ["price-order", withPricesSwapped],
  ["miles-fares", changing(() => ({ miles: CASH_ONLY }))],
  ["cash-only-flights", withMilesFares],
] as const satisfies [string, Experiment][];

/** A change that makes a failure go away. */
export type Contrast = { fails: Trip; passes: Trip[] } & (
  | { id: (typeof EXPERIMENTS | typeof PAYMENT_EXPERIMENTS)[number][0] }
  | { id: "price-limit" | "flight-limit" | "city-limit"; limit: number }
);

type Passes = (trip: Trip) => Promise<boolean>;

/** Above this, a case that shrinking could not make smaller fails for its size. */
const FEW = 8;

/** One step under a size or a price that shrinking could not lower. */
function stepsDown(fails: Trip): Contrast[] {
  const { cities, flights } = fails;
  const limit = Math.max(...pricesOf(fails));
  const lower = reprice(fails, (price) => Math.min(price, limit - 1));
  const shorter = {
    cities: cities - 1,
    flights: flights.filter(({ from, to }) => Math.max(from, to) < cities),
  };
  const fewer = flights
    .map((_, index) => ({ cities, flights: flights.toSpliced(index, 1) }))
    .find((one) => missingLegs(one).length === 0);
  const steps: (Contrast | false | undefined)[] = [
    cities > FEW && { id: "city-limit", limit: cities, fails, passes: [shorter] },
    flights.length > FEW && fewer && { id: "flight-limit", limit: flights.length, fails, passes: [fewer] },
    limit > SMALL_PRICE && { id: "price-limit", limit, fails, passes: [lower] },
  ];
  return steps.filter((step) => !!step);
}

/**
 * Nearly any change cures a case that is as small as can be. So among those that do, the one that
 * cures most of the `others`, which also fail, is reported.
 */
export async function findContrast(
  smallest: Trip,
  others: Trip[],
  passes: Passes,
): Promise<Contrast | undefined> {
  const cures = async (failing: Trip, changed: Trip[]) => {
    if (changed.some((trip) => formatCase(trip) === formatCase(failing))) return false;
    for (const trip of changed) if (!(await passes(trip))) return false;
    return true;
  };
  for (const step of stepsDown(smallest)) if (await cures(smallest, step.passes)) return step;

  let best: { contrast: Contrast; cured: number } | undefined;
  for (const [id, change] of EXPERIMENTS) {
    if (id === "legs-together" && smallest.cities === 2) continue;
    if (!(await cures(smallest, change(smallest)))) continue;
    let cured = 0;
    for (const other of others) if (await cures(other, change(other))) cured++;
    if (cured > (best?.cured ?? -1))
      best = { contrast: { id, fails: smallest, passes: change(smallest) }, cured };
    if (cured === others.length) break;
  }
  if (best) return best.contrast;
  for (const [id, change] of PAYMENT_EXPERIMENTS) {
    if (await cures(smallest, change(smallest))) return { id, fails: smallest, passes: change(smallest) };
  }
  return undefined;
}
