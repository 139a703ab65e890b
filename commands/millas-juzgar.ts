import { z } from "zod";
import { type SlashCommand, withValues } from "../src/discord/command.js";
import { customId } from "../src/discord/custom-id.js";
import { dataField, readForm } from "../src/discord/form.js";
import { LANGUAGE_OPTION, named, option, PRIVATE_OPTION, PROGRAM_OPTION } from "../src/discord/options.js";
import { judgeBotText } from "../src/locales/judge-bot.js";
import { judgingOf, programFields } from "./judging/submission.js";
import { PAGE_ID, showTrace, TRACE_ID, turnTracePage } from "./judging/trace.js";
import { judgeSubmission, MILLAS } from "./juzgar.js";

export const millasJuzgar: SlashCommand = {
  needsJudging: true,
  definition: {
    ...named(
      ["millas-juzgar", "Juzga tu programa en C++ y busca el caso más chico en el que falla"],
      ["millas-judge", "Judges your C++ program and looks for the smallest case that it fails"],
    ),
    options: [
      PROGRAM_OPTION,
      {
        ...option(
          "String",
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
    judgingOf(request, true);
    const { reply, language } = request;
    const t = judgeBotText[language];
    const file = interaction.options.getAttachment("archivo");
    const isPrivate = interaction.options.getBoolean("privado") ?? true;

    const ownCase = interaction.options.getString("caso") ?? undefined;
    if (file) return judgeSubmission(request, MILLAS.key, { file, ownCase }, isPrivate);
    return reply.showForm(interaction, {
      // Phones reuse the first contents that they saw under a form's id, hence the nonce.
      custom_id: customId("judge", language, Number(isPrivate), ...(ownCase ? [interaction.id] : [])),
      title: t.form.millas,
      components: [...programFields(language, true), dataField("ownCase", t.form.ownCase, ownCase)],
    });
  },

  buttons: { trace: withValues(TRACE_ID, showTrace), steps: withValues(PAGE_ID, turnTracePage) },

  forms: {
    judge: withValues(z.tuple([z.enum(["0", "1"])], z.string()), (form, request, [flag]) =>
      judgeSubmission(request, MILLAS.key, readForm(form), flag === "1"),
    ),
  },
};
