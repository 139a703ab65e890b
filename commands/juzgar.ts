import { setTimeout as sleep } from "node:timers/promises";
import { type Attachment, ApplicationCommandOptionType as Option } from "discord.js";
import { z } from "zod";
import type { Request, SlashCommand } from "../src/discord/command.js";
import {
  LANGUAGE_OPTION,
  named,
  PRIVATE_OPTION,
  PROGRAM_OPTION,
  withValues,
} from "../src/discord/command.js";
import { customId } from "../src/discord/custom-id.js";
import { readForm } from "../src/discord/form.js";
import { judgeBotText } from "../src/locales/judge-bot.js";
import { traceText } from "../src/locales/trace.js";
import { shortened, visible } from "../src/locales/wording.js";
import type { Shelf } from "../src/packages/catalog.js";
import { cppIn, judging, programFields, textOrFile } from "./judging/submission.js";
import { mayFollow, TRACE_ID } from "./judging/trace.js";
import { judgeSubmission } from "./millas-juzgar.js";

const MILLAS = { key: "millas", name: "millas", title: "Canjeando Millas" };
/** Of the three seconds in which Discord wants an answer. */
const LOOK_MS = 1200;
const MOST_CHOICES = 25;

const plain = (text: string) =>
  text
    .normalize("NFD")
    .replace(/[^\p{L}\d]/gu, "")
    .toLowerCase();

async function problemsOf(shelf: Shelf | undefined) {
  await (shelf && Promise.race([shelf.look(), sleep(LOOK_MS, undefined, { ref: false })]));
  return [MILLAS, ...(shelf?.entries ?? [])];
}

/** Discord also sends what was typed and never picked, which counts if it can only mean one problem. */
function keyOf(problems: (typeof MILLAS)[], typed: string): string | undefined {
  const namesOf = ({ name, title }: typeof MILLAS) => [plain(name), plain(title), plain(title + name)];
  const exact = problems.filter((one) => one.key === typed || namesOf(one).includes(plain(typed)));
  const fitting =
    exact.length > 0
      ? exact
      : problems.filter((one) => namesOf(one).some((name) => name.includes(plain(typed))));
  return fitting.length === 1 && plain(typed) ? fitting[0]?.key : undefined;
}

async function judge(
  request: Request,
  key: string,
  sent: { text?: string; file?: Attachment },
  isPrivate: boolean,
) {
  if (key === MILLAS.key) return judgeSubmission(request, sent, isPrivate);
  await request.reply.defer(isPrivate);
  const program = cppIn(await textOrFile(request, sent.text, sent.file), sent.file);
  await (await import("./judging/replies.js")).judgeOnPackage(judging(request), key, program, isPrivate);
}

export const juzgarCualquiera: SlashCommand = {
  definition: {
    ...named(
      ["juzgar", "Corrige tu programa en C++ con los casos de un problema"],
      ["judge", "Marks your C++ program on a problem's cases"],
    ),
    options: [
      {
        type: Option.String,
        ...named(["problema", "Elegilo de la lista"], ["problem", "Pick it from the list"]),
        required: true,
        autocomplete: true,
      },
      PROGRAM_OPTION,
      LANGUAGE_OPTION,
      PRIVATE_OPTION,
    ],
  },

  async suggest(typed, shelf) {
    const usable = (await problemsOf(shelf)).filter((one) => !("flaw" in one));
    const labelOf = ({ title, name }: typeof MILLAS) =>
      plain(title).includes(plain(name)) &&
      !usable.some((other) => other.title === title && other.name !== name)
        ? title
        : `${title} (${name})`;
    const choices = usable.map((one) => ({ name: shortened(visible(labelOf(one)), 100), value: one.key }));
    return choices.filter(({ name }) => plain(name).includes(plain(typed))).slice(0, MOST_CHOICES);
  },

  async onSlash(interaction, request) {
    const { reply, language, shelf } = judging(request);
    const t = judgeBotText[language];
    const key = keyOf(await problemsOf(shelf), interaction.options.getString("problema") ?? "");
    if (!key) return reply.tell(t.unknownProblem);
    const file = interaction.options.getAttachment("archivo");
    const isPrivate = interaction.options.getBoolean("privado") ?? true;
    if (file) return judge(request, key, { file }, isPrivate);
    const id = customId("problem", language, Number(isPrivate), key);
    return reply.showForm(interaction, {
      custom_id: id,
      title: t.form.title,
      components: programFields(language),
    });
  },

  forms: {
    problem: withValues(z.tuple([z.enum(["0", "1"]), z.string()]), (form, request, [flag, key]) =>
      judge(request, key, readForm(form), flag === "1"),
    ),
  },

  buttons: {
    // With no problem's key, it is a reply of /probar's.
    follow: withValues(TRACE_ID.rest(z.string()), async (click, request, [owner, hasRepair, key]) => {
      if (!mayFollow(owner, request)) return request.reply.tell(traceText[request.language].notYours);
      const judge = judging(request);
      await (await import("./judging/replies.js")).follow(click, judge, hasRepair === "1", key);
    }),
  },
};
