import type { Cost, NumberedFlight, Trip } from "../../case.js";
import { flightsByLeg, missingLegs, numberFlights, takesMiles } from "../../case.js";
import { type Printed, printsNumbers } from "../../reader/read-output.js";
import {
  bestFare,
  bestPlan,
  cashFare,
  cheapest,
  compareCosts,
  type Fare,
  milesFare,
  solve,
  total,
} from "../../solver.js";

// Slips in a loop rather than misreadings of the statement. One output fits too many of them by chance,
// so they are only named from a program's runs on a whole set.

/** Undefined where the output depends on the program's own "infinity". */
type Model = (trip: Trip) => Cost | undefined;

function reading(start: number, end: (trip: Trip) => number): Model {
  return (trip) => {
    const seen = { cities: trip.cities, flights: trip.flights.slice(start, end(trip)) };
    return missingLegs(seen).length === 0 ? solve(seen) : undefined;
  };
}

const eachLeg =
  (pay: (flights: NumberedFlight[], index: number, legs: NumberedFlight[][]) => Cost): Model =>
  (trip) =>
    total(flightsByLeg(trip).map(pay));

const withMiles = (flights: NumberedFlight[]) => flights.filter(takesMiles);
const dearer = (one: Cost, other: Cost) => compareCosts(other, one);

/** Miles if any flight takes them, or else cash, each picked by its own comparison. */
function picking(cash: typeof compareCosts, miles: typeof compareCosts): Model {
  return eachLeg((flights) =>
    withMiles(flights).length > 0
      ? cheapest(withMiles(flights).map(milesFare), miles)
      : cheapest(flights.map(cashFare), cash),
  );
}

const lastPaid = (trip: Trip, payment: "cash" | "miles") =>
  bestPlan(trip).findLast((fare) => fare.payment === payment);
const sum = (costs: (Cost | undefined)[]) => total(costs.filter((cost) => cost !== undefined));

const swapped = ({ cities, flights }: Trip): Trip => ({
  cities,
  flights: flights.map((flight) => ({ ...flight, pesos: flight.miles, miles: flight.pesos })),
});

/** Takes for each leg the flights that pass this test, given the city that it leaves from. */
function taking(isTaken: (flight: NumberedFlight, city: number) => boolean): Model {
  const flightsFor = (trip: Trip, city: number) =>
    numberFlights(trip).filter((flight) => isTaken(flight, city));
  return (trip) => total(flightsByLeg(trip).map((_, index) => bestFare(flightsFor(trip, index + 1))));
}

const withPesosAsMiles = ({ flights }: Trip, fare: Fare) =>
  fare.payment === "cash" ? fare : { pesos: 0, miles: flights[fare.flight - 1]?.pesos ?? 0 };

const MODELS = {
  "skips-first-flight": [reading(1, () => Infinity)],
  "skips-last-flight": [reading(0, () => -1)],
  "reads-n-flights": [reading(0, ({ cities }) => cities - 1), reading(0, ({ cities }) => cities)],
  "skips-first-leg": [(trip) => total(bestPlan(trip).slice(1))],
  "stops-after-first-leg": [(trip) => bestPlan(trip)[0]],
  "keeps-last-leg": [
    (trip) => bestPlan(trip).at(-1),
    (trip) => sum([lastPaid(trip, "cash"), lastPaid(trip, "miles")]),
    (trip) => ({ ...solve(trip), pesos: lastPaid(trip, "cash")?.pesos ?? 0 }),
    (trip) => ({ ...solve(trip), miles: lastPaid(trip, "miles")?.miles ?? 0 }),
  ],
  "picks-dearest": [picking(dearer, dearer), picking(dearer, compareCosts), picking(compareCosts, dearer)],
  "carries-over": [
    eachLeg((_, index, legs) => bestFare(legs.slice(0, index + 1).flat())),
    eachLeg((flights, index, legs) => bestFare([...flights, ...withMiles(legs.slice(0, index).flat())])),
    eachLeg((flights, index, legs) => {
      const earlier = legs.slice(0, index).flat();
      return bestFare([...flights, ...earlier.map((flight) => ({ ...flight, miles: -1 }))]);
    }),
  ],
  "ignores-origin": [taking(({ to }, city) => to === city + 1)],
  "takes-skipping-flights": [taking(({ from, to }, city) => from === city && to > from)],
  "adds-wrong-price": [
    (trip) => total(bestPlan(trip).map((fare) => withPesosAsMiles(trip, fare))),
    eachLeg((flights) =>
      withMiles(flights).length > 0
        ? { pesos: 0, miles: cheapest(flights.map(cashFare)).pesos }
        : bestFare(flights),
    ),
  ],
  "swaps-prices": [
    (trip) => solve(swapped(trip)),
    (trip) =>
      trip.flights.some(({ miles }) => miles === 0)
        ? undefined
        : picking(compareCosts, compareCosts)(swapped(trip)),
  ],
  "pesos-stay-zero": [(trip) => ({ ...solve(trip), pesos: 0 })],
  "miles-stay-zero": [(trip) => ({ ...solve(trip), miles: 0 })],
  "one-total": [
    (trip) => ({ pesos: solve(trip).pesos + solve(trip).miles, miles: 0 }),
    (trip) => ({ ...solve(trip), pesos: solve(trip).pesos + solve(trip).miles }),
  ],
} satisfies Record<string, Model[]>;

export type SlipId = keyof typeof MODELS;

export const isSlipId = (id: string): id is SlipId => Object.hasOwn(MODELS, id);

/** The slip that gives every output that it can foretell, several wrong ones among them. */
export function findSlip(runs: readonly { trip: Trip; printed: Printed }[]): SlipId | undefined {
  const fits = (model: Model) => {
    let wrong = 0;
    for (const { trip, printed } of runs) {
      const cost = model(trip);
      if (cost && !printsNumbers(printed, cost)) return false;
      if (cost && compareCosts(cost, solve(trip)) !== 0) wrong++;
    }
    return wrong >= 3;
  };
  const ids = Object.keys(MODELS).filter(isSlipId);
  return ids.find((id) => MODELS[id].some(fits));
}
