import {
  type Attachment,
  type MessageComponentInteraction,
  ApplicationCommandOptionType as Option,
} from "discord.js";
import { z } from "zod";
import {
  LANGUAGE_OPTION,
  named,
  PRIVATE_OPTION,
  PROGRAM_OPTION,
  type Request,
  type SlashCommand,
  withValues,
} from "../src/discord/command.js";
import { customId } from "../src/discord/custom-id.js";
import { nameOf, withFile } from "../src/discord/download.js";
import { dataField, fileField, readForm, textField } from "../src/discord/form.js";
import { withNote } from "../src/discord/views/view.js";
import { decodeText } from "../src/input/decode.js";
import { binaryKind, documentKind } from "../src/input/file-kind.js";
import { cleanSource, findProgram } from "../src/input/program/program-text.js";
import { botText } from "../src/locales/bot.js";
import { judgeBotText } from "../src/locales/judge-bot.js";
import { traceText } from "../src/locales/trace.js";
import { readCaseText } from "../src/millas/reader/read-case.js";
import { describeError } from "../src/report/input-errors.js";
import { judgeProgram } from "./judging/millas-program.js";
import { mayFollow, PAGE_ID, TRACE_ID, turnTracePage } from "./judging/trace.js";

export async function judgeSubmission(
  request: Request,
  { text = "", file, ownCase = "" }: { text?: string; file?: Attachment; ownCase?: string },
  isPrivate: boolean,
): Promise<void> {
  const { reply, language } = request;
  const t = judgeBotText[language];
  if (file && text.trim()) return reply.tell(botText[language].chooseOne);
  if (!file && !text.trim()) return reply.tell(t.empty);
  await reply.defer(isPrivate);
  const code = file
    ? await withFile(request, file, async (bytes) => (binaryKind(bytes) ? undefined : decodeText(bytes)))
    : text;
  if (code === undefined || documentKind(code)) return reply.tell(t.notText);
  if (!code.trim()) return reply.tell(t.empty);
  const program = findProgram(code, file && nameOf(file));
  if (!program && readCaseText(code).ok) return reply.tell(t.isACase);
  // Text that shows no sign of any language gets the compiler's own word on it.
  const submitted = program ?? { language: "cpp", source: cleanSource(code), cleanings: [], outside: "" };
  const reading = ownCase.trim() ? readCaseText(ownCase) : undefined;
  const view = await judgeProgram(request, submitted, isPrivate, reading?.ok ? reading.trip : undefined);
  // A broken case must not cost the student the program that they pasted.
  const [error] = reading?.ok === false ? reading.errors : [];
  await reply.fill(error ? withNote(view, `${t.badCase} ${describeError(language, error)}`) : view);
}

async function showTrace(
  click: MessageComponentInteraction,
  request: Request,
  [owner, hasRepair]: z.output<typeof TRACE_ID>,
): Promise<void> {
  const { reply, language, sandbox } = request;
  const t = traceText[language];
  if (!mayFollow(owner, request)) return reply.tell(t.notYours);
  if (!sandbox) return reply.tell(judgeBotText[language].off);
  const { showMillasTrace } = await import("./judging/millas-verdict.js");
  await showMillasTrace(click, { ...request, sandbox }, hasRepair === "1");
}

export const juzgar: SlashCommand = {
  definition: {
    ...named(
      ["millas-juzgar", "Prueba tu programa en C++ y busca el caso más chico en el que falla"],
      ["millas-judge", "Tests your C++ program and looks for the smallest case that it fails"],
    ),
    options: [
      PROGRAM_OPTION,
      {
        type: Option.String,
        ...named(
          ["caso", "Un caso tuyo, para ver qué imprime tu programa"],
          ["case", "A case of yours, to see what your program prints"],
        ),
        max_length: 4000,
      },
      LANGUAGE_OPTION,
      PRIVATE_OPTION,
    ],
  },

  onSlash(interaction, request) {
    const { reply, language, sandbox } = request;
    const t = judgeBotText[language];
    const file = interaction.options.getAttachment("archivo");
    const isPrivate = interaction.options.getBoolean("privado") ?? true;
    if (!sandbox) return reply.tell(t.off);
    const ownCase = interaction.options.getString("caso") ?? undefined;
    if (file) return judgeSubmission(request, { file, ownCase }, isPrivate);
    return reply.showForm(interaction, {
      // Phones reuse the first contents that they saw under a form's id, hence the nonce.
      custom_id: customId("judge", language, Number(isPrivate), ...(ownCase ? [interaction.id] : [])),
      title: t.form.title,
      components: [
        textField(t.form.text, "#include <vector>\nusing namespace std;\n\nvector<int> millas(…"),
        fileField(t.form.file),
        dataField("ownCase", t.form.ownCase, ownCase),
      ],
    });
  },

  buttons: { trace: withValues(TRACE_ID, showTrace), steps: withValues(PAGE_ID, turnTracePage) },

  forms: {
    judge: withValues(z.tuple([z.enum(["0", "1"])], z.string()), (form, request, [flag]) =>
      judgeSubmission(request, readForm(form), flag === "1"),
    ),
  },
};
