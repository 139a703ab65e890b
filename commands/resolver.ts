import { ApplicationCommandType } from "discord.js";
import { inEnglish, type MessageCommand } from "../src/discord/command.js";
import { solveMessage } from "../src/discord/solve-message.js";

export const resolver: MessageCommand = {
  definition: {
    type: ApplicationCommandType.Message,
    name: "Resolver con millas",
    name_localizations: inEnglish("Solve with millas"),
  },

  onMessage: ({ targetMessage }, request) => solveMessage(request, targetMessage),
};
