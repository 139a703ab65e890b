// "Paso a paso". The verdict carries the program and the case, and the trace carries its own text.

import { z } from "zod";
import type { Click, Request } from "../../src/discord/command.js";
import { customId, parseCustomId } from "../../src/discord/custom-id.js";
import { attached, bytesIn, withFile } from "../../src/discord/download.js";
import { CASE_FILE } from "../../src/discord/views/solution.js";
import type { View } from "../../src/discord/views/view.js";
import { button, COLOURS, codeBlock, layOutParagraphs, row, withNote } from "../../src/discord/views/view.js";
import { decodeText } from "../../src/input/decode.js";
import { decodeSource } from "../../src/input/program/program-text.js";
import type { Target } from "../../src/judging-thread/protocol.js";
import { PARTING_MARK, traceText } from "../../src/locales/trace.js";
import type { Language } from "../../src/locales/wording.js";
import { formatCase, graderLine } from "../../src/millas/case.js";
import { readCase } from "../../src/millas/reader/read-case.js";
import { solve } from "../../src/millas/solver.js";
import { outputBlock } from "../../src/report/section.js";
import { judgingOf } from "./submission.js";
import { FILES, resultsOf } from "./verdict.js";

const STEPS_FILE = "pasos.txt";
const LINES_PER_PAGE = 20;
const PHONE_COLUMNS = 40;
/** So few are not worth another page. */
const SPARE_LINES = 4;

/** Who alone may see it, or 0 for anyone; whether it has a repair; and a package's key. */
export const TRACE_ID = z.tuple([z.string().regex(/^\d+$/), z.enum(["0", "1"])], z.string());
export const PAGE_ID = z.tuple([z.enum(["previous", "next"]), z.coerce.number<string>().int()]);

/** A long test has its values under it. */
function forAPhone(line: string): string {
  const indent = " ".repeat(/^ *\d* /.exec(line)?.[0].length ?? 0);
  return line.length > PHONE_COLUMNS ? line.replace(/(?<!\?)\? (?=.*: \S{2,3}$)/, `?\n${indent}  `) : line;
}

function pageView(language: Language, lines: string[], wanted: number): View {
  const t = traceText[language];
  const pages = Math.max(1, Math.ceil((lines.length - SPARE_LINES) / LINES_PER_PAGE));
  // Even pages, so that the last is never the answer alone.
  const perPage = Math.ceil(lines.length / pages);
  const page = Math.min(Math.max(wanted, 1), pages);
  const shown = lines.slice((page - 1) * perPage, page * perPage).map(forAPhone);
  const [block] = outputBlock(shown.join("\n"), 2 * perPage);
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

export async function turnTracePage(click: Click, request: Request, [, page]: z.output<typeof PAGE_ID>) {
  const { reply, language } = request;
  const file = attached(click, STEPS_FILE);
  if (!file) return reply.tell(traceText[language].filesRemoved);
  await reply.deferUpdate(click, file.id);
  const lines = await withFile(request, file, async (bytes) => decodeText(bytes).trimEnd().split("\n"));
  await reply.fill(pageView(language, lines, page));
}

/** A verdict of Canjeando Millas has no file with the answer, since its case is quick to solve. */
function withMillasAnswer(bytes: Buffer) {
  const reading = readCase(bytes);
  return reading.ok
    ? { input: Buffer.from(formatCase(reading.trip)), answer: Buffer.from(graderLine(solve(reading.trip))) }
    : undefined;
}

/** The action `trace` is on a verdict of Canjeando Millas. `follow` is on a package's, or with no key on a single run. */
export async function showTrace(
  click: Click,
  request: Request,
  [owner, flag, key]: z.output<typeof TRACE_ID>,
) {
  const { reply, language, user } = request;
  const t = traceText[language];
  if (owner !== "0" && owner !== user) return reply.tell(t.notYours);
  const isMillas = parseCustomId(click.customId)?.action === "trace";
  judgingOf(request, isMillas);
  const names = isMillas ? [FILES.millas, CASE_FILE] : [FILES.program, FILES.input, FILES.answer];
  const files = names.map((name) => attached(click, name));
  if (!files[0] || !files[1]) return reply.tell(t.filesRemoved);
  await reply.defer(true);
  const empty = Buffer.alloc(0);
  const downloads = files.map((file) => file && bytesIn(request, file));
  const [program = empty, input = empty, answer = empty] = await Promise.all(downloads);
  const shown = isMillas ? withMillasAnswer(input) : { input, answer };
  if (!shown) return reply.tell(t.filesRemoved);
  const ofPackage: Target = key ? { kind: "package", key } : { kind: "run", input: empty };
  const target: Target = isMillas ? { kind: "millas" } : ofPackage;
  const submission = { target, source: decodeSource(program), cleanings: [], language, user };
  const job = { ...submission, ...shown, hasRepair: flag === "1" };
  for await (const update of resultsOf(request, { kind: "trace", ...job }))
    if ("steps" in update) await reply.fill(pageView(language, update.steps, 1));
}
