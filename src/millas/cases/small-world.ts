// Random prices seldom tie or differ by 1. These legs have every order of two and of three flights whose prices do.

import { CONTEST } from "../bounds.js";
import { CASH_ONLY, type Cost, type Trip } from "../case.js";

/** The prices of a leg's flights, in input order. */
type Leg = Cost[];

const TOP = CONTEST.price;

const cash = (...prices: number[]): Cost[] => prices.map((pesos) => ({ pesos, miles: CASH_ONLY }));
const both = (...prices: [number, number][]): Cost[] => prices.map(([pesos, miles]) => ({ pesos, miles }));

const CASH = cash(0, 1, 2, 4, 5, TOP - 1, TOP);
// The fewer the miles, the more the pesos, so that picking by the wrong price shows.
const MILES = both([3, 0], [2, 1], [1, 2], [1, 1], [TOP, TOP - 1], [TOP - 1, TOP]);
const PRICES = [...CASH, ...MILES, ...both([0, 0], [0, 1])];

function sequences(prices: Cost[], length: number): Leg[] {
  if (length === 0) return [[]];
  return sequences(prices, length - 1).flatMap((start) => prices.map((price) => [...start, price]));
}

const SINGLES = sequences(PRICES, 1);
const SEVERAL = [
  ...sequences(PRICES, 2),
  ...sequences(cash(1, 2, 3), 3),
  ...sequences(both([3, 1], [2, 2], [1, 3]), 3),
  ...sequences([...cash(0, 2), ...both([3, 0], [2, 1], [1, 2])], 3),
];

function tripOf(legs: Leg[]): Trip {
  const flights = legs.flatMap((leg, index) =>
    leg.map((price) => ({ from: index + 1, to: index + 2, ...price })),
  );
  return { cities: legs.length + 1, flights };
}

/** At 0 pesos, a program that always spends miles prints `0 3`. */
export const oneFlight = (pesos: number): Trip => tripOf([both([pesos, 3])]);

/** All those legs, in as few trips as the bounds allow. */
function longTrips(legs: Leg[], mostLegs = CONTEST.cities - 1): Trip[] {
  const trips: Leg[][] = [];
  for (const leg of legs) {
    const last = trips.at(-1);
    if (last && last.length < mostLegs && last.flat().length + leg.length <= CONTEST.flights) last.push(leg);
    else trips.push([leg]);
  }
  return trips.map(tripOf);
}

/** The whole world in a few cases, and the closest calls on their own. */
export function packedWorld(): Trip[] {
  const closeCalls = [0, 4, TOP - 1]
    .flatMap((price) => [cash(price, price + 1), both([7, price], [7, price + 1])])
    .flatMap((leg) => [leg, leg.toReversed()]);
  return [
    ...closeCalls.map((leg) => tripOf([leg])),
    ...longTrips([...SINGLES, ...SINGLES.toReversed()]),
    ...longTrips(SEVERAL),
    ...longTrips(SEVERAL.filter((leg) => leg.every(({ miles }) => miles === CASH_ONLY))),
  ];
}

const TWO_LEGS = sequences([...cash(0, 1, TOP), ...both([0, 1], [2, 0], [2, 1], [TOP, TOP])], 2);

/** The same legs in trips of one and of two, which is all that the first five subtasks allow. */
export const UNPACKED_WORLD: readonly Trip[] = [
  ...longTrips([...SINGLES, ...SEVERAL], 1),
  ...TWO_LEGS.map((prices) => tripOf(prices.map((price) => [price]))),
  ...longTrips(SEVERAL, 2),
];
