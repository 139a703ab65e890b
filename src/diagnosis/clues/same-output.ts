import type { Detector } from "./clue.js";
import { alwaysPrintsTheSame, hasFoundSlip, hasTellingNumbers } from "./conditions.js";

export const sameOutput: Detector = (evidence) => {
  if (!hasTellingNumbers(evidence) || hasFoundSlip(evidence)) return [];
  return alwaysPrintsTheSame(evidence) ? [{ id: "same-output" }] : [];
};
