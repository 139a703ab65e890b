import { z } from "zod";
import { COUNTED } from "../runners/measurements.js";
import type { SandboxCalls, ToolResult } from "../runners/program.js";
import { type Job, stepOf, TOOL_RESULTS } from "./protocol.js";
import type { Turn } from "./scheduler.js";

/** Has the child do a job a step at a time, for at most `seconds`. Undefined if the job found nothing, or did not end. */
export async function runJob<T>(turn: Turn, job: Job, schema: z.ZodType<T>, seconds: number) {
  const end = turn.now() + seconds * 1000;
  for (let isFirst = true; turn.now() < end; isFirst = false) {
    // A step usually takes under a second. This is the most that one can hold up a verdict.
    const allowed = Math.min((end - turn.now()) / 1000, seconds / 2);
    const request = { task: "step", job: isFirst ? job : undefined, seconds: allowed } as const;
    const step = await turn.ask(request, stepOf(schema), allowed);
    if (step.isDone) return step.result;
  }
  return undefined;
}

const JOB_SECONDS = 30;

/** `inTurn` gives the turn that the caller already has, or waits for a new one. */
export function sandboxCalls(inTurn: <T>(work: (turn: Turn) => Promise<T>) => Promise<T>): SandboxCalls {
  const ask = <T>(job: Job, schema: z.ZodType<T>) => inTurn((turn) => runJob(turn, job, schema, JOB_SECONDS));
  return {
    runTool: (tool, calls, seconds) =>
      inTurn(async (turn) => {
        const results: ToolResult[] = [];
        while (results.length < calls.length) {
          const request = { task: "run-tool", tool, calls: calls.slice(results.length), seconds } as const;
          results.push(...(await turn.ask(request, TOOL_RESULTS.min(1), seconds)));
        }
        return results;
      }),
    findPrinter: (source, harness, input, offset) =>
      ask({ kind: "printer", source, harness, input, offset }, z.number()),
    countSteps: (source, harness, growing, slow) =>
      ask({ kind: "steps", source, harness, growing, slow }, COUNTED),
  };
}
