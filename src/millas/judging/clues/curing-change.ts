import { failed } from "../../../tutor/judge/runner.js";
import type { Trip } from "../../case.js";
import { runTrip } from "../trip-runs.js";
import { findContrast } from "./contrast.js";
import { isUnexplained, type MillasDetector } from "./evidence.js";

/** How many other failures a change is tried on. */
const SAMPLE = 10;
const MOST_FLIGHTS = 30;
const SEARCH_MS = 3000;

/** A change to the case that makes the failure go away. */
export const curingChange: MillasDetector = async (evidence) => {
  const { runner, smallest, runs, found } = evidence;
  const isUnplacedCrash = smallest.verdict === "crash" && !found.some(({ line }) => line);
  if (!isUnplacedCrash && !isUnexplained(evidence)) return [];

  const alike = runs.filter((run) => run !== smallest && run.verdict === smallest.verdict);
  const others = alike.filter(({ trip }) => trip.flights.length <= MOST_FLIGHTS);
  // The largest of the small ones have the most in them.
  const sample = others.slice(-SAMPLE).map(({ trip }) => trip);
  const deadline = runner.now() + SEARCH_MS;
  const passes = async (trip: Trip) => runner.now() < deadline && !failed(await runTrip(runner, trip));
  const contrast = await findContrast(smallest.trip, sample, passes);
  return contrast ? [contrast] : [];
};
