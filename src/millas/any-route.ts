import { type Cost, type NumberedFlight, numberFlights, type Trip } from "./case.js";
import { bestFare, compareCosts, type Fare, total } from "./solver.js";

interface Arrival extends Cost {
  city: number;
  by?: { fare: Fare; previous: Arrival };
}

/** Keeps `queue` sorted dearest first, so that the cheapest arrival is a `pop` away. */
function enqueue(queue: Arrival[], arrival: Arrival): void {
  let [low, high] = [0, queue.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (compareCosts(queue[middle] ?? arrival, arrival) > 0) low = middle + 1;
    else high = middle;
  }
  queue.splice(low, 0, arrival);
}

/** Dijkstra from city 1 to city N: the higher levels' problem. Entry i is the fare that leaves city i + 1. */
export function cheapestRoute(trip: Trip): Fare[][] {
  const departures = Array.from({ length: trip.cities }, (): NumberedFlight[] => []);
  for (const flight of numberFlights(trip)) {
    if (flight.to >= 1 && flight.to <= trip.cities) departures[flight.from - 1]?.push(flight);
  }

  const reached = new Map<number, Arrival>();
  const queue: Arrival[] = [{ city: 1, pesos: 0, miles: 0 }];
  for (let previous = queue.pop(); previous; previous = queue.pop()) {
    if (reached.has(previous.city)) continue;
    reached.set(previous.city, previous);
    for (const flight of departures[previous.city - 1] ?? []) {
      const fare = bestFare([flight]);
      enqueue(queue, { city: flight.to, ...total([previous, fare]), by: { fare, previous } });
    }
  }

  const plan = Array.from({ length: trip.cities - 1 }, (): Fare[] => []);
  for (let step = reached.get(trip.cities)?.by; step; step = step.previous.by) {
    plan[step.previous.city - 1]?.push(step.fare);
  }
  return plan;
}
