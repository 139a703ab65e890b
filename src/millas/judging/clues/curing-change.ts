import type { Detector } from "../../../tutor/clues/clue.js";
import { failed } from "../../../tutor/judge/runner.js";
import type { Case } from "../../case.js";
import { isUnexplained } from "./conditions.js";
import { findContrast } from "./contrast.js";

/** How many other failures a change is tried on. */
const SAMPLE = 10;
const MOST_FLIGHTS = 30;
const SEARCH_MS = 3000;

/** A change to the case that makes the failure go away. */
export const curingChange: Detector = async (evidence) => {
  const { runner, smallest, runs, found } = evidence;
  const isUnplacedCrash = smallest.verdict === "crash" && !found.some(({ line }) => line);
  if (!isUnplacedCrash && !isUnexplained(evidence)) return [];

  const others = runs.filter(
    (run) =>
      run !== smallest && run.verdict === smallest.verdict && run.problem.flights.length <= MOST_FLIGHTS,
  );
  // The largest of the small ones have the most in them.
  const sample = others.slice(-SAMPLE).map(({ problem }) => problem);
  const deadline = performance.now() + SEARCH_MS;
  const passes = async (problem: Case) => performance.now() < deadline && !failed(await runner.run(problem));
  const contrast = await findContrast(smallest.problem, sample, passes);
  return contrast ? [contrast] : [];
};
