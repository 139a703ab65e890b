import type { Attachment } from "discord.js";
import { ArchiveError, openZip } from "../input/archive.js";
import { binaryKind } from "../input/file-kind.js";
import { readPrinted } from "../input/printed.js";
import { type Reading, readCase, readCaseText } from "../input/read-case.js";
import { archiveText } from "../locales/archive.js";
import { botText } from "../locales/bot.js";
import { BYTE_LIMITS } from "../problem/bounds.js";
import { checkArchive } from "../teaching/check-archive.js";
import { checkAnswer } from "../teaching/diagnose.js";
import type { Request } from "./command.js";
import { download, downloadError } from "./download.js";
import { bigJob } from "./limits.js";
import { archiveView } from "./views/archive.js";
import { refusalView } from "./views/refusal.js";
import { solutionView } from "./views/solution.js";
import { type View, withNote } from "./views/view.js";

/** Far above any contest case. Files up to this size need not wait for their turn. */
const SMALL_FILE = 128 * 1024;

export interface Outcome {
  view: View;
  solved: boolean;
}

/** The declared size only picks the queue. The download is capped whatever it says. */
export async function withFile<T>(
  { user, cdnOrigin }: Request,
  { url, size }: Pick<Attachment, "url" | "size">,
  use: (bytes: Buffer) => Promise<T>,
): Promise<T> {
  if (size > BYTE_LIMITS.zip) throw downloadError("oversized");
  if (size > SMALL_FILE)
    return bigJob(user, async () => use(await download(url, cdnOrigin, BYTE_LIMITS.zip)));
  const bytes = await download(url, cdnOrigin, SMALL_FILE);
  return binaryKind(bytes) === "zip" ? bigJob(user, () => use(bytes)) : use(bytes);
}

export async function viewOfReading(
  { language, user }: Request,
  reading: Reading,
  answer?: string,
  page?: number,
): Promise<View> {
  if (!reading.ok) return refusalView(language, reading);
  const check = answer ? await checkAnswer(reading.problem, readPrinted(answer)) : undefined;
  return solutionView({
    language,
    owner: user,
    problem: reading.problem,
    warnings: reading.warnings,
    check,
    page,
  });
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
    return { view: await viewOfReading(request, reading, answer), solved: reading.ok };
  });
}

export interface Submission {
  text?: string;
  file?: Attachment;
  answer?: string;
  isPrivate: boolean;
}

/** Answers the options of `/millas`, or the fields of its modal. */
export async function solveSubmission(
  request: Request,
  { text = "", file, answer, isPrivate }: Submission,
): Promise<void> {
  const { reply, language } = request;
  if (file && text.trim()) return reply.tell(botText[language].chooseOne);
  if (file) {
    await reply.defer(isPrivate);
    return reply.fill((await solveFile(request, file, answer)).view);
  }
  // Text is read before deferring, while its errors can still be kept private.
  const reading = readCaseText(text);
  if (!reading.ok) return reply.sendPrivately(refusalView(language, reading));
  await reply.defer(isPrivate);
  await reply.fill(await viewOfReading(request, reading, answer));
}
