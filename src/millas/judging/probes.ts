// The cases on which a repair is looked for, and proven.

import { randomInt } from "node:crypto";
import { Random } from "../../random.js";
import type { Probe, Probes } from "../../tutor/case.js";
import { CONTEST } from "../bounds.js";
import { formatCase, graderLine, hasFreeFlight, type Trip, withNoFreeFlight } from "../case.js";
import { CROWDED_CASES, judgingTrips } from "../cases/judging-cases.js";
import { distinctVersions } from "../cases/legible.js";
import { randomCase, variedCase } from "../cases/random-case.js";
import { compareSizes } from "../cases/shrink.js";
import { oneFlight, UNPACKED_WORLD } from "../cases/small-world.js";
import { solve } from "../solver.js";
import { caseOf } from "./trip-runs.js";

const RANDOM_CASES = 300;
const LEGIBLE_CASES = 120;
/** Some come out the same, which leaves over 200. */
const UNSEEN_CASES = 230;

/** With `always-miles`, a program may spend too many miles where a flight is free, and nothing else. */
function probeOf(trip: Trip): Probe {
  const { pesos, miles } = solve(trip);
  const toleratedUpTo = hasFreeFlight(trip)
    ? graderLine({ pesos, miles: solve(withNoFreeFlight(trip)).miles })
    : undefined;
  return { input: formatCase(trip), answer: graderLine({ pesos, miles }), toleratedUpTo };
}

const distinct = (trips: readonly Trip[]) => [
  ...new Map(trips.map(probeOf).map((probe) => [probe.input, probe])).values(),
];

export function randomProbes(seed: number, count: number): Probe[] {
  const random = new Random(seed);
  return distinct(Array.from({ length: count }, () => variedCase(random)));
}

/** An edit can fit the judging set and still be wrong. */
export const unseenProbes = () => randomProbes(randomInt(2 ** 32), UNSEEN_CASES);

/** Small, and with prices that are all different. */
function legibleTrips(seed: number): Trip[] {
  const random = new Random(seed);
  const trips = Array.from({ length: LEGIBLE_CASES }, () => {
    const cities = random.int(2, 4);
    const flights = cities + random.int(-1, 2);
    const shape = { cities, flights, fares: "mixed", maxPrice: 1000, zeroOneIn: 1e9 } as const;
    return distinctVersions(randomCase(random, shape)).slice(0, 1);
  });
  return trips.flat().sort(compareSizes);
}

export function probesOf(seed: number): Probes {
  const judging = [...judgingTrips(seed), ...CROWDED_CASES].sort(compareSizes);
  // `always-miles` would hide any other bug where a flight is free.
  const paying = judging.filter(hasFreeFlight).map(withNoFreeFlight);
  const both = distinct([...judging, ...paying].sort(compareSizes));
  return {
    search: [...both, ...randomProbes(seed, RANDOM_CASES), ...distinct(UNPACKED_WORLD)],
    proof: distinct(judging),
    showable: [...legibleTrips(seed), ...[...paying, ...judging].sort(compareSizes)].map(caseOf),
    mostItems: CONTEST.flights,
    toleratedFlaw: {
      sign: { ...probeOf(oneFlight(0)), output: "0 3" },
      clear: distinct([oneFlight(0), oneFlight(7)]),
      proof: distinct(paying),
    },
  };
}
