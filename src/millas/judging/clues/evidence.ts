import type { Score } from "../../../score.js";
import type { Clue, Detector, Evidence, Sighting } from "../../../tutor/clues/clue.js";
import { alwaysPrintsTheSame, hasFound } from "../../../tutor/clues/clue.js";
import type { Trip } from "../../case.js";
import type { Diagnosis } from "../../diagnosis/diagnose.js";
import type { Impossible } from "../../diagnosis/impossible.js";
import type { Fare } from "../../solver.js";
import type { TripRun } from "../trip-runs.js";
import type { Contrast } from "./contrast.js";
import { isSlipId, type SlipId } from "./slips.js";

/** The clues that have no values of their own. */
type PlainId =
  | SlipId
  | "same-output"
  | "only-pesos"
  | "only-miles"
  | "slow-on-large"
  | "two-lines"
  | "extra-numbers"
  | "missing-numbers"
  | "misplaced-price";

/** The tutor's clues, and those that speak of flights. */
export type MillasClue =
  | Clue
  | (Sighting &
      (
        | { id: PlainId }
        | ({ id: "impossible-number"; constant?: string } & Impossible)
        | { id: "partial-solution"; passed: number[]; points: number; next: number }
        | { id: "what-was-paid"; trip: Trip; fares: Fare[] }
        | { id: "miles-cap"; isAnyRoute: boolean }
        | Contrast
      ));

export interface MillasEvidence extends Evidence {
  score: Score;
  smallest: TripRun;
  runs: TripRun[];
  diagnosis: Diagnosis;
  found: readonly MillasClue[];
}

export type MillasDetector = Detector<MillasEvidence, MillasClue>;

// What several detectors ask of the evidence.

/** A wrong answer that is no known mistake. The numbers of an unset variable are garbage, and say nothing. */
export function hasTellingNumbers(evidence: MillasEvidence): boolean {
  const isWrong = evidence.smallest.verdict === "wrong-answer";
  return isWrong && !evidence.isExplained && !hasFound(evidence, "uninitialized");
}

export function hasFoundSlip({ found }: MillasEvidence): boolean {
  return found.some(({ id }) => isSlipId(id));
}

/** No one rule gives all the outputs, so smaller observations are worth making. */
export function isUnexplained(evidence: MillasEvidence): boolean {
  return hasTellingNumbers(evidence) && !hasFoundSlip(evidence) && !alwaysPrintsTheSame(evidence);
}
