import type { z } from "zod";
import { type Job, stepOf } from "./protocol.js";
import type { Turn } from "./scheduler.js";
/** Has the child do a job a step at a time, for at most `seconds`. Undefined if the job found nothing, or did not end. */
export async function runJob<T>(
  turn: Turn,
  job: Job,
  schema: z.ZodType<T>,
  seconds: number,
): Promise<T | undefined> {
  const end = turn.now() + seconds * 1000;
  for (let isFirst = true; turn.now() < end; isFirst = false) {
    // A step usually takes under a second. This is the most that one can hold up a verdict.
    const allowed = Math.min((end - turn.now()) / 1000, seconds / 2);
    const step = await turn.ask(
      { task: "step", job: isFirst ? job : undefined, seconds: allowed },
      stepOf(schema),
      allowed,
    );
    if (step.isDone) return step.result;
  }
  return undefined;
}
