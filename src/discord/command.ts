import type {
  ChatInputCommandInteraction,
  MessageComponentInteraction,
  MessageContextMenuCommandInteraction,
  ModalSubmitInteraction,
  RESTPostAPIChatInputApplicationCommandsJSONBody,
  RESTPostAPIContextMenuApplicationCommandsJSONBody,
} from "discord.js";
import type { z } from "zod";
import type { JudgingThread } from "../judging-thread/client.js";
import { botText } from "../locales/bot.js";
import type { Language } from "../locales/wording.js";
import { inEnglish } from "./options.js";
import type { Reply } from "./reply.js";

/** What every handler needs, whichever kind of interaction it answers. */
export interface Request {
  reply: Reply;
  language: Language;
  user: string;
  cdnOrigin: string;
  /** Absent unless the operator has turned judging on. */
  judging?: JudgingThread;
}

/** On a button or a menu. */
export type Click = MessageComponentInteraction;

/** Answers a button, a menu or a form. `values` are those of its id. */
export type Control<Kind, Values = string[]> = (on: Kind, request: Request, values: Values) => Promise<void>;

/** A control that runs only if the values of its id fit `schema`. */
export function withValues<Kind, Values>(
  schema: z.ZodType<Values>,
  handle: Control<Kind, Values>,
): Control<Kind> {
  return (interaction, request, values) => {
    const parsed = schema.safeParse(values);
    if (!parsed.success) return request.reply.tell(botText[request.language].unknownControl);
    return handle(interaction, request, parsed.data);
  };
}

/** Keyed by the action in their ids, which no two commands may share. */
interface Controls {
  /** It can only refuse while judging is off. */
  needsJudging?: boolean;
  buttons?: Record<string, Control<MessageComponentInteraction>>;
  forms?: Record<string, Control<ModalSubmitInteraction>>;
}

export interface SlashCommand extends Controls {
  definition: RESTPostAPIChatInputApplicationCommandsJSONBody;
  onSlash(interaction: ChatInputCommandInteraction, request: Request): Promise<void>;
  /** For its one option with autocomplete. */
  suggest?(typed: string, judging?: JudgingThread): Promise<{ name: string; value: string }[]>;
}

export interface MessageCommand extends Controls {
  definition: RESTPostAPIContextMenuApplicationCommandsJSONBody;
  onMessage(interaction: MessageContextMenuCommandInteraction, request: Request): Promise<void>;
}

export type Command = SlashCommand | MessageCommand;

/** A message command has no description to say it in. */
export function withJudgingOff(command: Command): Command {
  if (!command.needsJudging || !("onSlash" in command)) return command;
  const { definition } = command;
  const english = inEnglish(`(Off on this bot) ${definition.description_localizations?.["en-US"]}`);
  const description = `(Apagado en este bot) ${definition.description}`;
  return { ...command, definition: { ...definition, description, description_localizations: english } };
}
