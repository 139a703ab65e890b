import type { Detector } from "./clue.js";

const FEW_FLIGHTS = 8;

export const endlessLoop: Detector = ({ smallest: { problem, verdict, execution } }) => {
  if (verdict !== "timeout") return [];
  if (problem.flights.length > FEW_FLIGHTS) return [{ id: "slow-on-large" }];
  return execution.loopLine ? [{ id: "endless-loop", line: execution.loopLine }] : [];
};
