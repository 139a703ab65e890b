import { ApplicationCommandType, type Attachment, type Message } from "discord.js";
import { z } from "zod";
import { type MessageCommand, type Request, type SlashCommand, withValues } from "../src/discord/command.js";
import { customId } from "../src/discord/custom-id.js";
import { dataField, fileField, readForm } from "../src/discord/form.js";
import {
  inEnglish,
  LANGUAGE_OPTION,
  named,
  option,
  PRIVATE_OPTION,
  PROGRAM_OPTION,
} from "../src/discord/options.js";
import { readFileName } from "../src/input/archive/file-names.js";
import { between } from "../src/input/code-blocks.js";
import { findProgram, languageOfFile, programLanguage } from "../src/input/program/program-text.js";
import { judgeBotText } from "../src/locales/judge-bot.js";
import { bytesOf, judgingOf, programFields, programIn, refuseBoth, type Sent } from "./judging/submission.js";
import { judgeAndShow } from "./judging/verdict.js";

interface SentWithData extends Sent {
  input?: string;
  inputFile?: Attachment;
  expected?: string;
  expectedFile?: Attachment;
}

/** Only backticks make a block here, since `~~~` may be a row of the input. */
function blocksIn(text: string): string[] {
  // A word after the fence names a language only if it is alone on the first of several lines.
  const withoutTag = (block: string) =>
    block.replace(/^(?:(?:txt|text|plaintext|cpp|c\+\+|c|in|input|output) *(?=\n\s*\S)| *)\n/i, "");
  return between(text, /`{3,}/g).map(({ start, end }) => withoutTag(text.slice(start, end)));
}

/** Typed text as a file would have it. Undefined if there is neither. */
async function dataOf(request: Request, text = "", file?: Attachment): Promise<Buffer | undefined> {
  refuseBoth({ text, file });
  // An empty file is an input or an answer too.
  if (file) return bytesOf(request, file);
  const [block = text] = /^\s*```/.test(text) ? blocksIn(text) : [];
  return block.trim() ? Buffer.from(block.replaceAll("\xa0", " ").replace(/\n?$/, "\n")) : undefined;
}

async function run(request: Request, sent: SentWithData, isPrivate: boolean): Promise<void> {
  const program = await programIn(request, sent, isPrivate);
  const input = (await dataOf(request, sent.input, sent.inputFile)) ?? Buffer.alloc(0);
  const expected = await dataOf(request, sent.expected, sent.expectedFile);
  await judgeAndShow(request, { kind: "run", input, expected }, program, isPrivate);
}

/** Beside the program, the first file or block is its input and the next what it should print. Names say otherwise. */
function sentIn(message: Message): SentWithData {
  const parts = [...message.messageSnapshots.values(), message];
  const text = parts.map(({ content }) => content ?? "").join("\n");
  const files = parts.flatMap(({ attachments }) => [...attachments.values()]);
  const file = files.find(({ name }) => languageOfFile(name) || name === "message.txt");
  const data = files.filter(
    (one) => one !== file && !readFileName(one.name).isForeign && !one.contentType?.startsWith("image"),
  );
  const expectedFile = data.find(({ name }) => (readFileName(name).role ?? "input") !== "input");
  const inputFile = data.find((one) => one !== expectedFile);
  // Of the program's own block, the fence and its language are left.
  const isData = (block: string) => block.trim() && !/^[\w+#]*\n\n$/.test(block) && !programLanguage(block);
  const blocks = blocksIn(file ? text : (findProgram(text)?.outside ?? "")).filter(isData);
  const [input, expected] = inputFile ? [undefined, ...blocks] : blocks;
  const texts = { text: file ? "" : text, input, expected: expectedFile ? "" : expected };
  return { ...texts, file, inputFile, expectedFile };
}

export const probar: SlashCommand = {
  needsJudging: true,
  definition: {
    ...named(
      ["probar", "Corre cualquier programa en C++ con tu entrada"],
      ["run", "Runs any C++ program on your input"],
    ),
    options: [
      PROGRAM_OPTION,
      {
        ...option("String", ["entrada", "Lo que lee tu programa"], ["input", "What your program reads"]),
        max_length: 4000,
      },
      {
        ...option(
          "String",
          ["esperado", "La salida que esperás"],
          ["expected", "The output that you expect"],
        ),
        max_length: 4000,
      },
      option(
        "Attachment",
        ["archivo_entrada", "La entrada, en un archivo"],
        ["input_file", "The input, in a file"],
      ),
      option(
        "Attachment",
        ["archivo_esperado", "La salida, en un archivo"],
        ["expected_file", "The output, in a file"],
      ),
      LANGUAGE_OPTION,
      PRIVATE_OPTION,
    ],
  },

  onSlash(interaction, request) {
    judgingOf(request);
    const { reply, language } = request;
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
      title: t.form.run,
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
