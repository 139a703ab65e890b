import { Random } from "../../random.js";
import type { Trip } from "../case.js";
import type { StillFails } from "./shrink.js";

/** Spread out, so that the sum of two is seldom a third. */
const PRICES = [3, 5, 9, 11, 17, 23, 27, 31, 35, 38, 41, 43, 44, 45, 46, 47, 48, 49, 50];

/** Past this, a price that shrinking could not lower is part of the cause. */
export const SMALL_PRICE = 50;

export const pricesOf = ({ flights }: Trip) => flights.flatMap(({ pesos, miles }) => [pesos, miles]);

export function reprice(trip: Trip, change: (price: number, slot: number) => number | undefined): Trip {
  const changed = (price: number, slot: number) => (price < 0 ? price : (change(price, slot) ?? price));
  const flights = trip.flights.map((flight, index) => ({
    ...flight,
    pesos: changed(flight.pesos, 2 * index),
    miles: changed(flight.miles, 2 * index + 1),
  }));
  return { cities: trip.cities, flights };
}

/** Every price distinct: first in their present order, then in others. */
export function distinctVersions(trip: Trip): Trip[] {
  const slots = [...pricesOf(trip).entries()].filter(([, price]) => price >= 0);
  const random = new Random(1);
  const orders = [
    ...[slots, slots.toReversed()].map((ties) => ties.toSorted(([, a], [, b]) => a - b)),
    ...Array.from({ length: 8 }, () => random.shuffled(slots)),
  ];
  return orders.map((order) => reprice(trip, (_, slot) => PRICES[order.findIndex(([own]) => own === slot)]));
}

/** The same order, ties and large prices; without zeros, and then with them. */
function tiedVersions(trip: Trip): Trip[] {
  return [0, 1].map((least) => {
    const small = pricesOf(trip).filter((price) => price >= least && price <= SMALL_PRICE);
    const ranks = [...new Set(small)].sort((a, b) => a - b);
    return reprice(trip, (price) => PRICES[ranks.indexOf(price)]);
  });
}

/**
 * Shrinking leaves prices of 0 and 1, which hide where each number went. This gives the case small, distinct,
 * non-zero ones, and keeps a zero, a tie or a large price only where the case needs it to fail.
 */
export async function makeLegible(shrunk: Trip, stillFails: StillFails): Promise<Trip> {
  const firstFailing = async (candidates: Trip[]) => {
    for (const candidate of candidates) if (await stillFails(candidate)) return candidate;
    return undefined;
  };
  if (pricesOf(shrunk).filter((price) => price >= 0).length > PRICES.length) {
    const withoutZeros = reprice(shrunk, (price, slot) => (price > 1 ? price : PRICES[slot % 7]));
    return (await firstFailing([withoutZeros])) ?? shrunk;
  }

  let trip = (await firstFailing([...distinctVersions(shrunk), ...tiedVersions(shrunk)])) ?? shrunk;
  for (const slot of pricesOf(shrunk).keys()) {
    const prices = pricesOf(trip);
    const price = prices[slot] ?? -1;
    if (price < 0 || (price > 0 && prices.indexOf(price) === prices.lastIndexOf(price))) continue;
    const unused = [2, ...PRICES].filter((other) => !prices.includes(other)).slice(0, 3);
    const candidates = unused.map((other) => reprice(trip, (_, own) => (own === slot ? other : undefined)));
    trip = (await firstFailing(candidates)) ?? trip;
  }
  const sorted = { ...trip, flights: trip.flights.toSorted((a, b) => a.from - b.from) };
  return (await firstFailing([sorted])) ?? trip;
}
