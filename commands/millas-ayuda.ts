import type { SlashCommand } from "../src/discord/command.js";
import { LANGUAGE_OPTION, named } from "../src/discord/options.js";
import { COLOURS, field } from "../src/discord/views/view.js";
import { helpText } from "../src/locales/help.js";

export const ayuda: SlashCommand = {
  definition: {
    ...named(
      ["millas-ayuda", "Explica el problema, el formato y los comandos"],
      ["millas-help", "Explains the problem, the format and the commands"],
    ),
    options: [LANGUAGE_OPTION],
  },

  onSlash(_, { reply, language }) {
    const { sections, credit } = helpText[language];
    const fields = sections.map((section) => field(language, section));
    return reply.sendPrivately({
      content: "**Canjeando Millas**",
      embeds: [{ color: COLOURS.neutral, fields, footer: { text: credit } }],
    });
  },
};
