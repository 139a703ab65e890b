import type { Cost, Flight, NumberedFlight, Trip } from "./case.js";
import { fliesALeg, flightsByLeg, numberFlights } from "./case.js";
import { bestFare, cheapest, compareCosts, type Fare, faresOf, total } from "./solver.js";
import { subtasksOf } from "./subtasks.js";

/** Why a fare beats its best rival, the second-best way to pay for the leg. */
export type Reason =
  | { kind: "only-flight" }
  | { kind: "cheapest-cash" | "miles-save-pesos" | "fewest-miles" | "free-in-cash" | "tie"; rival: Fare };

export interface Leg {
  from: number;
  to: number;
  fare: Fare;
  reason: Reason;
  /** The leg's other flights, best first, each at its best fare. */
  rejected: Fare[];
}

export interface UnusableFlight {
  flight: number;
  from: number;
  to: number;
  why: "unknown-city" | "same-city" | "backwards" | "skips";
}

export interface Explanation extends Cost {
  cities: number;
  flights: number;
  subtasks: number[];
  legs: Leg[];
  unusable: UnusableFlight[];
}

function reasonFor(fare: Fare, others: Fare[]): Reason {
  if (others.length === 0) return { kind: "only-flight" };
  const rival = cheapest(others);
  if (compareCosts(fare, rival) === 0) return { kind: "tie", rival };
  if (fare.payment === "cash") {
    return { kind: rival.payment === "cash" ? "cheapest-cash" : "free-in-cash", rival };
  }
  return { kind: rival.payment === "cash" ? "miles-save-pesos" : "fewest-miles", rival };
}

function explainLeg(flights: NumberedFlight[], index: number): Leg {
  const fares = faresOf(flights);
  const fare = cheapest(fares);
  const others = fares.filter((other) => other !== fare);
  const rejected = flights
    .filter(({ number }) => number !== fare.flight)
    .map((flight) => bestFare([flight]))
    .sort(compareCosts);
  return { from: index + 1, to: index + 2, fare, reason: reasonFor(fare, others), rejected };
}

function whyUnusable({ from, to }: Flight, cities: number): UnusableFlight["why"] {
  if (Math.min(from, to) < 1 || Math.max(from, to) > cities) return "unknown-city";
  if (from === to) return "same-city";
  return to < from ? "backwards" : "skips";
}

export function explain(trip: Trip): Explanation {
  const { cities } = trip;
  const legs = flightsByLeg(trip).map(explainLeg);
  const unusable = numberFlights(trip)
    .filter((flight) => !fliesALeg(flight, cities))
    .map((one) => ({ flight: one.number, from: one.from, to: one.to, why: whyUnusable(one, cities) }));
  const cost = total(legs.map(({ fare }) => fare));
  return { ...cost, cities, flights: trip.flights.length, subtasks: subtasksOf(trip), legs, unusable };
}
