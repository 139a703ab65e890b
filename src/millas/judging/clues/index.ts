import type { Clue } from "../../../tutor/clues/clue.js";
import { findClues } from "../../../tutor/clues/index.js";
import { curingChange } from "./curing-change.js";
import type { MillasClue, MillasDetector, MillasEvidence } from "./evidence.js";
import { impossiblePrice, leakedInfinity } from "./impossible-number.js";
import { milesCap } from "./miles-cap.js";
import { loopSlip, misplacedPrice, oneSideWrong, outputFormat, sameOutput } from "./outputs.js";
import { partialSolution } from "./partial-solution.js";
import { whatWasPaid } from "./what-was-paid.js";

const FEW_FLIGHTS = 8;

type Facts = Omit<MillasEvidence, "found">;

const isSlowOnLarge = ({ smallest: { verdict, trip } }: Facts) =>
  verdict === "timeout" && trip.flights.length > FEW_FLIGHTS;

/** Scripts know these by the ids that they have on this problem. */
const OWN_IDS = {
  "line-breaks": "two-lines",
  "missing-last": "missing-numbers",
  "extra-last": "extra-numbers",
} as const;

function adapt(clue: Clue, facts: Facts): MillasClue | undefined {
  const { id, line } = clue;
  if (id === "endless-loop" && isSlowOnLarge(facts)) return undefined;
  if (id === "line-breaks" || id === "missing-last" || id === "extra-last") return { id: OWN_IDS[id], line };
  // Of the slips that the source shows, only `if (d = 0)` can be why a program ignores a free flight.
  const isInSource = "names" in clue ? id !== "uninitialized" : id === "only-first-item";
  const isAlwaysMiles = facts.diagnosis.matches[0]?.id === "always-miles";
  return isAlwaysMiles && isInSource && id !== "assignment-in-condition" ? undefined : clue;
}

/** The most telling first. A known mistake is shown after the last clue that has a line. */
const DETECTORS: MillasDetector[] = [
  outputFormat,
  (facts) => (isSlowOnLarge(facts) ? [{ id: "slow-on-large" }] : []),
  loopSlip,
  leakedInfinity,
  sameOutput,
  curingChange,
  impossiblePrice,
  misplacedPrice,
  oneSideWrong,
  whatWasPaid,
];

export function findMillasClues(facts: Facts) {
  const wholeStories = [milesCap, partialSolution];
  return findClues<Facts, MillasClue>(facts, { wholeStories, detectors: DETECTORS, adapt });
}
