import { hasTellingNumbers, isUnexplained } from "./conditions.js";
import { findConstant } from "./constants.js";
import type { MillasClue, MillasDetector, MillasEvidence } from "./evidence.js";

/** For a number that comes from a constant of the source, or that is too large to come from the prices. */
export function infinityClue(evidence: MillasEvidence): MillasClue | undefined {
  const { impossible } = evidence.diagnosis;
  if (!impossible || !hasTellingNumbers(evidence)) return undefined;
  const constant = findConstant(evidence.source, impossible, evidence.smallest.trip);
  const isInfinity = constant !== undefined || (impossible.kind === "huge" && isUnexplained(evidence));
  return isInfinity ? { id: "impossible-number", ...impossible, ...constant } : undefined;
}

export const leakedInfinity: MillasDetector = (evidence) => {
  const clue = infinityClue(evidence);
  return clue ? [clue] : [];
};

/** A -1 that was paid, or prices that were paid more than once. */
export const impossiblePrice: MillasDetector = (evidence) => {
  const { impossible } = evidence.diagnosis;
  return impossible && isUnexplained(evidence) ? [{ id: "impossible-number", ...impossible }] : [];
};
