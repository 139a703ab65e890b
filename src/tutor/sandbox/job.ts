import type { z } from "zod";
import { type Child, ChildEnded } from "./child-process.js";
import { type Job, stepOf } from "./protocol.js";

let jobs = 0;

/**
 * Has the child do a job a step at a time, for at most `seconds` of its own work. Before each step it asks
 * `mayGoOn`, which can keep it waiting. Undefined if the job found nothing, or did not end.
 */
export async function runJob<T>(
  child: Child,
  job: Job,
  schema: z.ZodType<T>,
  seconds: number,
  mayGoOn: () => Promise<boolean> = async () => true,
): Promise<T | undefined> {
  const id = jobs++;
  try {
    for (let left = seconds; left > 0 && (await mayGoOn()); ) {
      // A step usually takes a second. This is the most that one can hold up a verdict.
      const [started, allowed] = [performance.now(), Math.min(left, seconds / 2)];
      const step = await child.ask({ task: "step", id, job, seconds: allowed }, stepOf(schema), allowed);
      if (step.isDone) return step.result;
      left -= (performance.now() - started) / 1000;
    }
    await child.ask({ task: "abandon", id }, stepOf(schema), 0);
  } catch (error) {
    if (!(error instanceof ChildEnded)) throw error;
  }
  return undefined;
}
