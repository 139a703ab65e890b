// What several detectors ask of the evidence.

import { alwaysPrintsTheSame, hasFound } from "../../../tutor/clues/clue.js";
import type { MillasEvidence } from "./evidence.js";
import { isSlipId } from "./slips.js";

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
