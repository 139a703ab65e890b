import type { Clue, Detector, Evidence } from "../../../tutor/clues/clue.js";
import { hasTellingNumbers, isUnexplained } from "./conditions.js";
import { findConstant } from "./constants.js";

/** For a number that comes from a constant of the source, or that is too large to come from the prices. */
export function infinityClue(evidence: Evidence): Clue | undefined {
  const { impossible } = evidence.diagnosis;
  if (!impossible || !hasTellingNumbers(evidence)) return undefined;
  const constant = findConstant(evidence.source, impossible, evidence.smallest.problem);
  const isInfinity = constant !== undefined || (impossible.kind === "huge" && isUnexplained(evidence));
  return isInfinity ? { id: "impossible-number", ...impossible, ...constant } : undefined;
}

export const leakedInfinity: Detector = (evidence) => {
  const clue = infinityClue(evidence);
  return clue ? [clue] : [];
};

/** A -1 that was paid, or prices that were paid more than once. */
export const impossiblePrice: Detector = (evidence) => {
  const { impossible } = evidence.diagnosis;
  return impossible && isUnexplained(evidence) ? [{ id: "impossible-number", ...impossible }] : [];
};
