import { z } from "zod";
import type { Click, Control, Request } from "../../src/discord/command.js";
import { attached, withFile } from "../../src/discord/download.js";
import { CASE_FILE } from "../../src/discord/views/solution.js";
import { botText } from "../../src/locales/bot.js";
import { readCase } from "../../src/millas/reader/read-case.js";
import { viewOfReading } from "./solve.js";

export const POSITION = z
  .tuple([z.string().regex(/^\d+$/), z.string().regex(/^-?\d+$/), z.string().regex(/^(-?\d+,-?\d+)?$/)])
  .transform(([owner, page, answer]) => ({ owner, page: Number(page), answer: answer.replace(",", " ") }));

type Position = z.output<typeof POSITION>;

/** Rebuilds the page from the message's own case file, so it needs nothing from the run that sent it. */
async function showPage(click: Click, request: Request, { page, answer }: Position, inPlace: boolean) {
  const { reply, language } = request;
  const file = attached(click, CASE_FILE);
  if (!file) return reply.tell(botText[language].caseRemoved);

  await (inPlace ? reply.deferUpdate(click, file.id) : reply.defer(true));
  const view = await withFile(request, file, async (bytes) => {
    const reading = readCase(bytes);
    if (!reading.ok) return undefined;
    // Lines of the attached file are not those of what the user sent; flight numbers are.
    const warnings = reading.warnings.map((warning) => ({ ...warning, line: undefined }));
    return viewOfReading(request, { ...reading, warnings }, answer, page);
  });
  await (view ? reply.fill(view) : reply.tell(botText[language].download.network));
}

export function turnPage(click: Click, request: Request, position: Position): Promise<void> {
  const page = click.isStringSelectMenu() ? Number(click.values[0]) || position.page : position.page;
  const isOwner = request.user === position.owner;
  return showPage(click, request, { ...position, page, answer: isOwner ? position.answer : "" }, isOwner);
}

/** What a short reply left out, as a private message. */
export const showMore: Control<Click, Position> = (...asked) => showPage(...asked, false);
