// "Paso a paso". The verdict carries the program and the case, and the trace carries its own text.

import type { MessageComponentInteraction } from "discord.js";
import { z } from "zod";
import type { Request } from "../../src/discord/command.js";
import { customId } from "../../src/discord/custom-id.js";
import { attached, withFile } from "../../src/discord/download.js";
import {
  button,
  COLOURS,
  codeBlock,
  layOutParagraphs,
  row,
  type View,
  withNote,
} from "../../src/discord/views/view.js";
import { decodeText } from "../../src/input/decode.js";
import type { Language } from "../../src/locales/language.js";
import { PARTING_MARK, traceText } from "../../src/locales/trace.js";
import { outputBlock } from "../../src/report/section.js";

const STEPS_FILE = "pasos.txt";
const LINES_PER_PAGE = 20;
const PHONE_COLUMNS = 40;
/** So few are not worth another page. */
const SPARE_LINES = 4;

/** Who alone may see it, or 0 for anyone; and whether it has a repair. */
export const TRACE_ID = z.tuple([z.string().regex(/^\d+$/), z.enum(["0", "1"])]);
export const PAGE_ID = z.tuple([z.enum(["previous", "next"]), z.coerce.number<string>().int()]);

export const mayFollow = (owner: string, { user }: Request) => owner === "0" || owner === user;

export function traceButton(
  language: Language,
  action: "trace" | "follow",
  owner: string | undefined,
  hasRepair: boolean,
  ...problemKey: string[]
) {
  return button(
    traceText[language].title,
    customId(action, language, owner ?? 0, Number(hasRepair), ...problemKey),
    {
      primary: true,
    },
  );
}

/** A long test has its values under it. */
function forAPhone(line: string): string {
  const indent = " ".repeat(/^ *\d* /.exec(line)?.[0].length ?? 0);
  return line.length > PHONE_COLUMNS ? line.replace(/(?<!\?)\? (?=.*: \S{2,3}$)/, `?\n${indent}  `) : line;
}

export function pageView(language: Language, lines: string[], wanted: number): View {
  const t = traceText[language];
  const pages = Math.max(1, Math.ceil((lines.length - SPARE_LINES) / LINES_PER_PAGE));
  // Even pages, so that the last is never the answer alone.
  const perPage = Math.ceil(lines.length / pages);
  const page = Math.min(Math.max(wanted, 1), pages);
  const [block] = outputBlock(
    lines
      .slice((page - 1) * perPage, page * perPage)
      .map(forAPhone)
      .join("\n"),
    2 * perPage,
  );
  const parting = lines.findIndex((line) => new RegExp(`^ *\\d+ ${PARTING_MARK}`).test(line));
  const turn = (label: "previous" | "next", to: number) =>
    button(t[label], customId("steps", language, label, to), { disabled: to < 1 || to > pages });
  const heading = [`**${t.title}**${pages > 1 ? ` · ${t.page(page, pages)}` : ""}`];
  if (parting >= 0) heading.push(t.parting(pages > 1 ? Math.floor(parting / perPage) + 1 : undefined));
  const { content, description } = layOutParagraphs(heading.join("\n"), [codeBlock(block?.code ?? "")]);
  const view = {
    content,
    embeds: [{ color: COLOURS.neutral, description }],
    fileControls: pages > 1 ? [row(turn("previous", page - 1), turn("next", page + 1))] : [],
    // The mark at its start keeps Discord's preview from garbling accents.
    files: pages > 1 ? [{ name: STEPS_FILE, attachment: Buffer.from(`\ufeff${lines.join("\n")}\n`) }] : [],
  };
  return withNote(view, t.legend);
}

export async function turnTracePage(
  click: MessageComponentInteraction,
  request: Request,
  [, page]: z.output<typeof PAGE_ID>,
): Promise<void> {
  const { reply, language } = request;
  const file = attached(click, STEPS_FILE);
  if (!file) return reply.tell(traceText[language].filesRemoved);
  await reply.deferUpdate(click, file.id);
  const lines = await withFile(request, file, async (bytes) => decodeText(bytes).trimEnd().split("\n"));
  await reply.fill(pageView(language, lines, page));
}
