import { alwaysPrintsTheSame } from "../../../tutor/clues/clue.js";
import { hasFoundSlip, hasTellingNumbers } from "./conditions.js";
import type { MillasDetector } from "./evidence.js";

export const sameOutput: MillasDetector = (evidence) => {
  if (!hasTellingNumbers(evidence) || hasFoundSlip(evidence)) return [];
  return alwaysPrintsTheSame(evidence) ? [{ id: "same-output" }] : [];
};
