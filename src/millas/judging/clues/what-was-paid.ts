// A wrong plan has no faulty line. But where a case's prices are distinct, its output usually tells which were paid.

import { numberFlights, type Trip } from "../../case.js";
import { pricesOf, reprice, SMALL_PRICE } from "../../cases/legible.js";
import { printsNumbers } from "../../reader/read-output.js";
import { type Fare, faresOf, total } from "../../solver.js";
import { runTrip } from "../trip-runs.js";
import { hasTellingNumbers, type MillasDetector } from "./evidence.js";

const MOST_FLIGHTS = 7;
const MOST_TIMES = 2;

/** Every way to pay each fare up to twice, for that total. */
function waysToPay(fares: Fare[], amount: number): Fare[][] {
  const [fare, ...others] = fares;
  if (!fare || amount < 0) return amount === 0 ? [[]] : [];
  const options = Array.from({ length: MOST_TIMES + 1 }, (_, times) => Array<Fare>(times).fill(fare));
  return options.flatMap((paid) => {
    const left = amount - paid.length * (fare.pesos + fare.miles);
    return waysToPay(others, left).map((rest) => [...paid, ...rest]);
  });
}

/** The same order of prices, so that the program chooses alike, but with other sums. */
function withOtherPrices(trip: Trip, factor: number): Trip {
  const sorted = pricesOf(trip).sort((a, b) => a - b);
  return reprice(trip, (price) => factor * price + (sorted.indexOf(price) ** 3 % factor));
}

/** A sum can fit by chance, so a reading must also foretell the output with other prices, and be the only one that does. */
export const whatWasPaid: MillasDetector = async (evidence) => {
  const { runner, smallest } = evidence;
  const { trip, printed } = smallest;
  const hasPlainPrices = pricesOf(trip).every((price) => price !== 0 && price <= SMALL_PRICE);
  const hasLine = evidence.found.some(({ line, isElsewhere }) => line && !isElsewhere);
  if (trip.flights.length > MOST_FLIGHTS || !hasPlainPrices || hasLine || !hasTellingNumbers(evidence))
    return [];
  const all = faresOf(numberFlights(trip));
  const paidBy = (payment: Fare["payment"]) => all.filter((fare) => fare.payment === payment);
  const ways = (payment: Fare["payment"], amount?: string) => waysToPay(paidBy(payment), Number(amount));
  let readings = ways("cash", printed.numbers?.pesos).flatMap((cash) =>
    ways("miles", printed.numbers?.miles).map((miles) => [...cash, ...miles]),
  );
  for (const factor of readings.length > 0 ? [11, 17] : []) {
    const other = withOtherPrices(trip, factor);
    const [run, fares] = [await runTrip(runner, other), faresOf(numberFlights(other))];
    readings = readings.filter((paid) =>
      printsNumbers(run.printed, total(paid.flatMap((fare) => fares[all.indexOf(fare)] ?? []))),
    );
  }
  const [fares, ...others] = readings;
  return fares?.length && others.length === 0 ? [{ id: "what-was-paid", trip, fares }] : [];
};
