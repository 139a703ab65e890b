import {
  type APIApplicationCommandBasicOption,
  ApplicationCommandOptionType,
  type ChatInputCommandInteraction,
  type LocalizationMap,
  type MessageComponentInteraction,
  type MessageContextMenuCommandInteraction,
  type ModalSubmitInteraction,
  type RESTPostAPIChatInputApplicationCommandsJSONBody,
  type RESTPostAPIContextMenuApplicationCommandsJSONBody,
} from "discord.js";
import type { z } from "zod";
import { botText } from "../locales/bot.js";
import type { Language } from "../locales/language.js";
import type { Shelf } from "../packages/catalog.js";
import type { Sandbox } from "../tutor/worker/sandbox.js";
import type { Reply } from "./reply.js";

/** What every handler needs, whichever kind of interaction it answers. */
export interface Request {
  reply: Reply;
  language: Language;
  user: string;
  cdnOrigin: string;
  /** Absent unless the operator has turned judging on. */
  sandbox?: Sandbox;
  /** The coach's packages, if judging is on and there are any. */
  shelf?: Shelf;
  /** How much of a repair the operator lets students see. */
  hints: "change" | "line" | "off";
}

/** Only where judging is on. The tutor is loaded by what takes one of these, and by nothing else. */
export type JudgingRequest = Request & { sandbox: Sandbox };

/** Answers a button, a menu or a form. `values` are those of its id. */
export type Control<Interaction> = (
  interaction: Interaction,
  request: Request,
  values: string[],
) => Promise<void>;

/** A control that runs only if the values of its id fit `schema`. */
export function withValues<Interaction, Values>(
  schema: z.ZodType<Values>,
  handle: (interaction: Interaction, request: Request, values: Values) => Promise<void>,
): Control<Interaction> {
  return (interaction, request, values) => {
    const parsed = schema.safeParse(values);
    return parsed.success
      ? handle(interaction, request, parsed.data)
      : request.reply.tell(botText[request.language].unknownControl);
  };
}

/** Keyed by the action in their ids, which no two commands may share. */
interface Controls {
  buttons?: Record<string, Control<MessageComponentInteraction>>;
  forms?: Record<string, Control<ModalSubmitInteraction>>;
}

export interface SlashCommand extends Controls {
  definition: RESTPostAPIChatInputApplicationCommandsJSONBody;
  onSlash(interaction: ChatInputCommandInteraction, request: Request): Promise<void>;
  /** For its one option with autocomplete. */
  suggest?(typed: string, shelf?: Shelf): Promise<{ name: string; value: string }[]>;
}

export interface MessageCommand extends Controls {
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

/** For a command whose reply shows a program, and so is private unless this says otherwise. */
export const PRIVATE_OPTION = {
  type: ApplicationCommandOptionType.Boolean,
  ...named(
    ["privado", "Poné False para que el canal vea el resultado y tu programa"],
    ["private", "Set it to False to let the channel see the result and your program"],
  ),
} satisfies APIApplicationCommandBasicOption;

export const PROGRAM_OPTION = {
  type: ApplicationCommandOptionType.Attachment,
  ...named(
    ["archivo", "Tu programa; sin archivo, lo podés pegar"],
    ["file", "Your program; with no file, you can paste it"],
  ),
} satisfies APIApplicationCommandBasicOption;
