import { hasTellingNumbers } from "./conditions.js";
import type { MillasDetector } from "./evidence.js";
import { findSlip } from "./slips.js";

export const loopSlip: MillasDetector = (evidence) => {
  const id = hasTellingNumbers(evidence) ? findSlip(evidence.runs) : undefined;
  return id ? [{ id }] : [];
};
