import {
  type APIApplicationCommandBasicOption,
  ApplicationCommandOptionType,
  type ChatInputCommandInteraction,
  type LocalizationMap,
  type MessageContextMenuCommandInteraction,
  type RESTPostAPIChatInputApplicationCommandsJSONBody,
  type RESTPostAPIContextMenuApplicationCommandsJSONBody,
} from "discord.js";
import type { Language } from "../locales/language.js";
import type { Reply } from "./reply.js";

/** What every handler needs, whichever kind of interaction it answers. */
export interface Request {
  reply: Reply;
  language: Language;
  user: string;
  cdnOrigin: string;
}

export interface SlashCommand {
  definition: RESTPostAPIChatInputApplicationCommandsJSONBody;
  onSlash(interaction: ChatInputCommandInteraction, request: Request): Promise<void>;
}

export interface MessageCommand {
  definition: RESTPostAPIContextMenuApplicationCommandsJSONBody;
  onMessage(interaction: MessageContextMenuCommandInteraction, request: Request): Promise<void>;
}

export type Command = SlashCommand | MessageCommand;

export function inEnglish(text: string): LocalizationMap {
  return { "en-US": text, "en-GB": text };
}

type Naming = [name: string, description: string];

/** Spanish is the default, and the only name that interactions carry. */
export function named([name, description]: Naming, [englishName, englishDescription]: Naming) {
  return {
    name,
    description,
    name_localizations: inEnglish(englishName),
    description_localizations: inEnglish(englishDescription),
  };
}

/** The router reads it, for any command that offers it. */
export const LANGUAGE_OPTION = {
  type: ApplicationCommandOptionType.String,
  ...named(["idioma", "El idioma de la respuesta"], ["language", "The language of the reply"]),
  choices: [
    { name: "Español", value: "es" },
    { name: "English", value: "en" },
  ],
} satisfies APIApplicationCommandBasicOption;
