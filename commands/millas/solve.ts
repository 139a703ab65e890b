import type { Attachment } from "discord.js";
import type { Request } from "../../src/discord/command.js";
import { nameOf, withFile } from "../../src/discord/download.js";
import { archiveView } from "../../src/discord/views/archive.js";
import { refusalView, solutionView } from "../../src/discord/views/solution.js";
import { type View, withNote } from "../../src/discord/views/view.js";
import { openZip } from "../../src/input/archive/archive.js";
import { ArchiveError } from "../../src/input/archive/archive-file.js";
import { binaryKind } from "../../src/input/file-kind.js";
import { MIB } from "../../src/input/limits.js";
import type { ProgramText } from "../../src/input/program/program-text.js";
import { decodeProgram, findProgram, languageOfFile } from "../../src/input/program/program-text.js";
import { archiveText } from "../../src/locales/archive.js";
import { botText } from "../../src/locales/bot.js";
import { judgeBotText } from "../../src/locales/judge-bot.js";
import type { Trip } from "../../src/millas/case.js";
import { checkArchive } from "../../src/millas/check-archive.js";
import { checkAnswer } from "../../src/millas/diagnosis/diagnose.js";
import { pastedOutput, type Reading, readCase, readCaseText } from "../../src/millas/reader/read-case.js";
import { readTypedAnswer } from "../../src/millas/reader/typed-answer.js";
import { canBeJudged } from "../judging/submission.js";
import { answerProgram, judgeOnMillas } from "../judging/verdict.js";

export interface Outcome {
  view: View;
  solved: boolean;
  trip?: Trip;
  /** What it was instead of a case. */
  program?: ProgramText;
}

export async function viewOfReading(
  { language, user }: Request,
  reading: Reading,
  answer?: string,
  page?: number,
) {
  if (!reading.ok) return refusalView(language, reading);
  const typed = answer || pastedOutput(reading.warnings)?.text;
  const { trip, warnings } = reading;
  const checked = typed ? await checkAnswer(trip, readTypedAnswer(typed)) : undefined;
  // The warning about a pasted output already says that it is right.
  const check = answer || checked?.diagnosis ? checked : undefined;
  return solutionView({ language, owner: user, trip, warnings, check, page });
}

async function solveZip({ language }: Request, bytes: Buffer, answer?: string): Promise<Outcome> {
  try {
    const view = archiveView(language, await checkArchive(await openZip(bytes)));
    return { view: answer ? withNote(view, botText[language].answerWithZip) : view, solved: true };
  } catch (error) {
    if (!(error instanceof ArchiveError)) throw error;
    return { view: { content: `❌ ${archiveText[language].refusals[error.code]}` }, solved: false };
  }
}

export function solveFile(request: Request, file: Attachment, answer?: string): Promise<Outcome> {
  return withFile(request, file, async (bytes) => {
    if (binaryKind(bytes) === "zip") return solveZip(request, bytes, answer);
    const reading = readCase(bytes);
    const mayBeProgram = !binaryKind(bytes) && (!reading.ok || request.judging);
    const found = mayBeProgram ? findProgram(decodeProgram(bytes.subarray(0, MIB)), nameOf(file)) : undefined;
    const program = !reading.ok || canBeJudged(request, found) ? found : undefined;
    const trip = reading.ok && !program ? reading.trip : undefined;
    return { view: await viewOfReading(request, reading, answer), solved: trip !== undefined, trip, program };
  });
}

export interface Submission {
  text?: string;
  file?: Attachment;
  answer?: string;
  /** Unless it says otherwise, a case is answered in public and a program in private. */
  isPrivate?: boolean;
}

/** Answers the options of `/millas`, or the fields of its modal. */
export async function solveSubmission(request: Request, { text = "", file, answer, isPrivate }: Submission) {
  const { reply, language } = request;
  if (file && text.trim()) return reply.tell(botText[language].chooseOne);
  if (file) {
    const hidden = isPrivate ?? languageOfFile(file.name) !== undefined;
    await reply.defer(hidden);
    const { view, program } = await solveFile(request, file, answer);
    if (!program) return reply.fill(view);

    // The file's name did not give the program away before "thinking…" went public.
    if (isPrivate === undefined && !hidden) await reply.tell(judgeBotText[language].sentPrivately);
    return judgeOnMillas(request, program, isPrivate ?? true);
  }
  // Text is read before deferring, while its errors can still be kept private.
  const reading = readCaseText(text);
  const program = findProgram(text);
  if (reading.ok && !canBeJudged(request, program)) {
    await reply.defer(isPrivate ?? false);
    return reply.fill(await viewOfReading(request, reading, answer));
  }
  if (program) return answerProgram(request, program, isPrivate ?? true);
  if (!reading.ok) return reply.sendPrivately(refusalView(language, reading));
}
