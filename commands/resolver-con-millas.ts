import { ApplicationCommandType, type Attachment, type Message } from "discord.js";
import type { MessageCommand, Request } from "../src/discord/command.js";
import { ExpectedError } from "../src/discord/expected-error.js";
import { inEnglish } from "../src/discord/options.js";
import { refusalView } from "../src/discord/views/solution.js";
import { withNote } from "../src/discord/views/view.js";
import { findProgram, languageOfFile, type ProgramText } from "../src/input/program/program-text.js";
import { botText } from "../src/locales/bot.js";
import { quote } from "../src/locales/wording.js";
import { type Reading, readCaseText } from "../src/millas/reader/read-case.js";
import { canBeJudged } from "./judging/submission.js";
import { answerProgram, judgeOnMillas } from "./judging/verdict.js";
import { type Outcome, solveFile, viewOfReading } from "./millas/solve.js";

const FILES_TRIED = 3;

/** 0 for what may be a case, 1 for a program, 2 for what is neither. */
function rank({ name }: Attachment): number {
  if (languageOfFile(name)) return 1;
  return /\.(png|jpe?g|gif|webp|heic|mp4|mov|pdf|h|out|dat|ans)$/i.test(name) ? 2 : 0;
}

/** In order, until one holds a case. After that, only a program is still worth a download. */
async function readFiles(request: Request, files: Attachment[]): Promise<(Outcome & { name: string })[]> {
  const outcomes: (Outcome & { name: string })[] = [];
  for (const file of files) {
    if (outcomes.some(({ solved }) => solved) && (rank(file) !== 1 || !request.judging)) continue;
    const outcome: Outcome = await solveFile(request, file).catch((error: unknown) => {
      if (!(error instanceof ExpectedError)) throw error;
      return { view: { content: error.explain(request.language) }, solved: false };
    });
    outcomes.push({ ...outcome, name: file.name });
  }
  return outcomes;
}

/** A program and a case together ask "why does mine fail on this?". Otherwise a case goes before a program. */
async function answerFiles(
  request: Request,
  files: Attachment[],
  inText: { reading?: Reading; program?: ProgramText },
): Promise<void> {
  const { reply, language } = request;
  const t = botText[language];
  const outcomes = await readFiles(request, files.slice(0, FILES_TRIED));
  const withCase = outcomes.find(({ solved }) => solved);
  const withProgram = outcomes.find(({ program }) => program);
  const program = withProgram?.program ?? inText.program;
  const sourceOf = (file?: { name: string }) =>
    file && files.length > 1 ? t.readFrom(quote(file.name)) : undefined;

  const { reading } = inText;
  const trip = reading?.ok ? reading.trip : withCase?.trip;
  if (trip && canBeJudged(request, program)) return judgeOnMillas(request, program, false, trip);
  if (reading?.ok) return reply.fill(withNote(await viewOfReading(request, reading), t.readFromText));
  if (!withCase && program) return judgeOnMillas(request, program, false, undefined, sourceOf(withProgram));
  const shown = withCase ?? outcomes[0];
  return reply.fill(withNote(shown?.view ?? { content: t.nothingInMessage }, sourceOf(shown)));
}

/** Finds the case in someone's message, or the program, or both, amid prose and screenshots. */
async function solveMessage(request: Request, message: Message): Promise<void> {
  const { reply, language } = request;
  const t = botText[language];
  const parts = [...message.messageSnapshots.values(), message]; // a forward keeps everything in a snapshot
  const texts = parts.map(({ content }) => content ?? "").filter((content) => content.trim());
  const readings = texts.map(readCaseText);
  const reading = readings.find(({ ok }) => ok) ?? readings[0];
  const program = texts.map((text) => findProgram(text)).find(Boolean);
  const files = parts
    .flatMap(({ attachments }) => [...attachments.values()])
    .sort((a, b) => rank(a) - rank(b));
  const sources = files.filter((file) => rank(file) === 1);
  const mayHaveProgram = canBeJudged(request, program) || (request.judging && sources.length > 0);

  if (reading?.ok) {
    await reply.defer(false);
    if (mayHaveProgram) return answerFiles(request, sources, { reading, program });
    const view = await viewOfReading(request, reading);
    return reply.fill(files.length > 0 ? withNote(view, t.readFromText) : view);
  }
  // A broken case beside a screenshot deserves its own errors, not "this is an image".
  const textIsACase = reading?.errors.some(
    ({ line, flight, code }) => line || flight || code === "missing-leg",
  );
  const best = files[0] ? rank(files[0]) : Infinity;
  if (program && best > 1) return answerProgram(request, program, false);
  if (files.length === 0 || (textIsACase && best > 1)) {
    return reply.sendPrivately(reading ? refusalView(language, reading) : { content: t.nothingInMessage });
  }
  await reply.defer(best > 1 || (best === 1 && !request.judging));
  await answerFiles(request, files, { program });
}

export const resolver: MessageCommand = {
  definition: {
    type: ApplicationCommandType.Message,
    name: "Resolver con millas",
    name_localizations: inEnglish("Solve with millas"),
  },

  onMessage: ({ targetMessage }, request) => solveMessage(request, targetMessage),
};
