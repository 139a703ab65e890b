import type { JudgingRequest, Request } from "../../src/discord/command.js";
import { ExpectedError } from "../../src/discord/expected-error.js";
import { judgeBotText } from "../../src/locales/judge-bot.js";
import { traceText } from "../../src/locales/trace.js";
import { traceLines } from "../../src/report/trace.js";
import type { Case } from "../../src/tutor/case.js";
import type { Trial } from "../../src/tutor/judge/judge.js";
import type { Investigation, Problem } from "../../src/tutor/problem.js";
import { Refused, type Task } from "../../src/tutor/worker/scheduler.js";
import { pageView } from "./trace.js";

const PROGRESS_MS = 3000;

/** For a deferred reply, which shows the student's place while they wait. */
export async function inTurn<T>(
  { reply, language, user }: Request,
  work: (task: Task) => Promise<T>,
): Promise<T> {
  try {
    return await work({ user, onPlace: (ahead) => reply.progress(judgeBotText[language].waiting(ahead)) });
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    const isOwn = error.reason === "user's queue is full";
    throw new ExpectedError(
      error.reason,
      (language) => judgeBotText[language][isOwn ? "ownQueueFull" : "queueFull"],
    );
  }
}

/** With the `trial` of a verdict that had a hint, the trace is marked. */
export async function sendTrace(
  request: JudgingRequest,
  source: string,
  problem: Problem,
  shown: Case,
  trial?: Trial,
): Promise<void> {
  const { reply, language, sandbox, hints } = request;
  const trace = await inTurn(request, (task) =>
    sandbox.trace(source, problem, shown, hints === "off" ? undefined : trial, task),
  );
  await (trace
    ? reply.fill(pageView(language, traceLines(language, trace, shown), 1))
    : reply.tell(traceText[language].cannotFollow));
}

/** A judgement that takes long also shows how far it has got. */
export function judgeInTurn<Found extends Investigation>(
  request: JudgingRequest,
  source: string,
  problem: Problem<Found>,
  trial: Trial,
) {
  const { reply, language, sandbox } = request;
  let [latest, shown] = ["", ""];
  const onCase = (done: number, cases: number) => {
    latest = judgeBotText[language].running(done, cases);
  };
  const timer = setInterval(() => {
    if (latest !== shown) reply.progress(latest);
    shown = latest;
  }, PROGRESS_MS);
  return inTurn(request, (task) => sandbox.judge(source, problem, { ...trial, onCase }, task)).finally(() =>
    clearInterval(timer),
  );
}
