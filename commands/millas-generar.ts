import type { SlashCommand } from "../src/discord/command.js";
import { bigJob } from "../src/discord/limits.js";
import { LANGUAGE_OPTION, named, option } from "../src/discord/options.js";
import { botText } from "../src/locales/bot.js";
import { caseZip } from "../src/millas/cases/case-zip.js";
import { SUBTASKS } from "../src/millas/subtasks.js";
import { MAX_SEED } from "../src/random.js";

export const generar: SlashCommand = {
  definition: {
    ...named(
      ["millas-generar", "Arma un zip de casos con sus respuestas"],
      ["millas-generate", "Makes a zip of cases with their answers"],
    ),
    options: [
      {
        ...option(
          "Integer",
          ["subtarea", "Solo los casos de esta subtarea"],
          ["subtask", "Only the cases of this subtask"],
        ),
        choices: SUBTASKS.map(({ id, rule }) => ({ name: `${id} · ${rule}`, value: id })),
      },
      {
        ...option(
          "Integer",
          ["semilla", "La misma semilla da el mismo zip"],
          ["seed", "The same seed gives the same zip"],
        ),
        min_value: 0,
        max_value: MAX_SEED,
      },
      LANGUAGE_OPTION,
    ],
  },

  async onSlash({ options }, { reply, language, user }) {
    await reply.defer(false);
    const subtask = options.getInteger("subtarea") ?? undefined;
    const chosenSeed = options.getInteger("semilla") ?? undefined;
    const { name, bytes, cases, seed } = await bigJob(user, () => caseZip(chosenSeed, subtask));
    const t = botText[language];
    const help = t.generatedHelp.map((line) => `- ${line}`);
    const content = [t.generated(cases, seed, subtask), ...help].join("\n");
    await reply.fill({ content, files: [{ name, attachment: bytes }] });
  },
};
