import {
  ApplicationCommandType,
  type Attachment,
  type Message,
  ApplicationCommandOptionType as Option,
} from "discord.js";
import { z } from "zod";
import type { MessageCommand, Request, SlashCommand } from "../src/discord/command.js";
import {
  inEnglish,
  LANGUAGE_OPTION,
  named,
  PRIVATE_OPTION,
  PROGRAM_OPTION,
  withValues,
} from "../src/discord/command.js";
import { customId } from "../src/discord/custom-id.js";
import { dataField, fileField, readForm } from "../src/discord/form.js";
import { readFileName } from "../src/input/archive/file-names.js";
import { between, FENCE } from "../src/input/code-blocks.js";
import { findProgram, languageOfFile, programLanguage } from "../src/input/program/program-text.js";
import { judgeBotText } from "../src/locales/judge-bot.js";
import { cppIn, judging, programFields, textOrFile } from "./judging/submission.js";

interface Sent {
  text?: string;
  file?: Attachment;
  input?: string;
  inputFile?: Attachment;
  expected?: string;
  expectedFile?: Attachment;
}

const blocksIn = (text: string) =>
  between(text, FENCE).map(({ start, end }) => text.slice(start, end).replace(/^ *\n/, ""));

/** As a file would have it. */
function typedData(text = ""): string {
  const data = (blocksIn(text)[0] ?? text).replaceAll("\xa0", " ");
  return data.trim() ? data.replace(/\n?$/, "\n") : "";
}

async function run(request: Request, sent: Sent, isPrivate: boolean): Promise<void> {
  const judge = judging(request);
  await request.reply.defer(isPrivate);
  const program = cppIn(await textOrFile(request, sent.text, sent.file), sent.file);
  const input = await textOrFile(request, typedData(sent.input), sent.inputFile);
  const expected = await textOrFile(request, typedData(sent.expected), sent.expectedFile);
  const { runView } = await import("./judging/replies.js");
  await request.reply.fill(await runView(judge, program, input, expected || undefined, isPrivate));
}

/** Beside the program, the first file or block is its input and the next what it should print. Names say otherwise. */
function sentIn(message: Message): Sent {
  const parts = [...message.messageSnapshots.values(), message];
  const text = parts.map(({ content }) => content ?? "").join("\n");
  const files = parts.flatMap(({ attachments }) => [...attachments.values()]);
  const file = files.find(({ name }) => languageOfFile(name) || name === "message.txt");
  const data = files.filter(
    (one) => one !== file && !readFileName(one.name).isForeign && !one.contentType?.startsWith("image"),
  );
  const expectedFile = data.find(({ name }) => (readFileName(name).role ?? "input") !== "input");
  const inputFile = data.find((one) => one !== expectedFile);
  const blocks = blocksIn(file ? text : (findProgram(text)?.outside ?? "")).filter(
    (block) => block.trim() && !programLanguage(block),
  );
  const [input, expected] = inputFile ? [undefined, ...blocks] : blocks;
  return {
    file,
    text: file ? "" : text,
    input,
    inputFile,
    expectedFile,
    expected: expectedFile ? "" : expected,
  };
}

export const probar: SlashCommand = {
  definition: {
    ...named(
      ["probar", "Corre cualquier programa en C++ con tu entrada"],
      ["run", "Runs any C++ program on your input"],
    ),
    options: [
      PROGRAM_OPTION,
      {
        type: Option.String,
        ...named(["entrada", "Lo que lee tu programa"], ["input", "What your program reads"]),
        max_length: 4000,
      },
      {
        type: Option.String,
        ...named(["esperado", "La salida que esperás"], ["expected", "The output that you expect"]),
        max_length: 4000,
      },
      {
        type: Option.Attachment,
        ...named(["archivo_entrada", "La entrada, en un archivo"], ["input_file", "The input, in a file"]),
      },
      {
        type: Option.Attachment,
        ...named(
          ["archivo_esperado", "La salida, en un archivo"],
          ["expected_file", "The output, in a file"],
        ),
      },
      LANGUAGE_OPTION,
      PRIVATE_OPTION,
    ],
  },

  onSlash(interaction, request) {
    const { reply, language } = judging(request);
    const [t, { options }] = [judgeBotText[language], interaction];
    const [input, expected] = ["entrada", "esperado"].map((name) => options.getString(name) ?? undefined);
    const [file, inputFile, expectedFile] = ["archivo", "archivo_entrada", "archivo_esperado"].map(
      (name) => options.getAttachment(name) ?? undefined,
    );
    const isPrivate = options.getBoolean("privado") ?? true;
    if (file ?? inputFile ?? expectedFile)
      return run(request, { file, input, inputFile, expected, expectedFile }, isPrivate);
    return reply.showForm(interaction, {
      custom_id: customId("run", language, Number(isPrivate), interaction.id),
      title: t.form.title,
      components: [
        ...programFields(language),
        dataField("input", t.input, input),
        fileField({ label: t.form.file.label }, "inputFile"),
        dataField("expected", t.expected, expected),
      ],
    });
  },

  forms: {
    run: withValues(z.tuple([z.enum(["0", "1"])], z.string()), (form, request, [flag]) =>
      run(request, readForm(form), flag === "1"),
    ),
  },
};

export const probarMensaje: MessageCommand = {
  definition: {
    type: ApplicationCommandType.Message,
    name: "Probar este programa",
    name_localizations: inEnglish("Run this program"),
  },
  onMessage: ({ targetMessage }, request) => run(request, sentIn(targetMessage), true),
};
