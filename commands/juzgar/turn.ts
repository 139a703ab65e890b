import type { Request } from "../../src/discord/command.js";
import { judgeBotText } from "../../src/locales/judge-bot.js";
import type { Sandbox } from "../../src/tutor/sandbox/sandbox.js";
import { Queue } from "../../src/tutor/sandbox/scheduler.js";

export const TRIAL = { seed: 1, timeLimit: 1 };

let queue: Queue | undefined;

/** For a deferred reply, which shows the student's place while they wait. */
export function inQueue<T>(
  { reply, language, user }: Request,
  { workers }: Sandbox,
  work: () => Promise<T>,
): Promise<T> {
  queue ??= new Queue(workers);
  return queue.run(user, (ahead) => reply.progress(judgeBotText[language].waiting(ahead)), work);
}
