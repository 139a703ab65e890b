import { LANGUAGE_OPTION, named, type SlashCommand } from "../src/discord/command.js";
import { postExercise } from "../src/discord/practice.js";

export const practicar: SlashCommand = {
  definition: {
    ...named(
      ["millas-practicar", "Propone un caso chico con una trampa"],
      ["millas-practice", "Posts a small case with a trap"],
    ),
    options: [LANGUAGE_OPTION],
  },

  onSlash: (_, request) => postExercise(request, false),
};
