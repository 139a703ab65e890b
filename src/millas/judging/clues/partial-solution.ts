import { narrow } from "../../diagnosis/diagnose.js";
import { SUSPECTS } from "../../mistakes.js";
import { subtasksOf } from "../../subtasks.js";
import type { MillasDetector, MillasEvidence } from "./evidence.js";
import { type InputUse, useOfInputs } from "./input-use.js";

/** On the cases of no subtask but the last, it prints one thing, or what solves a subtask and nothing more. */
function givesUpOnTheRest({ runs }: MillasEvidence): boolean {
  const general = runs.filter(({ trip }) => subtasksOf(trip).length === 1);
  if (new Set(general.map(({ execution }) => execution.stdout)).size === 1) return true;
  const shortcuts = SUSPECTS.filter(({ id }) => id === "sums-all-flights" || id === "never-miles");
  return general.reduce((left, run) => narrow(left, run.trip, run.printed), shortcuts).length > 0;
}

/** A slip gives the same outputs as not trying, so the source has to show it. */
function doesNotTry(use: InputUse, evidence: MillasEvidence): boolean {
  if (!use.hasLoop || use.unused.includes("m")) return true;
  if (use.unused.includes("a") && use.unused.includes("b")) return true;
  if (use.unused.includes("N") && use.namesCities) return true;
  return use.checksSize && givesUpOnTheRest(evidence);
}

/** Solving some subtasks and leaving the rest is how beginners are taught to score. */
export const partialSolution: MillasDetector = (evidence) => {
  const { subtasks } = evidence.score;
  const passed = subtasks.filter((subtask) => subtask.passed).map(({ id }) => id);
  const next = subtasks.find((subtask) => !subtask.passed);
  const use = useOfInputs(evidence.source);
  if (passed.length === 0 || !next || !use || !doesNotTry(use, evidence)) return [];
  return [{ id: "partial-solution", passed, points: evidence.score.points, next: next.id }];
};
