import { findSlip } from "../slips.js";
import type { Detector } from "./clue.js";
import { hasTellingNumbers } from "./conditions.js";

export const loopSlip: Detector = (evidence) => {
  const id = hasTellingNumbers(evidence) ? findSlip(evidence.runs) : undefined;
  return id ? [{ id }] : [];
};
