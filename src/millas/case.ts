/** The statement's a, b, d and m. */
export interface Flight {
  readonly from: number;
  readonly to: number;
  readonly pesos: number;
  readonly miles: number;
}

export interface Trip {
  readonly cities: number;
  readonly flights: readonly Flight[];
}

/** `number` counts from 1, in input order. */
export interface NumberedFlight extends Flight {
  readonly number: number;
}

export interface Cost {
  readonly pesos: number;
  readonly miles: number;
}

export const CASH_ONLY = -1;

export function takesMiles({ miles }: Flight): boolean {
  return miles !== CASH_ONLY;
}

export function numberFlights({ flights }: Trip): NumberedFlight[] {
  return flights.map(({ from, to, pesos, miles }, index) => ({ from, to, pesos, miles, number: index + 1 }));
}

export function fliesALeg({ from, to }: Pick<Flight, "from" | "to">, cities: number): boolean {
  return from >= 1 && to === from + 1 && to <= cities;
}

/** Entry 0 holds the flights of leg 1 → 2, in input order. */
export function flightsByLeg(trip: Trip): NumberedFlight[][] {
  const legs = Array.from({ length: trip.cities - 1 }, (): NumberedFlight[] => []);
  for (const flight of numberFlights(trip)) {
    if (fliesALeg(flight, trip.cities)) legs[flight.from - 1]?.push(flight);
  }
  return legs;
}

/** The starting city of each leg that has no flight. */
export function missingLegs(trip: Trip): number[] {
  return flightsByLeg(trip).flatMap((flights, index) => (flights.length === 0 ? [index + 1] : []));
}

export function hasFreeFlight({ flights }: Trip): boolean {
  return flights.some(({ pesos }) => pesos === 0);
}

export function withNoFreeFlight({ cities, flights }: Trip): Trip {
  return { cities, flights: flights.map((flight) => ({ ...flight, pesos: flight.pesos || 1 })) };
}

/** The grader's input format: ASCII, single spaces, LF. */
export function formatCase({ cities, flights }: Trip): string {
  const rows = flights.map(({ from, to, pesos, miles }) => `${from} ${to} ${pesos} ${miles}\n`);
  return `${cities} ${flights.length}\n${rows.join("")}`;
}

export function graderLine({ pesos, miles }: Cost): string {
  return `${pesos} ${miles}`;
}
