import { isWholeStory } from "../clues/clue.js";
import type { RepairJob } from "../sandbox/protocol.js";
import type { Judgement } from "./judge.js";

/** What to ask the sandbox for, unless the program is right or has no slip to find. */
export function repairJobFor(
  source: string,
  { investigation }: Judgement,
  seed: number,
): RepairJob | undefined {
  if (!investigation || investigation.clues.some(isWholeStory)) return undefined;
  return { kind: "repair", source, seed, faults: investigation.smallest.execution.faults };
}
