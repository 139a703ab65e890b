// What follows a verdict, in Discord and in the terminal: a better case, the faulty line, and then the reason.

import type { Judgement } from "./judge/judge.js";
import type { Problem, WithRunner } from "./problem.js";
import { ALONE, type Hinted, type Sandbox } from "./worker/sandbox.js";

export interface Submitted {
  source: string;
  problem: Problem;
  judgement: Judgement;
  withRunner: WithRunner;
  /** How far to go. */
  wants: "case" | "line" | "reason";
}

export interface Progress {
  judgement: Judgement;
  hint?: Hinted;
  /** What is being looked for now, if anything. */
  next?: Submitted["wants"];
}

function searching({ judgement, wants }: Submitted): Progress {
  const found = judgement.investigation;
  if (found?.isUnfinished) return { judgement, next: "case" };
  return { judgement, next: found && !found.isWholeStory && wants !== "case" ? "line" : undefined };
}

/** Yields the verdict, and then each time that there is more to show. */
export async function* followUp(
  sandbox: Sandbox,
  submitted: Submitted,
  task = ALONE,
): AsyncGenerator<Progress> {
  const { source, problem, withRunner, wants } = submitted;
  let { judgement } = submitted;
  yield searching(submitted);
  const found = judgement.investigation;
  const better = found?.isUnfinished ? await problem.lookFurther?.(found, withRunner) : undefined;
  if (better) {
    judgement = { ...judgement, investigation: better };
    yield searching({ ...submitted, judgement });
  }
  const hint = wants === "case" ? undefined : await sandbox.repair(source, problem, judgement, task);
  if (!hint) return;
  const { repair, shown } = hint;
  const hasReason = wants === "reason" && !repair.isTentative;
  yield { judgement, hint, next: hasReason ? "reason" : undefined };
  if (!hasReason) return;
  const { input } = shown.smallest.case;
  const trace = await sandbox.trace(source, problem, input, repair.withHint, { ...task, kind: "hint" });
  if (trace) yield { judgement, hint: { shown, repair: { ...repair, trace } } };
}
