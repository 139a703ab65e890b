import { ApplicationCommandType, type Attachment, type Message } from "discord.js";
import { inEnglish, type MessageCommand, type Request } from "../src/discord/command.js";
import { ExpectedError } from "../src/discord/expected-error.js";
import { refusalView } from "../src/discord/views/refusal.js";
import { withNote } from "../src/discord/views/view.js";
import { readCaseText } from "../src/input/case/read-case.js";
import { findProgram, languageOfFile } from "../src/input/program/program-text.js";
import { botText } from "../src/locales/bot.js";
import { quote } from "../src/locales/wording.js";
import { answerProgram, judgeProgram } from "./juzgar/judge.js";
import { type Outcome, solveFile, viewOfReading } from "./millas/solve.js";

const FILES_TRIED = 3;

/** 0 for what may be a case, 1 for a program, 2 for what is neither. */
function rank({ name }: Attachment): number {
  if (languageOfFile(name)) return 1;
  return /\.(png|jpe?g|gif|webp|heic|mp4|mov|pdf|h|out|dat|ans)$/i.test(name) ? 2 : 0;
}

/** The first file that holds a case, or else a program, or else what is wrong with the likeliest one. */
async function solveFirst(
  request: Request,
  file: Attachment,
  others: Attachment[],
): Promise<Outcome & { name: string }> {
  const outcome: Outcome = await solveFile(request, file).catch((error: unknown) => {
    if (!(error instanceof ExpectedError)) throw error;
    return { view: { content: error.explain(request.language) }, solved: false };
  });
  const [next, ...rest] = others;
  const later = !outcome.solved && next ? await solveFirst(request, next, rest) : undefined;
  return later?.solved || (later?.program && !outcome.program) ? later : { ...outcome, name: file.name };
}

/** Finds the case in someone's message, or else the program, amid prose and screenshots. */
async function solveMessage(request: Request, message: Message): Promise<void> {
  const { reply, language } = request;
  const t = botText[language];
  const parts = [...message.messageSnapshots.values(), message]; // a forward keeps everything in a snapshot
  const readings = parts
    .filter(({ content }) => content?.trim())
    .map(({ content }) => readCaseText(content ?? ""));
  const reading = readings.find(({ ok }) => ok) ?? readings[0];
  const files = parts
    .flatMap(({ attachments }) => [...attachments.values()])
    .sort((a, b) => rank(a) - rank(b));

  if (reading?.ok) {
    await reply.defer(false);
    const view = await viewOfReading(request, reading);
    return reply.fill(files.length > 0 ? withNote(view, t.readFromText) : view);
  }
  // A broken case beside a screenshot deserves its own errors, not "this is an image".
  const textIsACase = reading?.errors.some(
    ({ line, flight, code }) => line || flight || code === "missing-leg",
  );
  const inText = parts.map(({ content }) => findProgram(content ?? "")).find(Boolean);
  const [likeliest, ...others] = files.slice(0, FILES_TRIED);
  const best = likeliest ? rank(likeliest) : Infinity;
  if (inText && best > 1) return answerProgram(request, inText, false);
  if (!likeliest || (textIsACase && best > 1)) {
    return reply.sendPrivately(reading ? refusalView(language, reading) : { content: t.nothingInMessage });
  }
  await reply.defer(best > 1 || (best === 1 && !request.sandbox));
  const outcome = await solveFirst(request, likeliest, others);
  if (inText && !outcome.solved && !outcome.program)
    return reply.fill(await judgeProgram(request, inText, false));
  const view = outcome.program ? await judgeProgram(request, outcome.program, false) : outcome.view;
  await reply.fill(files.length > 1 ? withNote(view, t.readFrom(quote(outcome.name))) : view);
}

export const resolver: MessageCommand = {
  definition: {
    type: ApplicationCommandType.Message,
    name: "Resolver con millas",
    name_localizations: inEnglish("Solve with millas"),
  },

  onMessage: ({ targetMessage }, request) => solveMessage(request, targetMessage),
};
