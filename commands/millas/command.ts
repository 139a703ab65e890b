import { z } from "zod";
import { type SlashCommand, withValues } from "../../src/discord/command.js";
import { customId } from "../../src/discord/custom-id.js";
import { ANSWER_LIMIT, answerField, fileField, readForm, textField } from "../../src/discord/form.js";
import { LANGUAGE_OPTION, named, option } from "../../src/discord/options.js";
import { botText } from "../../src/locales/bot.js";
import { EXAMPLE_CASE } from "../../src/locales/help.js";
import { solutionText } from "../../src/locales/solution.js";
import { POSITION, showMore, turnPage } from "./paging.js";
import { solveSubmission } from "./solve.js";

/** The values of `privado`, by their number in the form's id. */
const PRIVACY = [undefined, true, false];

export const millas: SlashCommand = {
  definition: {
    ...named(
      ["millas", "Resuelve y explica un caso de Canjeando Millas"],
      ["millas", "Solves and explains a case of Canjeando Millas"],
    ),
    options: [
      option(
        "Attachment",
        ["archivo", "Un caso, un zip de casos o tu programa"],
        ["file", "A case, a zip of cases or your program"],
      ),
      {
        ...option(
          "String",
          ["texto", "El caso: N M, y después a b d m por cada vuelo"],
          ["text", "The case: N M, then a b d m for each flight"],
        ),
        max_length: 6000,
      },
      {
        ...option(
          "String",
          ["respuesta", "Lo que imprimió tu programa, por ejemplo 17 5"],
          ["answer", "What your program printed, such as 17 5"],
        ),
        max_length: ANSWER_LIMIT,
      },
      LANGUAGE_OPTION,
      option(
        "Boolean",
        ["privado", "Que la respuesta la veas solo vos"],
        ["private", "Only you see the reply"],
      ),
    ],
  },

  onSlash(interaction, request) {
    const { options } = interaction;
    const file = options.getAttachment("archivo") ?? undefined;
    const text = options.getString("texto") ?? undefined;
    const answer = options.getString("respuesta") ?? undefined;
    const isPrivate = options.getBoolean("privado") ?? undefined;
    if (file || text) return solveSubmission(request, { file, text, answer, isPrivate });
    const t = botText[request.language].modal;
    return request.reply.showForm(interaction, {
      // Phones reuse the first contents that they saw under a form's id, hence the nonce.
      custom_id: customId("solve", request.language, PRIVACY.indexOf(isPrivate), interaction.id),
      title: t.title,
      components: [
        textField({ label: t.text, description: t.textHelp }, EXAMPLE_CASE.trim()),
        fileField({ label: t.file, description: t.fileHelp }),
        answerField({ label: t.answer }, false, answer),
      ],
    });
  },

  forms: {
    solve: withValues(z.tuple([z.enum(["0", "1", "2"]), z.string()]), (form, request, [flag]) =>
      solveSubmission(request, { ...readForm(form), isPrivate: PRIVACY[Number(flag)] }),
    ),
  },

  buttons: {
    previous: withValues(POSITION, turnPage),
    next: withValues(POSITION, turnPage),
    jump: withValues(POSITION, turnPage),
    more: withValues(POSITION, showMore),
    why(_, { reply, language }) {
      const t = solutionText[language];
      return reply.sendPrivately({ content: [`**${t.whyTitle}**`, ...t.why].join("\n\n") });
    },
  },
};
