// The built files, because the sandbox starts its child from the file beside it.
import { judgementJson } from "../../dist/src/cli/judge-report.js";
import { millasSubject } from "../../dist/src/report/millas-subject.js";
import { Sandbox } from "../../dist/src/tutor/worker/sandbox.js";

export const USUAL_LIMITS = { compileSeconds: 60, judgingSeconds: 150, hintSeconds: 100 };
export const limits = { ...USUAL_LIMITS };

/** One for all the files that a worker of Vitest's runs. Its child ends with that worker. A bug in it is thrown. */
export const sandbox = new Sandbox({ limits });

export const subject = millasSubject("es", { seed: 1, timeLimit: 2 });
export const { problem } = subject;

export const outcomeOf = (source, trial = {}) => sandbox.judge(source, problem, { timeLimit: 2, ...trial });

export async function judge(source, trial = {}) {
  const { judgement, failure } = await outcomeOf(source, trial);
  if (failure) return { failure };
  return {
    ...judgementJson(subject, judgement.score, judgement.investigation),
    notes: judgement.notes,
    verdict: judgement.investigation?.smallest.verdict,
  };
}

export async function repair(source) {
  const { judgement } = await outcomeOf(source);
  return (await sandbox.repair(source, problem, judgement))?.repair;
}
