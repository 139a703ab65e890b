// The built file, because the sandbox starts its child from the file beside it.
import { Sandbox } from "../../../dist/src/tutor/sandbox/sandbox.js";
import { judgementJson } from "../../../src/cli/judge-report.js";

export const USUAL_LIMITS = { compileSeconds: 60, judgingSeconds: 150, hintSeconds: 100 };
export const limits = { ...USUAL_LIMITS };

/** One for all the files that a worker of Vitest's runs. Its child ends with that worker. */
export const sandbox = new Sandbox(limits);

export async function judge(source, trial = {}) {
  const { judgement, failure } = await sandbox.judge(source, { seed: 1, timeLimit: 2, ...trial });
  if (failure) return { failure };
  return {
    ...judgementJson("es", judgement),
    notes: judgement.notes,
    verdict: judgement.investigation?.smallest.verdict,
  };
}
