import type { Detector } from "../../../tutor/clues/clue.js";
import { hasTellingNumbers } from "./conditions.js";
import { findSlip } from "./slips.js";

export const loopSlip: Detector = (evidence) => {
  const id = hasTellingNumbers(evidence) ? findSlip(evidence.runs) : undefined;
  return id ? [{ id }] : [];
};
