import { cheapestRoute } from "./any-route.js";
import type { Cost, Flight, NumberedFlight, Trip } from "./case.js";
import { CASH_ONLY, flightsByLeg, numberFlights, takesMiles } from "./case.js";
import {
  bestFare,
  bestPlan,
  cashFare,
  cheapest,
  compareCosts,
  type Fare,
  faresOf,
  milesFare,
  solve,
  total,
} from "./solver.js";

/** A wrong solver gives what it pays at each leg, so that we can say where it goes astray. */
type WrongSolver = (trip: Trip) => Fare[][];

const amount = ({ pesos, miles }: Cost) => pesos + miles;

function eachLeg(pay: (flights: NumberedFlight[]) => Fare | Fare[]): WrongSolver {
  return (trip) => flightsByLeg(trip).map((flights) => [pay(flights)].flat());
}

/** Groups flights by the leg, from 1, that a program takes them for. */
function regroup(trip: Trip, legOf: (flight: NumberedFlight) => number): NumberedFlight[][] {
  const legs = Array.from({ length: trip.cities - 1 }, (): NumberedFlight[] => []);
  for (const flight of numberFlights(trip)) legs[legOf(flight) - 1]?.push(flight);
  return legs;
}

const legEitherWay = ({ from, to }: Flight) => (Math.abs(from - to) === 1 ? Math.min(from, to) : 0);
const byPesos = (a: Cost, b: Cost) => a.pesos - b.pesos;
const byAmount = (a: Cost, b: Cost) => amount(a) - amount(b);
const everyFlight = (trip: Trip) => regroup(trip, ({ from }) => Math.max(1, Math.min(from, trip.cities - 1)));

/** A program that always uses miles overlooks every free flight, or only those that take miles. */
const OVERLOOKED = [() => true, takesMiles];

/** Has the solver see a tiny price in place of 0 pesos, so that it prefers any miles fare to it. */
function overlooking(isOverlooked: (flight: Flight) => boolean, solver: WrongSolver): WrongSolver {
  return ({ cities, flights }) =>
    solver({
      cities,
      flights: flights.map((f) => (f.pesos === 0 && isOverlooked(f) ? { ...f, pesos: 1e-6 } : f)),
    }).map((fares) =>
      fares.map((fare) => ({ ...fare, pesos: Math.round(fare.pesos), miles: Math.round(fare.miles) })),
    );
}

/**
 * The likeliest first. Some mistakes have several solvers, because programs that make them break ties or add up differently.
 * The ids appear in JSON output and on old messages: they never change.
 */
const SOLVERS = {
  "always-miles": OVERLOOKED.map((isOverlooked) => overlooking(isOverlooked, eachLeg(bestFare))),
  "never-miles": [eachLeg((flights) => cheapest(flights.map(cashFare)))],
  "minus-one-as-fare": [eachLeg((flights) => cheapest(flights.flatMap((f) => [cashFare(f), milesFare(f)])))],
  "zero-as-no-miles": [
    eachLeg((flights) => bestFare(flights.map((f) => ({ ...f, miles: f.miles || CASH_ONLY })))),
  ],
  "ignores-destination": [(trip) => regroup(trip, ({ from }) => from).map((leg) => [bestFare(leg)])],
  "last-flight": [eachLeg((flights) => bestFare(flights.slice(-1)))],
  "first-flight": [eachLeg((flights) => bestFare(flights.slice(0, 1)))],
  "first-miles-fare": [eachLeg((flights) => cheapest(faresOf(flights), byPesos))],
  "cheapest-cash-first": [
    eachLeg((flights) => bestFare([cheapest(flights, byPesos)])),
    eachLeg((flights) => bestFare([cheapest(flights.toReversed(), byPesos)])),
  ],
  "any-route": [cheapestRoute],
  "one-unit": [
    eachLeg((flights) => cheapest(faresOf(flights), (a, b) => byAmount(a, b) || byPesos(a, b))),
    eachLeg((flights) => cheapest(faresOf(flights), (a, b) => byAmount(a, b) || byPesos(b, a))),
    eachLeg((flights) => cheapest(faresOf(flights), byAmount)),
  ],
  "drops-last-leg": [(trip) => bestPlan(trip).map((fare, index) => (index < trip.cities - 2 ? [fare] : []))],
  "swapped-output": [
    (trip) => bestPlan(trip).map((fare) => [{ ...fare, pesos: fare.miles, miles: fare.pesos }]),
  ],
  "pays-both": [
    eachLeg((flights) => faresOf([cheapest(flights)])),
    eachLeg((flights) => faresOf([cheapest(flights, byPesos)])),
    eachLeg((flights) => {
      const fares = [flights.map(cashFare), flights.filter(takesMiles).map(milesFare)];
      return fares.filter((own) => own.length > 0).map((own) => cheapest(own));
    }),
  ],
  "sums-all-flights": [(trip) => everyFlight(trip).map((leg) => leg.map((flight) => bestFare([flight])))],
  "ignores-direction": [(trip) => regroup(trip, legEitherWay).map((leg) => [bestFare(leg)])],
  "miles-before-pesos": [
    eachLeg((flights) => cheapest(faresOf(flights), (a, b) => a.miles - b.miles || byPesos(a, b))),
  ],
} satisfies Record<string, WrongSolver[]>;

export type MistakeId = keyof typeof SOLVERS;

export interface Mistake {
  id: MistakeId;
  plan: WrongSolver;
  /** On top of `always-miles`. */
  isCombined?: boolean;
}

export function isMistakeId(id: string): id is MistakeId {
  return Object.hasOwn(SOLVERS, id);
}

export const MISTAKES: readonly Mistake[] = Object.keys(SOLVERS)
  .filter(isMistakeId)
  .flatMap((id) => SOLVERS[id].map((plan) => ({ id, plan })));

function combined({ id, plan }: Mistake): Mistake[] {
  return OVERLOOKED.map((isOverlooked) => ({ id, plan: overlooking(isOverlooked, plan), isCombined: true }));
}

/** Each mistake alone, and each on top of `always-miles`, as public solutions often have it. */
export const SUSPECTS = [
  ...MISTAKES,
  ...MISTAKES.filter(({ id }) => id !== "always-miles").flatMap(combined),
];

// biome-ignore format: a table
const SEED_SOLVERS: [MistakeId, solvers: number][] = [
  ["always-miles", 1], ["never-miles", 1], ["minus-one-as-fare", 1], ["zero-as-no-miles", 1], ["miles-before-pesos", 1],
  ["one-unit", 3], ["pays-both", 2], ["cheapest-cash-first", 2], ["first-miles-fare", 1], ["first-flight", 1],
  ["last-flight", 1], ["any-route", 1], ["ignores-direction", 1], ["ignores-destination", 1], ["sums-all-flights", 1],
  ["drops-last-leg", 1], ["swapped-output", 1],
];

/** What generated sets are built from. Frozen, like the bytes of a seed's zip: add nothing, reorder nothing. */
export const SEED_MISTAKES = SEED_SOLVERS.flatMap(([id, solvers]) => {
  const own = MISTAKES.filter((one) => one.id === id).slice(0, solvers);
  return id === "sums-all-flights" ? [...own, ...own.flatMap(combined).slice(0, 1)] : own;
});

export function wrongAnswer({ plan }: Mistake, trip: Trip): Cost {
  return total(plan(trip).map(total));
}

/** Whether the mistake gives a wrong answer on this case. */
export function shows(mistake: Mistake, trip: Trip): boolean {
  return compareCosts(wrongAnswer(mistake, trip), solve(trip)) !== 0;
}
