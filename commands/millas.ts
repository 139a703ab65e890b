import { ApplicationCommandOptionType as Option } from "discord.js";
import { LANGUAGE_OPTION, named, type SlashCommand } from "../src/discord/command.js";
import { solveSubmission } from "../src/discord/solving.js";
import { ANSWER_LIMIT, caseModal } from "../src/discord/views/modals.js";

export const millas: SlashCommand = {
  definition: {
    ...named(
      ["millas", "Resuelve y explica un caso de Canjeando Millas"],
      ["millas", "Solves and explains a case of Canjeando Millas"],
    ),
    options: [
      {
        type: Option.Attachment,
        ...named(["archivo", "Un caso, o un zip de casos"], ["file", "A case, or a zip of cases"]),
      },
      {
        type: Option.String,
        ...named(
          ["texto", "El caso: N M, y después a b d m por cada vuelo"],
          ["text", "The case: N M, then a b d m for each flight"],
        ),
        max_length: 6000,
      },
      {
        type: Option.String,
        ...named(
          ["respuesta", "Lo que imprimió tu programa, por ejemplo 17 5"],
          ["answer", "What your program printed, such as 17 5"],
        ),
        max_length: ANSWER_LIMIT,
      },
      LANGUAGE_OPTION,
      {
        type: Option.Boolean,
        ...named(["privado", "Que la respuesta la veas solo vos"], ["private", "Only you see the reply"]),
      },
    ],
  },

  onSlash(interaction, request) {
    const { options } = interaction;
    const file = options.getAttachment("archivo") ?? undefined;
    const text = options.getString("texto") ?? undefined;
    const answer = options.getString("respuesta") ?? undefined;
    const isPrivate = options.getBoolean("privado") ?? false;
    if (file || text) return solveSubmission(request, { file, text, answer, isPrivate });
    // Phones reuse the first contents that they saw under a modal's id, hence the nonce.
    const control = {
      action: "solve",
      language: request.language,
      isPrivate,
      nonce: interaction.id,
    } as const;
    return request.reply.showModal(interaction, caseModal(control, answer));
  },
};
