import type { Request } from "../../src/discord/command.js";
import type { View } from "../../src/discord/views/view.js";
import type { ProgramText } from "../../src/input/program/program-text.js";
import { judgeBotText } from "../../src/locales/judge-bot.js";
import { Queue } from "./queue.js";
import { failureView, judgementView } from "./view.js";

const TRIAL = { seed: 1, timeLimit: 1 };

let queue: Queue | undefined;

/** Why the program will not be judged, if that is known without compiling it. */
function whyNotJudged(
  { language, sandbox }: Request,
  program: Pick<ProgramText, "language" | "isFlattened">,
): string | undefined {
  const t = judgeBotText[language];
  if (program.language !== "cpp") return t.otherLanguages[program.language];
  if (!sandbox) return t.off;
  return program.isFlattened ? t.flattened : undefined;
}

/** For a deferred reply, which shows the student's place while they wait. */
export async function judgeProgram(request: Request, program: ProgramText): Promise<View> {
  const { reply, language, user, sandbox } = request;
  const refusal = whyNotJudged(request, program);
  if (refusal || !sandbox) return { content: refusal ?? judgeBotText[language].off };
  queue ??= new Queue(sandbox.workers);
  const outcome = await queue.run(
    user,
    (ahead) => reply.progress(judgeBotText[language].waiting(ahead)),
    () => sandbox.judge(program.source, TRIAL),
  );
  return "failure" in outcome
    ? failureView(language, outcome.failure, program.source)
    : judgementView(language, user, outcome.judgement, program.source);
}

/** For a reply that is not yet deferred, so that a refusal can still be private. */
export async function answerProgram(
  request: Request,
  program: ProgramText,
  isPrivate: boolean,
): Promise<void> {
  const refusal = whyNotJudged(request, program);
  if (refusal) return request.reply.tell(refusal);
  await request.reply.defer(isPrivate);
  await request.reply.fill(await judgeProgram(request, program));
}
