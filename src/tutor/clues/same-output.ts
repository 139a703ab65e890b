import {
  alwaysPrintsTheSame,
  hasFoundSlip,
  hasTellingNumbers,
} from "../../millas/judging/clues/conditions.js";
import type { Detector } from "./clue.js";

export const sameOutput: Detector = (evidence) => {
  if (!hasTellingNumbers(evidence) || hasFoundSlip(evidence)) return [];
  return alwaysPrintsTheSame(evidence) ? [{ id: "same-output" }] : [];
};
