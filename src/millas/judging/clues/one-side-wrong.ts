import type { Detector } from "../../../tutor/clues/clue.js";
import { solve } from "../../solver.js";
import { isUnexplained } from "./conditions.js";
import { infinityClue } from "./impossible-number.js";

export const oneSideWrong: Detector = (evidence) => {
  if (!isUnexplained(evidence) || infinityClue(evidence)) return [];
  const isAlwaysRight = (unit: "pesos" | "miles") =>
    evidence.runs.every(({ printed, problem }) => printed.numbers?.[unit] === String(solve(problem)[unit]));
  if (isAlwaysRight("pesos")) return [{ id: "only-miles" }];
  return isAlwaysRight("miles") ? [{ id: "only-pesos" }] : [];
};
