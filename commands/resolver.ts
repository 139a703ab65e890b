import { ApplicationCommandType, type Attachment, type Message } from "discord.js";
import { inEnglish, type MessageCommand, type Request } from "../src/discord/command.js";
import { ExpectedError } from "../src/discord/expected-error.js";
import { refusalView } from "../src/discord/views/refusal.js";
import { withNote } from "../src/discord/views/view.js";
import { readCaseText } from "../src/input/read-case.js";
import { botText } from "../src/locales/bot.js";
import { quote } from "../src/locales/wording.js";
import { type Outcome, solveFile, viewOfReading } from "./millas/solve.js";

const FILES_TRIED = 3;

const isUnlikelyCase = ({ name }: Attachment) =>
  /\.(png|jpe?g|gif|webp|heic|mp4|mov|pdf|cpp|cc|c|h|py|java|out|dat|ans)$/i.test(name);

/** The first file that holds a case, or else what is wrong with the likeliest one. */
async function solveFirst(
  request: Request,
  file: Attachment,
  others: Attachment[],
): Promise<Outcome & { name: string }> {
  const outcome = await solveFile(request, file).catch((error: unknown) => {
    if (!(error instanceof ExpectedError)) throw error;
    return { view: { content: error.explain(request.language) }, solved: false };
  });
  const [next, ...rest] = others;
  const later = !outcome.solved && next ? await solveFirst(request, next, rest) : undefined;
  return later?.solved ? later : { ...outcome, name: file.name };
}

/** Finds the case in someone's message, which may also hold prose, code and screenshots. */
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
    .sort((a, b) => Number(isUnlikelyCase(a)) - Number(isUnlikelyCase(b)));

  if (reading?.ok) {
    await reply.defer(false);
    const view = await viewOfReading(request, reading);
    return reply.fill(files.length > 0 ? withNote(view, t.readFromText) : view);
  }
  // A broken case beside a screenshot deserves its own errors, not "this is an image".
  const textIsACase = reading?.errors.some(
    ({ line, flight, code }) => line || flight || code === "missing-leg",
  );
  const [likeliest, ...others] = files.slice(0, FILES_TRIED);
  if (!likeliest || (textIsACase && files.every(isUnlikelyCase))) {
    return reply.sendPrivately(reading ? refusalView(language, reading) : { content: t.nothingInMessage });
  }
  await reply.defer(files.every(isUnlikelyCase));
  const outcome = await solveFirst(request, likeliest, others);
  await reply.fill(files.length > 1 ? withNote(outcome.view, t.readFrom(quote(outcome.name))) : outcome.view);
}

export const resolver: MessageCommand = {
  definition: {
    type: ApplicationCommandType.Message,
    name: "Resolver con millas",
    name_localizations: inEnglish("Solve with millas"),
  },

  onMessage: ({ targetMessage }, request) => solveMessage(request, targetMessage),
};
