import {
  type Case,
  type Cost,
  flightsByLeg,
  missingLegs,
  type NumberedFlight,
  numberFlights,
  takesMiles,
} from "../../case.js";
import {
  bestFare,
  bestPlan,
  cashFare,
  cheapest,
  compareCosts,
  milesFare,
  solve,
  total,
} from "../../solver.js";
import { type Printed, printsNumbers } from "../../verdict.js";

// Slips in a loop rather than misreadings of the statement. One output fits too many of them by chance,
// so they are only named from a program's runs on a whole set.

/** Undefined where the output depends on the program's own "infinity". */
type Model = (problem: Case) => Cost | undefined;

function reading(start: number, end: (problem: Case) => number): Model {
  return (problem) => {
    const seen = { cities: problem.cities, flights: problem.flights.slice(start, end(problem)) };
    return missingLegs(seen).length === 0 ? solve(seen) : undefined;
  };
}

const eachLeg =
  (pay: (flights: NumberedFlight[], index: number, legs: NumberedFlight[][]) => Cost): Model =>
  (problem) =>
    total(flightsByLeg(problem).map(pay));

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

const lastPaid = (problem: Case, payment: "cash" | "miles") =>
  bestPlan(problem).findLast((fare) => fare.payment === payment);
const sum = (costs: (Cost | undefined)[]) => total(costs.filter((cost) => cost !== undefined));

const swapped = ({ cities, flights }: Case): Case => ({
  cities,
  flights: flights.map((flight) => ({ ...flight, pesos: flight.miles, miles: flight.pesos })),
});

const MODELS = {
  "skips-first-flight": [reading(1, () => Infinity)],
  "skips-last-flight": [reading(0, () => -1)],
  "reads-n-flights": [reading(0, ({ cities }) => cities - 1), reading(0, ({ cities }) => cities)],
  "skips-first-leg": [(problem) => total(bestPlan(problem).slice(1))],
  "stops-after-first-leg": [(problem) => bestPlan(problem)[0]],
  "keeps-last-leg": [
    (problem) => bestPlan(problem).at(-1),
    (problem) => sum([lastPaid(problem, "cash"), lastPaid(problem, "miles")]),
    (problem) => ({ ...solve(problem), pesos: lastPaid(problem, "cash")?.pesos ?? 0 }),
    (problem) => ({ ...solve(problem), miles: lastPaid(problem, "miles")?.miles ?? 0 }),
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
  "ignores-origin": [
    (problem) =>
      eachLeg((_, index) => bestFare(numberFlights(problem).filter(({ to }) => to === index + 2)))(problem),
  ],
  "takes-skipping-flights": [
    (problem) =>
      eachLeg((_, index) =>
        bestFare(numberFlights(problem).filter(({ from, to }) => from === index + 1 && to > from)),
      )(problem),
  ],
  "adds-wrong-price": [
    (problem) =>
      total(
        bestPlan(problem).map((fare) =>
          fare.payment === "cash" ? fare : { pesos: 0, miles: problem.flights[fare.flight - 1]?.pesos ?? 0 },
        ),
      ),
    eachLeg((flights) =>
      withMiles(flights).length > 0
        ? { pesos: 0, miles: cheapest(flights.map(cashFare)).pesos }
        : bestFare(flights),
    ),
  ],
  "swaps-prices": [
    (problem) => solve(swapped(problem)),
    (problem) =>
      problem.flights.some(({ miles }) => miles === 0)
        ? undefined
        : picking(compareCosts, compareCosts)(swapped(problem)),
  ],
  "pesos-stay-zero": [(problem) => ({ ...solve(problem), pesos: 0 })],
  "miles-stay-zero": [(problem) => ({ ...solve(problem), miles: 0 })],
  "one-total": [
    (problem) => ({ pesos: solve(problem).pesos + solve(problem).miles, miles: 0 }),
    (problem) => ({ ...solve(problem), pesos: solve(problem).pesos + solve(problem).miles }),
  ],
} satisfies Record<string, Model[]>;

export type SlipId = keyof typeof MODELS;

export const isSlipId = (id: string): id is SlipId => Object.hasOwn(MODELS, id);

/** The slip that gives every output that it can foretell, several wrong ones among them. */
export function findSlip(runs: readonly { problem: Case; printed: Printed }[]): SlipId | undefined {
  const fits = (model: Model) => {
    let wrong = 0;
    for (const { problem, printed } of runs) {
      const cost = model(problem);
      if (cost && !printsNumbers(printed, cost)) return false;
      if (cost && compareCosts(cost, solve(problem)) !== 0) wrong++;
    }
    return wrong >= 3;
  };
  return Object.keys(MODELS)
    .filter(isSlipId)
    .find((id) => MODELS[id].some(fits));
}
