import type { Request } from "../../src/discord/command.js";
import { type View, withNote } from "../../src/discord/views/view.js";
import type { ProgramText } from "../../src/input/program/program-text.js";
import { hintText } from "../../src/locales/hint.js";
import { judgeText } from "../../src/locales/judge.js";
import { judgeBotText } from "../../src/locales/judge-bot.js";
import { describeNote } from "../../src/locales/notes.js";
import { type Case, graderLine } from "../../src/millas/case.js";
import { readCaseText } from "../../src/millas/reader/read-case.js";
import { solve } from "../../src/millas/solver.js";
import { repairJobFor } from "../../src/tutor/judge/hint.js";
import { inQueue, TRIAL } from "./turn.js";
import { failureView, judgementView } from "./view.js";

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

function caseBeside({ outside }: ProgramText): Case | undefined {
  const reading = readCaseText(outside);
  return reading.ok ? reading.problem : undefined;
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
  const { language, user, sandbox, hints } = request;
  const { source } = program;
  const isCovered = !isPrivate && program.isCovered === true;
  const refusal = whyNotJudged(request, program);
  if (refusal || !sandbox) return { content: refusal ?? judgeBotText[language].off };
  const outcome = await inQueue(request, sandbox, () => sandbox.judge(source, { ...TRIAL, ownCase }));
  const cleanings = program.cleanings.map((kind) => ({ kind }));
  if ("failure" in outcome) {
    const answer = ownCase
      ? [`${judgeText[language].ownCase} ${judgeText[language].expected(graderLine(solve(ownCase)))}`]
      : [];
    const notes = [...answer, ...cleanings.map((note) => describeNote(language, note))];
    return notes.reduce(withNote, failureView(language, outcome, source, isCovered));
  }
  outcome.judgement.notes.push(...cleanings);

  const verdict = { language, owner: user, isPrivate, isCovered, judgement: outcome.judgement, source };
  const job = hints === "off" ? undefined : repairJobFor(source, outcome.judgement, TRIAL.seed);
  if (!job) return judgementView(verdict);
  const finds = async () => {
    const repair = await sandbox.repair(job);
    return repair && judgementView(verdict, { repair, showsChange: hints === "change" });
  };
  return { ...judgementView(verdict), pending: { note: hintText[language].searching, finds } };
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
