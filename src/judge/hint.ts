import { isWholeStory } from "../diagnosis/clues/clue.js";
import type { Judgement } from "./judge.js";
import type { RepairJob } from "./sandbox/protocol.js";

/** What to ask the sandbox for, unless the program is right or has no slip to find. */
export function repairJobFor(
  source: string,
  { investigation }: Judgement,
  seed: number,
): RepairJob | undefined {
  if (!investigation || investigation.clues.some(isWholeStory)) return undefined;
  return { kind: "repair", source, seed, faults: investigation.smallest.execution.faults };
}
