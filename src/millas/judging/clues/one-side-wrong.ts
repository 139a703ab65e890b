import { solve } from "../../solver.js";
import { isUnexplained } from "./conditions.js";
import type { MillasDetector } from "./evidence.js";
import { infinityClue } from "./impossible-number.js";

export const oneSideWrong: MillasDetector = (evidence) => {
  if (!isUnexplained(evidence) || infinityClue(evidence)) return [];
  const isAlwaysRight = (unit: "pesos" | "miles") =>
    evidence.runs.every(({ printed, trip }) => printed.numbers?.[unit] === String(solve(trip)[unit]));
  if (isAlwaysRight("pesos")) return [{ id: "only-miles" }];
  return isAlwaysRight("miles") ? [{ id: "only-pesos" }] : [];
};
