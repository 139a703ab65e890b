import { fatalFault, runCase } from "../../runners/runner.js";
import type { Detector } from "./clue.js";

const FEW_FLIGHTS = 8;

export const endlessLoop: Detector = async ({ runner, smallest: { problem, verdict } }) => {
  if (verdict !== "timeout") return [];
  if (problem.flights.length > FEW_FLIGHTS) return [{ id: "slow-on-large" }];
  const counted = await runner.program.rebuild?.("counted");
  if (!counted) return [];
  const stopped = fatalFault((await runCase(counted, problem, 2 * runner.timeLimit)).execution);
  if (stopped?.kind !== "endless-loop") return [];
  const line = await counted.lineAt?.(stopped.addresses ?? []);
  return line ? [{ id: "endless-loop", line }] : [];
};
