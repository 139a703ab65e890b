// What several detectors ask of the evidence.

import type { Clue, Evidence } from "../../../tutor/clues/clue.js";
import { isSlipId } from "./slips.js";

export function hasFound({ found }: Evidence, id: Clue["id"]): boolean {
  return found.some((clue) => clue.id === id);
}

export function isKnownMistake({ diagnosis }: Evidence): boolean {
  return diagnosis.matches.length > 0;
}

export function alwaysPrintsTheSame({ runs }: Evidence): boolean {
  return new Set(runs.map(({ execution }) => execution.stdout)).size === 1;
}

/** A wrong answer that is no known mistake. The numbers of an unset variable are garbage, and say nothing. */
export function hasTellingNumbers(evidence: Evidence): boolean {
  const isWrong = evidence.smallest.verdict === "wrong-answer";
  return isWrong && !isKnownMistake(evidence) && !hasFound(evidence, "uninitialized");
}

export function hasFoundSlip({ found }: Evidence): boolean {
  return found.some(({ id }) => isSlipId(id));
}

/** No one rule gives all the outputs, so smaller observations are worth making. */
export function isUnexplained(evidence: Evidence): boolean {
  return hasTellingNumbers(evidence) && !hasFoundSlip(evidence) && !alwaysPrintsTheSame(evidence);
}
