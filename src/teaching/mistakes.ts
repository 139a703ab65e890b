import {
  CASH_ONLY,
  type Case,
  type Cost,
  flightsByLeg,
  type NumberedFlight,
  numberFlights,
} from "../problem/case.js";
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
} from "../problem/solver.js";
import { cheapestRoute } from "./any-route.js";

/** A wrong solver gives what it pays at each leg, so that we can say where it goes astray. */
type WrongSolver = (problem: Case) => Fare[][];

const takesMiles = ({ miles }: NumberedFlight) => miles !== CASH_ONLY;
const amount = ({ pesos, miles }: Cost) => pesos + miles;

function eachLeg(pay: (flights: NumberedFlight[]) => Fare | Fare[]): WrongSolver {
  return (problem) =>
    flightsByLeg(problem)
      .map(pay)
      .map((paid) => (Array.isArray(paid) ? paid : [paid]));
}

/** Groups flights by the leg, from 1, that a program takes them for. */
function regroup(problem: Case, legOf: (flight: NumberedFlight) => number): NumberedFlight[][] {
  const legs = Array.from({ length: problem.cities - 1 }, (): NumberedFlight[] => []);
  for (const flight of numberFlights(problem)) legs[legOf(flight) - 1]?.push(flight);
  return legs;
}

const byPesos = (a: Cost, b: Cost) => a.pesos - b.pesos;
const byAmount = (a: Cost, b: Cost) => amount(a) - amount(b);
const everyFlight = (problem: Case) =>
  regroup(problem, ({ from }) => Math.max(1, Math.min(from, problem.cities - 1)));

/**
 * Some mistakes have several solvers, because programs that make them break ties or add up differently.
 * The ids appear in JSON output and on old messages: they never change.
 */
const SOLVERS = {
  "always-miles": [
    eachLeg((flights) => {
      const withMiles = flights.filter(takesMiles);
      return withMiles.length > 0 ? cheapest(withMiles.map(milesFare)) : bestFare(flights);
    }),
  ],
  "never-miles": [eachLeg((flights) => cheapest(flights.map(cashFare)))],
  "minus-one-as-fare": [eachLeg((flights) => cheapest(flights.flatMap((f) => [cashFare(f), milesFare(f)])))],
  "zero-as-no-miles": [
    eachLeg((flights) => bestFare(flights.map((f) => ({ ...f, miles: f.miles || CASH_ONLY })))),
  ],
  "miles-before-pesos": [
    eachLeg((flights) => cheapest(faresOf(flights), (a, b) => a.miles - b.miles || byPesos(a, b))),
  ],
  "one-unit": [
    eachLeg((flights) => cheapest(faresOf(flights), (a, b) => byAmount(a, b) || byPesos(a, b))),
    eachLeg((flights) => cheapest(faresOf(flights), (a, b) => byAmount(a, b) || byPesos(b, a))),
    eachLeg((flights) => cheapest(faresOf(flights), byAmount)),
  ],
  "pays-both": [
    eachLeg((flights) => faresOf([cheapest(flights)])),
    eachLeg((flights) => faresOf([cheapest(flights, byPesos)])),
  ],
  "cheapest-cash-first": [
    eachLeg((flights) => bestFare([cheapest(flights, byPesos)])),
    eachLeg((flights) => bestFare([cheapest(flights.toReversed(), byPesos)])),
  ],
  "first-miles-fare": [eachLeg((flights) => cheapest(faresOf(flights), byPesos))],
  "first-flight": [eachLeg((flights) => bestFare(flights.slice(0, 1)))],
  "last-flight": [eachLeg((flights) => bestFare(flights.slice(-1)))],
  "any-route": [cheapestRoute],
  "ignores-direction": [
    (problem) =>
      regroup(problem, ({ from, to }) => (Math.abs(from - to) === 1 ? Math.min(from, to) : 0)).map((leg) => [
        bestFare(leg),
      ]),
  ],
  "ignores-destination": [(problem) => regroup(problem, ({ from }) => from).map((leg) => [bestFare(leg)])],
  "sums-all-flights": [
    (problem) => everyFlight(problem).map((leg) => leg.map((flight) => bestFare([flight]))),
    (problem) =>
      everyFlight(problem).map((leg) => leg.map((f) => (takesMiles(f) ? milesFare(f) : cashFare(f)))),
  ],
  "drops-last-leg": [
    (problem) => bestPlan(problem).map((fare, index) => (index < problem.cities - 2 ? [fare] : [])),
  ],
  "swapped-output": [
    (problem) => bestPlan(problem).map((fare) => [{ ...fare, pesos: fare.miles, miles: fare.pesos }]),
  ],
} satisfies Record<string, WrongSolver[]>;

export type MistakeId = keyof typeof SOLVERS;

export interface Mistake {
  id: MistakeId;
  plan: WrongSolver;
}

export function isMistakeId(id: string): id is MistakeId {
  return Object.hasOwn(SOLVERS, id);
}

export const MISTAKES: readonly Mistake[] = Object.keys(SOLVERS)
  .filter(isMistakeId)
  .flatMap((id) => SOLVERS[id].map((plan) => ({ id, plan })));

export function wrongAnswer({ plan }: Mistake, problem: Case): Cost {
  return total(plan(problem).map(total));
}

/** Whether the mistake gives a wrong answer on this case. */
export function shows(mistake: Mistake, problem: Case): boolean {
  return compareCosts(wrongAnswer(mistake, problem), solve(problem)) !== 0;
}
