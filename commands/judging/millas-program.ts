import type { Request } from "../../src/discord/command.js";
import type { View } from "../../src/discord/views/view.js";
import type { ProgramText } from "../../src/input/program/program-text.js";
import { judgeBotText } from "../../src/locales/judge-bot.js";
import type { Trip } from "../../src/millas/case.js";
import { readCaseText } from "../../src/millas/reader/read-case.js";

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

function caseBeside({ outside }: ProgramText): Trip | undefined {
  const reading = readCaseText(outside);
  return reading.ok ? reading.trip : undefined;
}

/** Beside a case, a program is the question. Where it cannot be judged, the case still gets its answer. */
export function canBeJudged(request: Request, program: ProgramText | undefined): program is ProgramText {
  return (
    program !== undefined && whyNotJudged(request, program) === undefined && program.source.includes("{")
  );
}

/** For a deferred reply. The view that it gives goes on to look for a hint, once it is sent. */
export async function judgeProgram(
  request: Request,
  program: ProgramText,
  isPrivate: boolean,
  ownCase = caseBeside(program),
): Promise<View> {
  const { language, sandbox } = request;
  const refusal = whyNotJudged(request, program);
  if (refusal || !sandbox) return { content: refusal ?? judgeBotText[language].off };
  const { judgeOnMillas } = await import("./millas-verdict.js");
  return judgeOnMillas({ ...request, sandbox }, program, isPrivate, ownCase);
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
  await request.reply.fill(await judgeProgram(request, program, isPrivate));
}
