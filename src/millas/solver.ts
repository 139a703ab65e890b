import { CASH_ONLY, type Cost, flightsByLeg, type NumberedFlight, type Trip } from "./case.js";

/** One way to pay for one flight. */
export interface Fare extends Cost {
  readonly flight: number;
  readonly payment: "cash" | "miles";
}

export class MillasError extends Error {
  override readonly name = "MillasError";

  constructor(
    readonly code: "invalid-argument" | "missing-leg",
    message: string,
  ) {
    super(message);
  }
}

export function cashFare({ number, pesos }: NumberedFlight): Fare {
  return { flight: number, payment: "cash", pesos, miles: 0 };
}

export function milesFare({ number, miles }: NumberedFlight): Fare {
  return { flight: number, payment: "miles", pesos: 0, miles };
}

/** In the order that settles ties: earlier flight first, cash before miles. */
export function faresOf(flights: readonly NumberedFlight[]): Fare[] {
  const fares: Fare[] = [];
  for (const flight of flights) {
    fares.push(cashFare(flight));
    if (flight.miles !== CASH_ONLY) fares.push(milesFare(flight));
  }
  return fares;
}

export function compareCosts(one: Cost, other: Cost): number {
  return one.pesos - other.pesos || one.miles - other.miles;
}

/** The first of the cheapest. `options` must not be empty. */
export function cheapest<T extends Cost>(options: readonly T[], compare = compareCosts): T {
  return options.reduce((best, option) => (compare(option, best) < 0 ? option : best));
}

/** `flights` must not be empty. */
export function bestFare(flights: readonly NumberedFlight[]): Fare {
  return cheapest(faresOf(flights));
}

export function total(costs: readonly Cost[]): Cost {
  return {
    pesos: costs.reduce((sum, cost) => sum + cost.pesos, 0),
    miles: costs.reduce((sum, cost) => sum + cost.miles, 0),
  };
}

/** The best fare of each leg. Legs do not constrain each other, so this is the best plan. */
export function bestPlan(trip: Trip): Fare[] {
  return flightsByLeg(trip).map((flights, index) => {
    if (flights.length === 0) {
      throw new MillasError("missing-leg", `No flight goes from city ${index + 1} to city ${index + 2}.`);
    }
    return bestFare(flights);
  });
}

export function solve(trip: Trip): Cost {
  return total(bestPlan(trip));
}
